// The same compilation of the crate as JavaScript, for pages where wasm may not run.

import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputLater } from '../lib/run.js'
import { editTranslation } from './translation.js'
import { ASSUMPTIONS, FOR_GZIP, SHRINK } from './wasm.js'

const PREPARE = [
  '--llvm-nontrapping-fptoint-lowering',
  ...SHRINK,
  '--minify-imports-and-exports-and-modules',
  '--strip-debug',
]

/**
 * Translates the wasm that wasm-bindgen has left in `source`. It leaves in `folder` the glue, and `translated.js`, which
 * exports `instantiate()`.
 *
 * @param {string} source
 * @param {string} folder
 * @returns {Promise<import('./wasm.js').Renaming>}
 */
export async function translateCrate(source, folder) {
  // Each engine's glue is given its own names for the exports.
  cpSync(join(source, 'dragline_bg.js'), join(folder, 'dragline_bg.js'))
  const [input, prepared] = [join(source, 'dragline_bg.wasm'), join(folder, 'prepared.wasm')]
  /** @type {import('./wasm.js').Renaming} */
  const renaming = JSON.parse(
    await outputLater(['wasm-opt', input, ...ASSUMPTIONS, ...PREPARE, '-o', prepared]),
  )
  // With --emscripten it writes a function, and not a module that starts as it is imported.
  const code = await outputLater(['wasm2js', prepared, '-Oz', ...FOR_GZIP, '--emscripten'])
  writeFileSync(join(folder, 'translated.js'), editTranslation(code, renaming.imports))
  return renaming
}
