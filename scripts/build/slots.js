// Where the wasm's JavaScript values are kept: in slots of an array in the glue, and not in a table of references. The
// engine is smaller that way and no slower, and wasm2js can translate it.
//
// The features are taken out after compiling. If rustc is told, it inlines a check into every drop of a value: 4 kB more.

import { writeFileSync } from 'node:fs'
import { Failure, outputLater } from '../lib/run.js'
import { findCustomSection, list, number, SECTION, section, text } from './wasm-format.js'

/** wasm-bindgen uses these wherever a module lists them. The compiler's own code needs neither. */
const UNUSED = ['reference-types', 'multivalue']

/** @param {Buffer} wasm As the linker left it. */
export function withoutReferenceTypes(wasm) {
  const name = 'target_features'
  const { before, contents, after } = findCustomSection(wasm, name)
  const kept = contents
    .list((reader) => ({ prefix: reader.number(), feature: reader.sized().toString() }))
    .filter(({ feature }) => !UNUSED.includes(feature))
    .map(({ prefix, feature }) => Buffer.concat([number(prefix), text(feature)]))
  return Buffer.concat([before, section(SECTION.custom, Buffer.concat([text(name), list(kept)])), after])
}

/**
 * Rust imports the number of slots that hold constants, which it never frees. wasm-bindgen provides that only with
 * reference types. Rust asks at every drop, so the answer is linked into the wasm.
 *
 * @param {string} file The wasm, as wasm-bindgen left it.
 * @param {string} glue
 */
export async function linkConstantSlots(file, glue) {
  const [, count] = /function dropObject\(idx\) \{\s*if \(idx < (\d+)\) return/.exec(glue) ?? []
  if (!count) throw new Failure('The glue frees its slots in a new way. Adapt scripts/build/slots.js.')
  const answer = `${file}.slots.wat`
  writeFileSync(
    answer,
    `(module (func (export "__wbindgen_externref_statics_end") (result i32) (i32.const ${count})))`,
  )
  await outputLater(['wasm-merge', '-g', file, 'engine', answer, '__wbindgen_externref_xform__', '-o', file])
}
