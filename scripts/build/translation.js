// Edits what wasm2js writes: for correctness first, and then for size. Each edit fails if it finds nothing to change.

import { Failure } from '../lib/run.js'

/** All the memory that the engine may use. The system lends only the pages that are touched. */
const MEMORY_BYTES = 64 * 2 ** 20

/** A function's place on the stack. */
const FRAME = 'F'

/** The same place, counted in words and in doubles. */
const FRAME_UNITS = [
  { name: 'W', views: 'HEAPU?32', shift: 2 },
  { name: 'X', views: 'HEAPF64', shift: 3 },
]

/** What nearly every function uses. */
const SHORT_NAMES = new Map([
  ['HEAP8', 'B'],
  ['HEAPU8', 'C'],
  ['HEAP16', 'G'],
  ['HEAPU16', 'H'],
  ['HEAP32', 'I'],
  ['HEAPU32', 'U'],
  ['HEAPF64', 'D'],
  ['wasm2js_memory_copy', 'M'],
  ['wasm2js_trap', 'T'],
  ['global$0', 'S'],
])

/** The minifier must leave these, so that like code is spelt alike in every function and gzip finds it. */
export const FIXED_NAMES = [FRAME, ...FRAME_UNITS.map(({ name }) => name), ...SHORT_NAMES.values()]

/**
 * Makes a module that exports `instantiate()`.
 *
 * @param {string} code
 * @param {import('./wasm.js').Renaming['imports']} imports
 */
export function editTranslation(code, imports) {
  const edits = [
    withFixedBuffer,
    withDirectStores,
    withPlainData,
    withPlainComparisons,
    withNamedFrames,
    withShortNames,
  ]
  const edited = edits.reduce((code, edit) => edit(code), code)
  return `${withDirectImports(edited, imports)}\nexport { instantiate }\n`
}

/**
 * Has memory grow within one buffer. wasm2js would replace the buffer and its views, which breaks twice. The glue would
 * keep its old views, as nothing detaches them. And the minifier of Next.js 16 turns `p = allocate(), HEAP[p] = 1` into
 * `HEAP[p = allocate()] = 1`, which writes to the old one.
 *
 * @param {string} code
 */
function withFixedBuffer(code) {
  const created = replace(
    code,
    /var buffer = new ArrayBuffer\((\d+)\);/,
    (_, bytes) => `var buffer = new ArrayBuffer(${MEMORY_BYTES}), pages = ${bytes} >> 16;`,
  )
  return replace(
    created,
    /function __wasm_memory_size\(\) \{.*?return oldPages;\s*\}/s,
    () => `function __wasm_memory_size() { return pages }
    function __wasm_memory_grow(more) {
      if (pages + more > buffer.byteLength >> 16) throw new RangeError('Dragline is out of memory')
      pages += more
      return pages - more
    }`,
  )
}

/**
 * wasm2js works out an address and a value before it names the view, in case a call replaces the views. None does.
 *
 * @param {string} code
 */
function withDirectStores(code) {
  const store =
    /^ *\(wasm2js_i32\$0 = (.+), (wasm2js_\w+\$\d) = (.+)\), (HEAP\w+)\[wasm2js_i32\$0(.*)\] = \2;$/gm
  return replace(code, store, (line, address, _, value, view, scale) =>
    /wasm2js_\w+\$/.test(address + value) ? line : `${view}[(${address})${scale}] = (${value});`,
  )
}

/**
 * Most of the data is text, whose repeats base64 hides from gzip.
 *
 * @param {string} code
 */
function withPlainData(code) {
  return replace(
    code,
    /base64DecodeToExistingUint8Array\(bufferView, (\d+), "(.*)"\)/g,
    (_, address, base64) => {
      const characters = JSON.stringify(Buffer.from(base64, 'base64').toString('latin1'))
      return `bufferView.set(Array.from(${characters}, (character) => character.charCodeAt(0)), ${address})`
    },
  )
}

