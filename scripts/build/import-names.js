// The wasm has hundreds of imports, and each name would be spelt both there and in the JavaScript.
// js/wasm/imports.ts provides them in order instead.

import { FUNCTION, findSection, list, number, readImport, SECTION, section, text } from './wasm-format.js'

/**
 * The same module, with `''` for the module and the name of every import.
 *
 * @param {Buffer} wasm A module that imports functions and nothing else.
 */
export function withoutImportNames(wasm) {
  const { before, contents, after } = findSection(wasm, SECTION.import)
  const imports = contents
    .list(readImport)
    .map(({ type }) => Buffer.concat([text(''), text(''), number(FUNCTION), number(type)]))
  return Buffer.concat([before, section(SECTION.import, list(imports)), after])
}
