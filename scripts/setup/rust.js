import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'
import { announce, output, run, succeeds } from '../lib/run.js'
import { aptInstall } from './apt.js'
import { selectPinnedRust, warnOfOtherRust } from './rust-version.js'

export const WASM_TARGET = 'wasm32-unknown-unknown'

const DEBIAN_PACKAGES = ['rustc-web', 'cargo-web', 'rust-web-src', 'rust-web-clippy', 'rustfmt-web']

/**
 * The variables with which to run cargo, for this machine and for wasm.
 *
 * @typedef {{ native: import('../lib/run.js').Env, wasm: import('../lib/run.js').Env }} Toolchain
 */

/**
 * Finds or installs a Rust that builds for wasm, with its library's source: rustup's if possible, else Debian's.
 *
 * @returns {Toolchain}
 */
export function ensureRust() {
  selectPinnedRust()
  const isReady = (hasWasmTarget() || addWasmTarget()) && (hasLibrarySource() || addLibrarySource())
  const rust = isReady ? { native: {}, wasm: {} } : ensureDebianRust()
  warnOfOtherRust(rust.native)
  return rust
}

/**
 * Adds rustfmt and clippy, which rustup's minimal profile leaves out.
 *
 * @param {Toolchain} rust
 */
export function ensureRustLinters(rust) {
  if (['fmt', 'clippy'].every((tool) => succeeds(['cargo', tool, '--version'], rust.native))) return
  announce('Installing rustfmt and clippy with rustup')
  run(['rustup', 'component', 'add', 'rustfmt', 'clippy'])
}

function hasWasmTarget() {
  const libraryFolder = ['rustc', '--print', 'target-libdir', '--target', WASM_TARGET]
  return succeeds(libraryFolder) && existsSync(output(libraryFolder))
}

function addWasmTarget() {
  if (!succeeds(['rustup', '--version'])) return false
  announce(`Installing the ${WASM_TARGET} target with rustup`)
  return succeeds(['rustup', 'target', 'add', WASM_TARGET]) && hasWasmTarget()
}

function hasLibrarySource() {
  return existsSync(join(output(['rustc', '--print', 'sysroot']), 'lib/rustlib/src/rust/library/std'))
}

function addLibrarySource() {
  if (!succeeds(['rustup', '--version'])) return false
  announce("Installing the standard library's source with rustup")
  return succeeds(['rustup', 'component', 'add', 'rust-src']) && hasLibrarySource()
}

/**
 * Debian has a current compiler but no wasm library to match, so cargo builds one from source.
 *
 * @returns {Toolchain}
 */
function ensureDebianRust() {
  announce(`No ${WASM_TARGET} target and rust-src from rustup (https://rustup.rs): using Debian's Rust`)
  if (!DEBIAN_PACKAGES.every(isInstalled)) aptInstall(DEBIAN_PACKAGES, 'a Rust toolchain')
  // Cargo prefers the clippy and rustfmt in its home folder, unless PATH lists that folder further on.
  const cargoBin = join(process.env.CARGO_HOME || join(homedir(), '.cargo'), 'bin')
  const native = { PATH: ['/usr/bin', process.env.PATH, cargoBin].join(delimiter) }

  // Debian's compiler comes without rust-lld, so the lld of its LLVM version stands in.
  const linker = `lld-${output(['rustc', '-vV'], native).match(/LLVM version: (\d+)/)?.[1]}`
  if (!existsSync(join('/usr/bin', linker))) aptInstall([linker], 'the wasm linker')

  const wasm = {
    ...native,
    RUSTC_BOOTSTRAP: '1',
    CARGO_UNSTABLE_BUILD_STD: 'std,panic_abort',
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker,
  }
  return { native, wasm }
}

/** @param {string} debianPackage */
function isInstalled(debianPackage) {
  const status = ['dpkg-query', '--status', debianPackage]
  return succeeds(status) && output(status).includes('install ok installed')
}
