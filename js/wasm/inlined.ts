import { startEngine } from './engine.js'
import { imports } from './imports.js'
import { assertSupported } from './support.js'
import { inlinedWasm } from './unpack.js'

/** Whether the engine can run here. If not, Dragline throws an error that gives the cause and the cure. */
export function isSupported(): boolean {
  try {
    // A browser may compile a small probe and yet refuse the engine.
    startEngine()
    return true
  } catch {
    return false
  }
}

/**
 * Instantiates the copy of the wasm that the bundle carries, synchronously, so that hosts need no set-up call.
 * @internal
 */
export function inlinedInstance(): WebAssembly.Instance {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(inlinedWasm()), imports())
  } catch (error) {
    // Checked only on failure, since the check compiles a module of its own.
    assertSupported()
    if (!String(error).includes('4KB')) throw error
    throw new Error(
      "Dragline needs Chrome 115 to start synchronously. Update the browser, or use 'dragline/lazy' or 'dragline/slim'.",
    )
  }
}
