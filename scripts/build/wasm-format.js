// The little of WebAssembly's binary format that the build needs.
// https://webassembly.github.io/spec/core/binary/modules.html

export const SECTION = { custom: 0, export: 7, code: 10, data: 11 }

export const HEADER_LENGTH = 8

export class Reader {
  offset = 0

  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.bytes = bytes
  }

  /** An unsigned LEB128 number. */
  number() {
    let value = 0
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes.readUInt8(this.offset++)
      value += (byte & 127) * scale
      if (byte < 128) return value
    }
  }

  /** The next number, which is left unread. */
  peek() {
    return new Reader(this.bytes.subarray(this.offset)).number()
  }

  /** A LEB128 number of any kind, as it is written. */
  numberBytes() {
    const start = this.offset
    this.number()
    return this.bytes.subarray(start, this.offset)
  }

  /** @param {number} length */
  take(length) {
    this.offset += length
    return this.bytes.subarray(this.offset - length, this.offset)
  }

  /** The bytes that follow their own length. */
  sized() {
    return this.take(this.number())
  }

  /**
   * The items that follow their own count.
   *
   * @template Item
   * @param {(reader: Reader) => Item} readItem
   */
  list(readItem) {
    return Array.from({ length: this.number() }, () => readItem(this))
  }
}

/** @type {(value: number) => Buffer} */
export const number = (value) =>
  value < 128 ? Buffer.of(value) : Buffer.of((value & 127) | 128, ...number(value >>> 7))

/** @type {(value: number) => Buffer} A signed LEB128 number that is not negative. */
export const signedNumber = (value) =>
  value < 64 ? Buffer.of(value) : Buffer.of((value & 127) | 128, ...signedNumber(value >>> 7))

/** @param {Buffer} bytes */
export const sized = (bytes) => Buffer.concat([number(bytes.length), bytes])

/** @param {Buffer[]} items */
export const list = (items) => Buffer.concat([number(items.length), ...items])

/** @type {(id: number, contents: Buffer) => Buffer} */
export const section = (id, contents) => Buffer.concat([number(id), sized(contents)])

/** @param {string} string */
export const text = (string) => sized(Buffer.from(string))

/**
 * A reader of a section's contents, and the parts of the module before and after it.
 *
 * @param {Buffer} wasm
 * @param {number} id
 */
export const findSection = (wasm, id) => firstSection(wasm, (found) => found === id)

/**
 * Like `findSection`. The reader stands after the name.
 *
 * @param {Buffer} wasm
 * @param {string} name
 */
export const findCustomSection = (wasm, name) =>
  firstSection(wasm, (id, contents) => id === SECTION.custom && contents.sized().toString() === name)

/**
 * @param {Buffer} wasm
 * @param {(id: number, contents: Reader) => boolean} isWanted
 */
function firstSection(wasm, isWanted) {
  const reader = new Reader(wasm)
  reader.offset = HEADER_LENGTH
  for (;;) {
    const before = wasm.subarray(0, reader.offset)
    const id = reader.number()
    const contents = new Reader(reader.sized())
    if (isWanted(id, contents)) return { before, contents, after: wasm.subarray(reader.offset) }
  }
}
