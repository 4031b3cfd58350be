/** A module with only a count of data segments. That is part of bulk memory, the last that browsers gained of what the engine needs. */
const PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 12, 1, 0]

/** Whether WebAssembly may run here. If not, Dragline throws an error that gives the cause and the cure. */
export function isSupported(): boolean {
  try {
    // WebKit applies a Content Security Policy on instantiating, the other engines on compiling.
    new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(PROBE)))
    return true
  } catch {
    return false
  }
}

/** @internal */
export function assertSupported(): void {
  if (!isSupported()) throw new Error(`Dragline needs WebAssembly, ${obstacle()}, or use 'dragline/lazy'.`)
}

function obstacle(): string {
  if (typeof WebAssembly === 'undefined') {
    return 'which is turned off in this browser. Turn it on, exclude this site from Lockdown Mode'
  }
  // Validating runs no code, so no policy forbids it.
  return WebAssembly.validate(new Uint8Array(PROBE))
    ? "which this page's Content Security Policy blocks. Add 'wasm-unsafe-eval' to script-src"
    : 'with bulk memory, which this browser lacks. Update the browser'
}
