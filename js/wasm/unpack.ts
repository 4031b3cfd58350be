// The engine's wasm is downloaded as streams, which gzip finds smaller. A second, tiny wasm puts it together.

import { streamsSize, unpackerBytes, wasmSize, wasmText } from '#bindings'

/** What unpacker/src/lib.rs exports. */
type Unpacker = {
  memory: WebAssembly.Memory
  decode(text: number, length: number, count: number): void
  unpack(streams: number, length: number, wasm: number, size: number): void
}

/** The wasm that the bundle carries as text. */
export const inlinedWasm = (): Uint8Array<ArrayBuffer> =>
  restore(wasmText.length, (space, { decode }) => {
    // Jest's jsdom has no encoder, and the bare name would give the bundler's stand-in.
    if (globalThis.TextEncoder) new globalThis.TextEncoder().encodeInto(wasmText, space)
    else for (let index = 0; index < space.length; index++) space[index] = wasmText.charCodeAt(index)
    decode(space.byteOffset, space.length, streamsSize)
  })

/** The wasm that `dragline.wasm` carries. The streams are the end of that file. */
export const wasmInFile = (file: ArrayBuffer): Uint8Array<ArrayBuffer> =>
  restore(streamsSize, (space) => space.set(new Uint8Array(file).subarray(-streamsSize)))

/** `fill` gets `length` bytes of the unpacker's memory, and leaves the streams at their start. */
function restore(
  length: number,
  fill: (space: Uint8Array, unpacker: Unpacker) => void,
): Uint8Array<ArrayBuffer> {
  // It is small enough for every browser to compile synchronously.
  const module = new WebAssembly.Module(new Uint8Array(unpackerBytes))
  const unpacker = new WebAssembly.Instance(module).exports as Unpacker
  const { memory, unpack } = unpacker
  // Memory grows in pages of 2 ** 16 bytes.
  const start = memory.grow(((length + wasmSize) >> 16) + 1) << 16
  fill(new Uint8Array(memory.buffer, start, length), unpacker)
  unpack(start, streamsSize, start + length, wasmSize)
  return new Uint8Array(memory.buffer, start + length, wasmSize)
}
