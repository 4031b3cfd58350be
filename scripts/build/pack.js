import { Failure } from '../lib/run.js'
import { encodeBytes } from './byte-text.js'
import { packStreams } from './streams.js'
import { HEADER_LENGTH, SECTION, section, text } from './wasm-format.js'

/**
 * An engine's wasm as it is downloaded.
 *
 * @typedef {object} Packed
 * @property {string} text For a bundle.
 * @property {Buffer} file A valid module that holds only the streams, which end it.
 * @property {number} streamsSize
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
  const holder = section(SECTION.custom, Buffer.concat([text('dragline'), streams]))
  const file = Buffer.concat([wasm.subarray(0, HEADER_LENGTH), holder])
  const packed = { text: encodeBytes(streams), file, streamsSize: streams.length, unpacker }
  if (!wasm.equals(unpackText(packed, wasm.length))) {
    throw new Failure('The wasm does not survive packing. Adapt scripts/build/streams.js.')
  }
  return packed
}

/**
 * Runs the unpacker as js/wasm/unpack.ts does.
 *
 * @param {Packed} packed
 * @param {number} wasmSize
 */
export function unpackText({ text, streamsSize, unpacker }, wasmSize) {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(unpacker)))
  const { memory, decode, unpack } = /** @type {any} */ (exports)
  const start = memory.grow(((text.length + wasmSize) >> 16) + 1) << 16
  const bytes = Buffer.from(memory.buffer)
  const end = start + bytes.write(text, start)
  decode(start, text.length, streamsSize)
  unpack(start, streamsSize, end, wasmSize)
  return bytes.subarray(end, end + wasmSize)
}