/**
 * A local is compared as it is. It holds a signed integer or a boolean, and `| 0` is there only for asm.js's sake.
 *
 * @param {string} code
 */
function withPlainComparisons(code) {
  const left = replace(code, /(?<![\w$\])])\((\$\w+) \| 0\)(?= (?:[=!]=|[<>]=?) )/g, (_, local) => local)
  return replace(left, /(?<= (?:[=!]=|[<>]=?) )\((\$\w+) \| 0\)/g, (_, local) => local)
}

/**
 * Gives each function's frame the same name. An address within a frame cannot overflow, so it needs no `| 0`.
 *
 * @param {string} code
 */
function withNamedFrames(code) {
  return replace(code, /^ function \$.*?^ \}$/gms, (body) => {
    const [, local] = /(\$\w+) = global\$0 [-+]/.exec(body) ?? []
    const named = body.replace(/(?<!\w)\$\w+/g, (name) => (name === local ? FRAME : name))
    // The local may be a parameter, or hold other values too. If not, it is only declared and then set.
    const isOnlyFrame = /var .*\bF = 0/.test(named) && named.match(/\bF = /g)?.length === 2
    if (!isOnlyFrame) return named
    const plain = named.replace(/(?<=[(,=] ?)F (?:\+ |- -)(\d+) \| 0(?=[,;)])/g, 'F + $1')
    return FRAME_UNITS.reduce(withFrameIndexes, plain)
  })
}

/**
 * Reaches a frame's numbers by their indexes, which spares a shift at each. Vite warns of a script over 500 kB.
 *
 * @param {string} body A function that sets its frame once.
 * @param {(typeof FRAME_UNITS)[number]} unit
 */
function withFrameIndexes(body, { name, views, shift }) {
  const setsFrame = /^ *F = global\$0 [-+].*?;/m
  if (!setsFrame.test(body)) return body
  const address = String.raw`\(F(?: \+ (\d+))?\)|(?:F|\(F\))(?: \+ (\d+))?`
  const pattern = new RegExp(String.raw`(${views})\[(?:${address}) >> ${shift}\]`, 'g')
  return body
    .replace(pattern, (access, view, enclosed, bare) => {
      const index = Number(enclosed ?? bare ?? 0) / 2 ** shift
      return Number.isInteger(index) ? `${view}[${name}${index ? ` + ${index}` : ''}]` : access
    })
    .replace(setsFrame, (statement) => `${statement} var ${name} = F >> ${shift};`)
}

/** @param {string} code */
function withShortNames(code) {
  const names = [...SHORT_NAMES.keys()].join('|').replaceAll('$', '\\$')
  return replace(code, new RegExp(`\\b(${names})\\b`, 'g'), (name) => SHORT_NAMES.get(name) ?? name)
}

/**
 * Imports the glue's functions by name, where wasm2js would take them from an object.
 *
 * @param {string} code
 * @param {import('./wasm.js').Renaming['imports']} imports
 */
function withDirectImports(code, imports) {
  const locals = new Map()
  const rest = replace(
    code,
    /var a = imports\.a;|var (fimport\$\d+) = a(?:\.(\S+)|\["(\S+)"\]);/g,
    (_, local, key, quoted) => {
      locals.set(key ?? quoted, local)
      return ''
    },
  )
  const statements = imports
    .filter(([, , short]) => locals.has(short))
    .map(([module, name, short]) => `import { ${name} as ${locals.get(short)} } from '${module}'\n`)
  return statements.join('') + rest
}

/** @type {(code: string, pattern: RegExp, replacement: (...groups: string[]) => string) => string} */
function replace(code, pattern, replacement) {
  const replaced = code.replace(pattern, replacement)
  if (replaced === code)
    throw new Failure(`wasm2js no longer writes ${pattern}. Adapt scripts/build/translation.js.`)
  return replaced
}
