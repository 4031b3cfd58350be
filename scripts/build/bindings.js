// Generates `#bindings`, the one module through which js/ reaches the wasm and its glue.

import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fromRoot } from '../lib/paths.js'

/** @type {(packed: import('../../packer/pack.js').Packed, size: number) => string} */
export const partSource = ({ text }, size) => JSON.stringify({ text, size })

/**
 * Writes the module for one way to cut an engine, beside its glue, and returns its path.
 *
 * @param {string} file
 * @param {import('./wasm.js').Wasm} core
 * @param {import('../../packer/pack.js').Packed} packed
 */
export function writeBindings(file, { bytes, imports, exports, firstOffer = 0 }, packed) {
  // On its own, so that its letters do not skew the minifier's choice of names where it is left out.
  writeFileSync(`${file}.text.js`, `export const core = ${partSource(packed, bytes.length)}\n`)
  writeFileSync(
    file,
    `${fromGlue(exports)}
${importList(imports)}
export { core } from './${basename(file)}.text.js'
export const firstOffer = ${firstOffer}
export const wasmSize = ${bytes.length}
export const streamsSize = ${packed.text.length}
export const fileSize = ${packed.file.length}
export const unpackerBytes = [${packed.unpacker.join()}]
`,
  )
  return file
}

/**
 * The same module for the engine that fallback.js has left in `folder`.
 *
 * @type {(folder: string, exports: Map<string, string>) => string}
 */
export function writeFallbackBindings(folder, exports) {
  const file = join(folder, 'fallback-bindings.js')
  const instance = 'export const javaScriptInstance = () => ({ exports: instantiate() })'
  writeFileSync(file, `${fromGlue(exports)}\nimport { instantiate } from './translated.js'\n${instance}\n`)
  return file
}

/** @param {Map<string, string>} exports From wasm-bindgen's name to the name in the instance. */
const fromGlue = (exports) => `export * from './dragline_bg.js'
export { __wbg_set_wasm as setExports } from './dragline_bg.js'
export const stackPointerName = '${exports.get('__stack_pointer')}'`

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
export const core: { text: string; size: number }
export const firstOffer: number
export const wasmSize: number
export const streamsSize: number
export const fileSize: number
export const unpackerBytes: number[]
export const stackPointerName: string
export function setExports(exports: object): void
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
export async function renameExports(glue, names) {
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
