// Edits what wasm2js writes: where it keeps its memory, its data and its imports, and what it calls them. Each edit fails if it finds nothing to change.

import { Failure } from '../lib/run.js'

/** All the memory that the engine may use. The system lends only the pages that are touched. */
const MEMORY_BYTES = 64 * 2 ** 20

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
export const FIXED_NAMES = [...SHORT_NAMES.values()]

/**
 * Makes a module that exports `instantiate()`.
 *
 * @param {string} code
 * @param {import('./wasm.js').Wasm['imports']} imports
 */
export function editTranslation(code, imports) {
  const edits = [withFixedBuffer, withPlainData, withShortNames]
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

/** @param {string} code */
function withShortNames(code) {
  const names = [...SHORT_NAMES.keys()].join('|').replaceAll('$', '\\$')
  return replace(code, new RegExp(`\\b(${names})\\b`, 'g'), (name) => SHORT_NAMES.get(name) ?? name)
}

/**
 * Imports the glue's functions by name, where wasm2js would take them from an object.
 *
 * @param {string} code
 * @param {import('./wasm.js').Wasm['imports']} imports
 */
function withDirectImports(code, imports) {
  const statements = ['']
  const rest = replace(code, /var a = imports\.a;|var (fimport\$\d+) = a\.f(\d+);/g, (_, local, index) => {
    const { module, name } = imports[Number(index)] ?? {}
    if (local) statements.push(`import { ${name} as ${local} } from '${module}'\n`)
    return ''
  })
  return statements.join('') + rest
}

/** @type {(code: string, pattern: RegExp, replacement: (...groups: string[]) => string) => string} */
function replace(code, pattern, replacement) {
  const replaced = code.replace(pattern, replacement)
  if (replaced === code)
    throw new Failure(`wasm2js no longer writes ${pattern}. Adapt scripts/build/translation.js.`)
  return replaced
}
