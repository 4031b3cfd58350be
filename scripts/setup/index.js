import { ensureNpmPackages } from './npm.js'
import { ensureRust } from './rust.js'
import { ensureWasmBindgen } from './wasm-bindgen.js'

/** @typedef {{ rust: import('./rust.js').Toolchain, wasmBindgen: string }} Tools */

/**
 * Installs whatever a build needs and is missing, saying what.
 *
 * @returns {Tools}
 */
export function ensureBuildTools() {
  ensureNpmPackages()
  const rust = ensureRust()
  return { rust, wasmBindgen: ensureWasmBindgen(rust) }
}
