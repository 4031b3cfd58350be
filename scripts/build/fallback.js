// The same compilation of the crate as JavaScript, for pages where wasm may not run.

import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputLater } from '../lib/run.js'
import { editTranslation } from './translation.js'
import { FOR_GZIP } from './wasm.js'

const FEATURES = [
  'bulk-memory',
  'bulk-memory-opt',
  'sign-ext',
  'mutable-globals',
  'nontrapping-float-to-int',
].map((name) => `--enable-${name}`)

/**
 * Leaves `translated.js` in `folder`, which exports `instantiate()`.
 *
 * @param {import('./wasm.js').Wasm} wasm An engine in one module, whose imports are named by their indexes.
 * @param {string} folder
 */
export async function translate({ bytes, imports }, folder) {
  const file = join(folder, 'to-translate.wasm')
  writeFileSync(file, bytes)
  await outputLater(['wasm-opt', file, ...FEATURES, '--llvm-nontrapping-fptoint-lowering', '-o', file])
  // With --emscripten it writes a function, and not a module that starts as it is imported.
  const code = await outputLater(['wasm2js', file, ...FEATURES, '-Oz', ...FOR_GZIP, '--emscripten'])
  writeFileSync(join(folder, 'translated.js'), editTranslation(code, imports))
}
