// The engine's wasm is downloaded as streams, which gzip finds smaller. A second, tiny wasm puts it together.

import { streamsSize, unpackerBytes, wasmSize, wasmText } from '#bindings'

/** What unpacker/src/lib.rs exports. */
type Unpacker = {
  memory: WebAssembly.Memory
  unpack(streams: number, length: number, wasm: number, size: number): void
}

/** The wasm that the bundle carries as text. */
export const inlinedWasm = (): Uint8Array<ArrayBuffer> =>
  restore((space) => {
    // Jest's jsdom has no encoder, and the bare name would give the bundler's stand-in.
    if (globalThis.TextEncoder) new globalThis.TextEncoder().encodeInto(wasmText, space)
    else for (let index = 0; index < streamsSize; index++) space[index] = wasmText.charCodeAt(index)
  })

/** The wasm that `dragline.wasm` carries. The streams are the end of that file. */
export const wasmInFile = (file: ArrayBuffer): Uint8Array<ArrayBuffer> =>
  restore((space) => space.set(new Uint8Array(file).subarray(-streamsSize)))

/** `fill` copies the streams into the unpacker's memory. */
function restore(fill: (space: Uint8Array) => void): Uint8Array<ArrayBuffer> {
  // It is small enough for every browser to compile synchronously.
  const module = new WebAssembly.Module(new Uint8Array(unpackerBytes))
  const { memory, unpack } = new WebAssembly.Instance(module).exports as Unpacker
  // Memory grows in pages of 2 ** 16 bytes.
  const start = memory.grow(((streamsSize + wasmSize) >> 16) + 1) << 16
  fill(new Uint8Array(memory.buffer, start, streamsSize))
  unpack(start, streamsSize, start + streamsSize, wasmSize)
  return new Uint8Array(memory.buffer, start + streamsSize, wasmSize)
}
