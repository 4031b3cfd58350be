import { imports, wasmBase64 } from '#bindings'
import { assertSupported } from './support.js'

/** Instantiates the copy of the wasm that the bundle carries, synchronously, so that hosts need no set-up call. */
export function inlinedInstance(): WebAssembly.Instance {
  assertSupported()
  const binary = atob(wasmBase64)
  const bytes = new Uint8Array(binary.length)
  // A plain loop, because `Uint8Array.from` with a callback is several times slower on first use.
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index)
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), imports)
}
