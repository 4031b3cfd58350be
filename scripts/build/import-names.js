// The wasm has hundreds of imports, and each name would be spelt both there and in the JavaScript.
// js/wasm/imports.ts provides them in order instead.
// The format: https://webassembly.github.io/spec/core/binary/modules.html

const HEADER_LENGTH = 8
const IMPORT_SECTION = 2
const EMPTY_NAME = 0
const FUNCTION = 0

/**
 * The same module, with `''` for the module and the name of every import.
 *
 * @param {Buffer} wasm A module that imports functions and nothing else.
 */
export function withoutImportNames(wasm) {
  let offset = HEADER_LENGTH
  const readNumber = () => {
    let value = 0
    for (let scale = 1; ; scale *= 128) {
      const byte = wasm.readUInt8(offset++)
      value += (byte & 127) * scale
      if (byte < 128) return value
    }
  }
  const skipSized = () => {
    const length = readNumber()
    offset += length
  }

  while (readNumber() !== IMPORT_SECTION) skipSized()
  const before = wasm.subarray(0, offset)
  readNumber() // The section's old length.
  const imports = Array.from({ length: readNumber() }, () => {
    skipSized() // The module.
    skipSized() // The name.
    if (readNumber() !== FUNCTION) throw new Error('The wasm imports something other than a function.')
    const type = readNumber()
    return [EMPTY_NAME, EMPTY_NAME, FUNCTION, ...encodeNumber(type)]
  })
  const section = [...encodeNumber(imports.length), ...imports.flat()]
  return Buffer.concat([
    before,
    Buffer.from([...encodeNumber(section.length), ...section]),
    wasm.subarray(offset),
  ])
}

/**
 * Unsigned LEB128: seven bits a byte, lowest first.
 *
 * @param {number} value
 * @returns {number[]}
 */
const encodeNumber = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...encodeNumber(value >>> 7)])
