// js-sys declares dozens of methods that take a closure. The linker puts the adapter of each in the table of functions,
// where wasm-opt must assume that it is called. None is: wasm-bindgen exports the adapters that are in use.

import { findCustomSection, findSection, list, number, Reader, SECTION, section } from './wasm-format.js'

const ADAPTER = /^wasm_bindgen\b.*::convert::closures::_::invoke\b/

/** The part of the name section that names functions. */
const FUNCTION_NAMES = 1

/**
 * The same module, with another of the table's functions in each adapter's place.
 *
 * @param {Buffer} wasm As wasm-bindgen left it, with names.
 */
export function withoutAdaptersInTable(wasm) {
  const names = functionNames(wasm)
  const { before, contents, after } = findSection(wasm, SECTION.element)
  const segments = contents.list((reader) => {
    if (reader.peek() !== 0) throw new Error('The table is filled in a new way. Adapt closure-adapters.js.')
    // The segment's kind, and its place as `i32.const`, a number and `end`.
    const place = Buffer.concat([reader.take(2), reader.numberBytes(), reader.take(1)])
    const functions = reader.list(() => reader.number())
    const kept = functions.map((index) => (ADAPTER.test(names.get(index) ?? '') ? functions[0] : index))
    return Buffer.concat([place, list(kept.map(number))])
  })
  return Buffer.concat([before, section(SECTION.element, list(segments)), after])
}

/** @param {Buffer} wasm */
function functionNames(wasm) {
  const { contents } = findCustomSection(wasm, 'name')
  while (contents.number() !== FUNCTION_NAMES) contents.sized()
  return new Map(new Reader(contents.sized()).list((reader) => [reader.number(), reader.sized().toString()]))
}
