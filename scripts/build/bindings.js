// Generates `#bindings`, the one module through which js/wasm/ reaches the wasm and its glue.

import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromRoot } from '../lib/paths.js'
import { Failure } from '../lib/run.js'
import { encodeBytes } from './byte-text.js'
import { adaptGlue } from './glue.js'

/**
 * Writes the module into wasm-bindgen's output folder and returns its path.
 *
 * @param {string} folder
 * @param {import('./wasm.js').Wasm} wasm
 */
export function writeBindings(folder, wasm) {
  const glue = join(folder, 'dragline_bg.js')
  writeFileSync(glue, adaptGlue(readFileSync(glue, 'utf8'), wasm.exports))

  // On its own, so that its letters do not skew the minifier's choice of names where it is left out.
  writeFileSync(
    join(folder, 'text.js'),
    `export const wasmText = ${JSON.stringify(encodeBytes(wasm.bytes))}\n`,
  )

  const start = wasm.exports.get('__wbindgen_start')
  if (!start) throw new Failure('The wasm has no __wbindgen_start. Adapt scripts/build/bindings.js.')
  const functions = exportedFunctions(folder).join(', ')
  const file = join(folder, 'bindings.js')
  writeFileSync(
    file,
    `import { __wbg_set_wasm, ${functions} } from './dragline_bg.js'
${importObject(wasm.imports)}
export { wasmText } from './text.js'
export const wasmSize = ${wasm.bytes.length}
export function start({ exports }) {
  __wbg_set_wasm(exports)
  exports.${start}()
  return { ${functions} }
}
`,
  )
  return file
}

/**
 * Writes the module's types to where tsconfig.json looks for them.
 *
 * @param {string} folder
 */
export function writeBindingTypes(folder) {
  const draft = join(folder, 'bindings.d.ts')
  const members = exportedFunctions(folder).map((name) => `  ${name}: typeof ${name}`)
  writeFileSync(
    draft,
    `${readDeclarations(folder)}
export interface Engine {
${members.join('\n')}
}
export const imports: WebAssembly.Imports
export const wasmText: string
export const wasmSize: number
export function start(instance: WebAssembly.Instance): Engine
`,
  )
  mkdirSync(fromRoot('build'), { recursive: true })
  // Renamed into place, so that a tsc running meanwhile never reads half a file.
  renameSync(draft, fromRoot('build/bindings.d.ts'))
}

/** @param {string} folder */
const readDeclarations = (folder) => readFileSync(join(folder, 'dragline.d.ts'), 'utf8')

/** @param {string} folder */
function exportedFunctions(folder) {
  return [...readDeclarations(folder).matchAll(/^export function ([\w$]+)/gm)].map(([, name]) => name)
}

/**
 * Named imports, because the bundler shortens those and cannot shorten a namespace's keys.
 *
 * @param {import('./wasm.js').Import[]} imports
 */
function importObject(imports) {
  const statements = imports.map(
    ({ source, sourceName }, index) => `import { ${sourceName} as import${index} } from '${source}'`,
  )
  const modules = [...new Set(imports.map(({ module }) => module))].map((wanted) => {
    const fields = imports.flatMap(({ module, name }, index) =>
      module === wanted ? [`'${name}': import${index}`] : [],
    )
    return `'${wanted}': { ${fields.join(', ')} }`
  })
  return `${statements.join('\n')}\nexport const imports = { ${modules.join(', ')} }`
}
