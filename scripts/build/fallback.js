// The same compilation of the crate as JavaScript, for pages where wasm may not run.

import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputLater } from '../lib/run.js'
import { COMPILED, generateGlue } from './crate.js'
import { editTranslation } from './translation.js'
import { ASSUMPTIONS, FOR_GZIP } from './wasm.js'
import { findCustomSection, list, number, SECTION, section, text } from './wasm-format.js'

/** wasm2js has neither. The compiler's own code does not need them: wasm-bindgen adds them where they are listed. */
const UNTRANSLATABLE = ['reference-types', 'multivalue']

/**
 * Rust asks how many of the slots for JavaScript values are constants, which it never frees. With reference types
 * wasm-bindgen answers that itself. Without, the slots are the glue's `heap`, which starts with only the constants.
 */
const FIXED_SLOTS = `
const fixedSlots = heap.length
export const __wbindgen_externref_statics_end = () => fixedSlots
`

const PREPARE = [
  '--llvm-nontrapping-fptoint-lowering',
  '-Oz',
  ...FOR_GZIP,
  '--minify-imports-and-exports-and-modules',
  '--strip-debug',
]

/**
 * Translates the crate that is compiled in `source`. It leaves in `folder` the glue, and `translated.js`, which exports
 * `instantiate()`.
 *
 * @param {import('../setup/index.js').Tools} tools
 * @param {string} source
 * @param {string} folder
 * @returns {Promise<import('./wasm.js').Renaming>}
 */
export async function translateCrate(tools, source, folder) {
  mkdirSync(folder)
  writeFileSync(join(folder, COMPILED), withoutUntranslatableFeatures(readFileSync(join(source, COMPILED))))
  await generateGlue(tools, folder)
  appendFileSync(join(folder, 'dragline_bg.js'), FIXED_SLOTS)

  const [input, prepared] = [join(folder, 'dragline_bg.wasm'), join(folder, 'prepared.wasm')]
  /** @type {import('./wasm.js').Renaming} */
  const renaming = JSON.parse(
    await outputLater(['wasm-opt', input, ...ASSUMPTIONS, ...PREPARE, '-o', prepared]),
  )
  // With --emscripten it writes a function, and not a module that starts as it is imported.
  const code = await outputLater(['wasm2js', prepared, '-Oz', ...FOR_GZIP, '--emscripten'])
  writeFileSync(join(folder, 'translated.js'), editTranslation(code, renaming.imports))
  return renaming
}

/** @param {Buffer} wasm */
function withoutUntranslatableFeatures(wasm) {
  const name = 'target_features'
  const { before, contents, after } = findCustomSection(wasm, name)
  const kept = contents
    .list((reader) => ({ prefix: reader.number(), feature: reader.sized().toString() }))
    .filter(({ feature }) => !UNTRANSLATABLE.includes(feature))
    .map(({ prefix, feature }) => Buffer.concat([number(prefix), text(feature)]))
  return Buffer.concat([before, section(SECTION.custom, Buffer.concat([text(name), list(kept)])), after])
}
