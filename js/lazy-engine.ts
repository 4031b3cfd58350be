// What `dragline/lazy` fetches. The wasm is inside, so that one request brings all and no bundler has a file to copy.

import { provideInstance } from './wasm/engine.js'
import { imports } from './wasm/imports.js'
import { inlinedWasm } from './wasm/unpack.js'

export * from './api.js'

/** Compiles the wasm off the main thread. Await it before using the other exports. */
export async function compile(): Promise<void> {
  const { instance } = await WebAssembly.instantiate(inlinedWasm(), imports())
  provideInstance(() => instance)
}
