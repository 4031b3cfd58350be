import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputLater } from '../lib/run.js'

/**
 * @typedef {object} Wasm
 * @property {Buffer} bytes
 * @property {{ module: string, name: string }[]} imports The JS module that provides each, and its name there.
 * @property {number} [firstOffer] The slot of the table from which a core has the functions that its parts import.
 * @property {Map<string, string>} exports From wasm-bindgen's name to the name in `bytes`.
 */

/**
 * What wasm-opt prints when it shortens names.
 *
 * @typedef {object} Renaming
 * @property {[module: string, name: string, short: string][]} imports
 * @property {[name: string, short: string][]} exports
 */

const ASSUMPTIONS = [
  // .cargo/config.toml leaves the first kilobyte empty.
  '--low-memory-unused',
  '--zero-filled-memory',
]

export const FOR_GZIP = [
  // A repeated expression costs less, once gzipped, than a local to keep it in.
  '--skip-pass=local-cse',
  // A long function has many locals, and so its code is less like that of the others.
  '--one-caller-inline-max-function-size=80',
]

const SHRINK = [
  // Rebuilding the control flow between rounds finds another one per cent.
  ...['-Oz', '--flatten', '--rereloop', '-Oz', '--flatten', '--rereloop', '-Oz', '-Oz'],
  ...FOR_GZIP,
]

const FINISH = [
  '--minify-imports-and-exports-and-modules',
  ...['--strip-debug', '--strip-producers'],
  // cut.js does this as it writes each part, and could not read the result back as it was.
  '--no-stack-ir',
]

/**
 * The wasm's code as wasm-bindgen left it, function names included.
 *
 * @param {string} folder
 * @returns {Wasm}
 */
export function unoptimisedWasm(folder) {
  const bytes = readFileSync(join(folder, 'dragline_bg.wasm'))
  const compiled = new WebAssembly.Module(bytes)
  return {
    bytes,
    imports: WebAssembly.Module.imports(compiled),
    exports: new Map(WebAssembly.Module.exports(compiled).map(({ name }) => [name, name])),
  }
}

/**
 * The wasm at its smallest, with exports renamed to a letter or two.
 *
 * @param {string} folder
 * @returns {Promise<Wasm>}
 */
export async function optimisedWasm(folder) {
  const file = join(folder, 'optimised.wasm')
  const input = join(folder, 'dragline_bg.wasm')
  /** @type {Renaming} */
  const renamed = JSON.parse(
    await outputLater(['wasm-opt', input, ...ASSUMPTIONS, ...SHRINK, ...FINISH, '-o', file]),
  )

  const bytes = readFileSync(file)
  const originals = Object.fromEntries(
    renamed.imports.map(([module, name, short]) => [short, { module, name }]),
  )
  return {
    bytes,
    imports: WebAssembly.Module.imports(new WebAssembly.Module(bytes)).map(({ name }) => originals[name]),
    exports: new Map(renamed.exports),
  }
}
