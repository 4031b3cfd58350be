// The engine's wasm is downloaded as streams, which gzip finds smaller. A second, tiny wasm puts it together.

import { streamsSize, unpackerBytes, wasmSize, wasmText } from '#bindings'

/** What unpacker/src/lib.rs exports. */
type Unpacker = {
  memory: WebAssembly.Memory
  decode(text: number, length: number): void
  unpack(streams: number, length: number, wasm: number, size: number): void
}

/** The wasm that the bundle carries as text. */
export function inlinedWasm(): Uint8Array<ArrayBuffer> {
  // Jest's jsdom has no encoder, and the bundler's stand-in for the bare name is slow.
  const text = globalThis.TextEncoder
    ? new globalThis.TextEncoder().encode(wasmText)
    : Uint8Array.from(wasmText, (character) => character.charCodeAt(0))
  return restore(text, true)
}

/** The wasm that `dragline.wasm` carries. The streams are the end of that file. */
export const wasmInFile = (file: ArrayBuffer): Uint8Array<ArrayBuffer> =>
  restore(new Uint8Array(file).subarray(-streamsSize), false)

function restore(packed: Uint8Array, isText: boolean): Uint8Array<ArrayBuffer> {
  // It is small enough for every browser to compile synchronously.
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(unpackerBytes)))
  const { memory, decode, unpack } = exports as Unpacker
  // Memory grows in pages of 2 ** 16 bytes.
  const start = memory.grow(((packed.length + wasmSize) >> 16) + 1) << 16
  const end = start + packed.length
  new Uint8Array(memory.buffer).set(packed, start)
  if (isText) decode(start, packed.length)
  unpack(start, streamsSize, end, wasmSize)
  return new Uint8Array(memory.buffer, end, wasmSize)
}
