// The engine's wasm is downloaded as streams, which gzip finds smaller. A second, tiny wasm puts it together.

import { unpackerBytes } from '#bindings'
import type { Part } from './part.js'

/** What packer/unpacker/src/lib.rs exports. */
type Unpacker = {
  memory: WebAssembly.Memory
  unpack(streams: number, length: number, wasm: number, size: number): void
}

/** The wasm that a bundle carries as text. */
export const wasmOf = ({ text, size }: Part): Uint8Array<ArrayBuffer> =>
  unpackWith(text.length, size, (space) => {
    // Jest's jsdom has no encoder, or a polyfill without this method. The bare name would give the bundler's stand-in.
    if (globalThis.TextEncoder?.prototype.encodeInto as unknown)
      new globalThis.TextEncoder().encodeInto(text, space)
    else for (let index = 0; index < text.length; index++) space[index] = text.charCodeAt(index)
  })

/** `fill` copies the streams into the unpacker's memory. */
export function unpackWith(
  streamsSize: number,
  wasmSize: number,
  fill: (space: Uint8Array) => void,
): Uint8Array<ArrayBuffer> {
  // It is small enough for every browser to compile synchronously.
  const module = new WebAssembly.Module(new Uint8Array(unpackerBytes))
  const { memory, unpack } = new WebAssembly.Instance(module).exports as Unpacker
  // Memory grows in pages of 2 ** 16 bytes.
  const start = memory.grow(((streamsSize + wasmSize) >> 16) + 1) << 16
  fill(new Uint8Array(memory.buffer, start, streamsSize))
  unpack(start, streamsSize, start + streamsSize, wasmSize)
  return new Uint8Array(memory.buffer, start + streamsSize, wasmSize)
}
