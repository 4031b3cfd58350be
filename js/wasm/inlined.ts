import { wasmSize, wasmText } from '#bindings'
import { decodeBytes } from './byte-text.js'
import { imports } from './imports.js'
import { assertSupported } from './support.js'

/** Instantiates the copy of the wasm that the bundle carries, synchronously, so that hosts need no set-up call. */
export function inlinedInstance(): WebAssembly.Instance {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(decodeBytes(wasmText, wasmSize)), imports())
  } catch (error) {
    // Checked only on failure, since the check compiles a module of its own.
    assertSupported()
    throw error
  }
}
