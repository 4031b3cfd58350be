// wasm-bindgen uses reference types and multiple results wherever a module lists them, though the compiler's own code needs
// neither. Without them the engine is smaller and no slower, and wasm2js can translate it.

import { findCustomSection, list, number, SECTION, section, text } from './wasm-format.js'

const UNUSED = ['reference-types', 'multivalue']

/**
 * Rust asks how many of the slots for JavaScript values are constants, which it never frees. wasm-bindgen answers that only
 * with reference types. Without, the slots are the glue's `heap`, which starts with only the constants.
 */
export const FIXED_SLOTS = `
const fixedSlots = heap.length
export const __wbindgen_externref_statics_end = () => fixedSlots
`

/** @type {(module: string) => string} The file that provides a module's imports, once the glue has `FIXED_SLOTS`. */
export const providerOf = (module) => (module.startsWith('__wbindgen') ? './dragline_bg.js' : module)

/** @param {Buffer} wasm As the linker left it. */
export function withPlainFeatures(wasm) {
  const name = 'target_features'
  const { before, contents, after } = findCustomSection(wasm, name)
  const kept = contents
    .list((reader) => ({ prefix: reader.number(), feature: reader.sized().toString() }))
    .filter(({ feature }) => !UNUSED.includes(feature))
    .map(({ prefix, feature }) => Buffer.concat([number(prefix), text(feature)]))
  return Buffer.concat([before, section(SECTION.custom, Buffer.concat([text(name), list(kept)])), after])
}
