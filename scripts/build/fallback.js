// The same compilation of the crate as JavaScript, for pages where wasm may not run.

import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputLater } from '../lib/run.js'
import { editTranslation } from './translation.js'
import { FOR_GZIP } from './wasm.js'

const FEATURES = ['bulk-memory', 'bulk-memory-opt', 'sign-ext', 'mutable-globals'].map(
  (name) => `--enable-${name}`,
)

/** Each type of integer that a float is cast to, with the least and the greatest floats that fit it. */
const CASTS = [
  ['i32', 's', -(2 ** 31), 2 ** 31 - 1],
  ['i32', 'u', 0, 2 ** 32 - 1],
  ['i64', 's', -(2 ** 63), 2 ** 63 - 1024],
]

/**
 * Leaves `translated.js` in `folder`, which exports `instantiate()`.
 *
 * @param {import('./wasm.js').Wasm} wasm An engine in one module, whose imports are named by their indexes.
 * @param {string} folder
 */
export async function translate({ bytes, imports }, folder) {
  const [file, text] = ['wasm', 'wat'].map((format) => join(folder, `to-translate.${format}`))
  writeFileSync(file, bytes)
  await outputLater(['wasm-dis', file, '-o', text])
  writeFileSync(text, withSaturation(readFileSync(text, 'utf8')))
  await outputLater(['wasm-as', text, ...FEATURES, '-o', file])
  // With --emscripten it writes a function, and not a module that starts as it is imported.
  const code = await outputLater(['wasm2js', file, ...FEATURES, '-Oz', ...FOR_GZIP, '--emscripten'])
  writeFileSync(join(folder, 'translated.js'), editTranslation(code, imports))
}

/**
 * Rust's `as` takes a float to the nearest integer that fits, and NaN to 0. Binaryen's own lowering does neither, so each
 * such instruction becomes a call. wasm-as is not told of the feature, so it refuses any that is left.
 *
 * @param {string} text
 */
function withSaturation(text) {
  const casts = CASTS.map(
    ([
      type,
      sign,
      least,
      most,
    ]) => `(func $${type}_${sign} (param f64) (result ${type}) (${type}.trunc_f64_${sign} (select
      (f64.min (f64.max (local.get 0) (f64.const ${least})) (f64.const ${most}))
      (f64.const 0) (f64.eq (local.get 0) (local.get 0)))))`,
  )
  const called = text.replace(/\((i32|i64)\.trunc_sat_f64_/g, (_, type) => `(call $${type}_`)
  return `${called.trimEnd().slice(0, -1)}${casts.join('')})`
}
