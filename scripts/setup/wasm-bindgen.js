import { readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { fromRoot } from '../lib/paths.js'
import { announce, Failure, run, succeeds } from '../lib/run.js'

/**
 * Returns the path of the wasm-bindgen tool, which must be exactly the version of the crate.
 *
 * @param {import('./rust.js').Toolchain} rust
 */
export function ensureWasmBindgen(rust) {
  const version = lockedVersion()
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache')
  const folder = join(cache, 'dragline', `wasm-bindgen-${version}`)
  const tool = join(folder, 'bin', 'wasm-bindgen')
  if (succeeds([tool, '--version'])) return tool

  announce(`Installing wasm-bindgen ${version} into ${folder} (once; it takes a few minutes)`)
  // A debug build compiles much sooner, and is quick enough for a module this small.
  const options = ['--version', version, '--bin', 'wasm-bindgen', '--debug', '--force', '--root', folder]
  run(['cargo', 'install', 'wasm-bindgen-cli', ...options], rust.native)
  return tool
}

function lockedVersion() {
  const lock = readFileSync(fromRoot('Cargo.lock'), 'utf8')
  const version = lock.match(/name = "wasm-bindgen"\s+version = "(.+)"/)?.[1]
  if (!version) throw new Failure('Cargo.lock has no wasm-bindgen.')
  return version
}
