import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputLater } from '../lib/run.js'

/**
 * @typedef {object} Wasm
 * @property {Buffer} bytes
 * @property {Import[]} imports
 * @property {Map<string, string>} exports From wasm-bindgen's name to the name in `bytes`.
 *
 * @typedef {object} Import
 * @property {string} source The JS module that provides it.
 * @property {string} sourceName Its name there.
 * @property {string} module The module that `bytes` asks for.
 * @property {string} name The name that `bytes` asks for.
 */

/**
 * The wasm as wasm-bindgen left it, function names included.
 *
 * @param {string} folder
 * @returns {Wasm}
 */
export function unoptimisedWasm(folder) {
  const bytes = readFileSync(join(folder, 'dragline_bg.wasm'))
  const compiled = new WebAssembly.Module(bytes)
  return {
    bytes,
    imports: WebAssembly.Module.imports(compiled).map(({ module, name }) => ({
      source: module,
      sourceName: name,
      module,
      name,
    })),
    exports: new Map(WebAssembly.Module.exports(compiled).map(({ name }) => [name, name])),
  }
}

/**
 * The wasm at its smallest, with imports and exports renamed to a letter or two.
 *
 * @param {string} folder
 * @returns {Promise<Wasm>}
 */
export async function optimisedWasm(folder) {
  const file = join(folder, 'optimised.wasm')
  // Rebuilding the control flow between two rounds finds another one per cent.
  const shrink = ['-Oz', '--flatten', '--rereloop', '-Oz', '-Oz', '--minify-imports-and-exports-and-modules']
  const strip = ['--strip-debug', '--strip-producers', '--strip-target-features']
  /** @type {{ imports: [string, string, string][], exports: [string, string][] }} */
  const renamed = JSON.parse(
    await outputLater(['wasm-opt', join(folder, 'dragline_bg.wasm'), ...shrink, ...strip, '-o', file]),
  )
  const bytes = readFileSync(file)
  const [{ module }] = WebAssembly.Module.imports(new WebAssembly.Module(bytes))
  return {
    bytes,
    imports: renamed.imports.map(([source, sourceName, name]) => ({ source, sourceName, module, name })),
    exports: new Map(renamed.exports),
  }
}
