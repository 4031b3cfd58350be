import { HEADER_LENGTH, SECTION, section, text } from '../scripts/build/wasm-format.js'
import { Failure } from '../scripts/lib/run.js'
import { packStreams } from './streams.js'

/**
 * An engine's wasm as it is downloaded.
 *
 * @typedef {object} Packed
 * @property {string} text For a bundle.
 * @property {Buffer} file A valid module that holds only the same text, which ends it.
 * @property {Buffer} unpacker
 */

/**
 * Packs `wasm`, and fails unless `unpacker` gives back every byte.
 *
 * @param {Buffer} wasm
 * @param {Buffer} unpacker
 * @returns {Packed}
 */
export function pack(wasm, unpacker) {
  const streams = packStreams(wasm)
  const holder = section(SECTION.custom, Buffer.concat([text('dragline'), Buffer.from(streams)]))
  const file = Buffer.concat([wasm.subarray(0, HEADER_LENGTH), holder])
  const packed = { text: streams, file, unpacker }
  if (!wasm.equals(unpackText(packed, wasm.length))) {
    throw new Failure('The wasm does not survive packing. Adapt packer/streams.js.')
  }
  return packed
}

/**
 * Runs the unpacker as js/wasm/unpack.ts does.
 *
 * @param {Packed} packed
 * @param {number} wasmSize
 */
export function unpackText({ text, unpacker }, wasmSize) {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(unpacker)))
  const { memory, unpack } = /** @type {any} */ (exports)
  const start = memory.grow(((text.length + wasmSize) >> 16) + 1) << 16
  const bytes = Buffer.from(memory.buffer)
  const end = start + bytes.write(text, start)
  unpack(start, text.length, end, wasmSize)
  return bytes.subarray(end, end + wasmSize)
}
