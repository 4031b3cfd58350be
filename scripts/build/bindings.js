// Generates `#bindings`, the one module through which js/ reaches the wasm and its glue.

import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromRoot } from '../lib/paths.js'
import { Failure } from '../lib/run.js'
import { STACK_POINTER } from './crate.js'

/** The exports that are not the engine's methods or callbacks. They run none of the page's code. */
const PLUMBING = /^(memory$|__(?!wasm_bindgen_func_elem))/

/**
 * Writes the module into wasm-bindgen's output folder and returns its path.
 *
 * @param {string} folder
 * @param {import('./wasm.js').Wasm} wasm
 * @param {import('./pack.js').Packed} packed
 */
export async function writeBindings(folder, wasm, packed) {
  await renameExports(join(folder, 'dragline_bg.js'), wasm.exports)

  // On its own, so that its letters do not skew the minifier's choice of names where it is left out.
  writeFileSync(join(folder, 'text.js'), `export const wasmText = ${JSON.stringify(packed.text)}\n`)

  const file = join(folder, 'bindings.js')
  writeFileSync(
    file,
    `import { __wbg_set_wasm } from './dragline_bg.js'
export * from './dragline_bg.js'
${importList(wasm.imports)}
export { wasmText } from './text.js'
export const wasmSize = ${wasm.bytes.length}
export const streamsSize = ${packed.text.length}
export const fileSize = ${packed.file.length}
export const unpackerBytes = [${packed.unpacker.join()}]
${connection(wasm.exports)}
`,
  )
  return file
}

/**
 * The same module for the engine that fallback.js has left in `folder`.
 *
 * @param {string} folder
 * @param {import('./wasm.js').Renaming} renaming
 */
export async function writeFallbackBindings(folder, { exports }) {
  const names = new Map(exports)
  await renameExports(join(folder, 'dragline_bg.js'), names)
  const file = join(folder, 'bindings.js')
  writeFileSync(
    file,
    `import { __wbg_set_wasm } from './dragline_bg.js'
import { instantiate } from './translated.js'
export * from './dragline_bg.js'
export function javaScriptInstance() {
  return { exports: instantiate() }
}
${connection(names)}
`,
  )
  return file
}

/**
 * The source of `connect`, which hands an instance to the glue and starts it.
 *
 * @param {Map<string, string>} exports From wasm-bindgen's name to the name in the instance.
 */
function connection(exports) {
  const pointer = exports.get(STACK_POINTER)
  if (!pointer) throw new Failure(`The wasm has no ${STACK_POINTER}. Adapt scripts/build/bindings.js.`)
  const entries = [...exports].filter(([name]) => !PLUMBING.test(name)).map(([, short]) => short)
  // Only the development engine has a start function.
  const start = exports.get('__wbindgen_start')
  return `import { guardStack } from ${JSON.stringify(fromRoot('js/wasm/stack.ts'))}
export function connect({ exports }) {
  __wbg_set_wasm(guardStack(exports, exports.${pointer}, ${JSON.stringify(entries)}))
  ${start ? `exports.${start}()` : ''}
}`
}

/**
 * Writes the module's types to where tsconfig.json looks for them.
 *
 * @param {string} folder
 */
export function writeBindingTypes(folder) {
  const draft = join(folder, 'bindings.d.ts')
  writeFileSync(
    draft,
    `/// <reference lib="esnext.disposable" />
${readFileSync(join(folder, 'dragline.d.ts'), 'utf8')}
export const importedFunctions: WebAssembly.ImportValue[]
export const wasmText: string
export const wasmSize: number
export const streamsSize: number
export const fileSize: number
export const unpackerBytes: number[]
export function connect(instance: WebAssembly.Instance): void
/** Only the fallback has it, in place of the wasm. */
export function javaScriptInstance(): WebAssembly.Instance
`,
  )
  mkdirSync(fromRoot('build'), { recursive: true })
  // Renamed into place, so that a tsc running meanwhile never reads half a file.
  renameSync(draft, fromRoot('build/bindings.d.ts'))
}

/**
 * Has esbuild give the glue the export names that wasm-opt chose. It renames properties wherever they are,
 * so it sees only the glue: elsewhere the same word may be a public name.
 *
 * @param {string} glue
 * @param {Map<string, string>} names
 */
async function renameExports(glue, names) {
  const changed = [...names].filter(([before, after]) => before !== after)
  if (changed.length === 0) return
  // Imported late: in a fresh clone, esbuild is installed by the same process.
  const { transform } = await import('esbuild')
  const { code } = await transform(readFileSync(glue), {
    mangleProps: new RegExp(`^(${changed.map(([before]) => before).join('|')})$`),
    mangleCache: Object.fromEntries(changed),
  })
  writeFileSync(glue, code)
}

/**
 * Named imports, because the minifiers shorten or inline those and cannot shorten a namespace's keys.
 *
 * @param {import('./wasm.js').Wasm['imports']} imports
 */
function importList(imports) {
  const statements = imports.map(
    ({ module, name }, index) => `import { ${name} as import${index} } from '${module}'`,
  )
  const functions = imports.map((_, index) => `import${index}`)
  return `${statements.join('\n')}\nexport const importedFunctions = [${functions.join(', ')}]`
}
