// From Rust to wasm and its glue: cargo, then wasm-bindgen.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { ROOT } from '../lib/paths.js'
import { output, outputLater } from '../lib/run.js'
import { WASM_TARGET } from '../setup/rust.js'
import { editGlue } from './glue.js'
import { linkConstantSlots, withoutReferenceTypes } from './slots.js'
import { findCustomSection } from './wasm-format.js'

const COMPILED = 'compiled.wasm'
const RELOCATIONS = ['linking', 'reloc.CODE', 'reloc.DATA']

const TARGET_DIR = resolve(ROOT, process.env.CARGO_TARGET_DIR || 'target')
const WHERE = ['--target', WASM_TARGET, '--target-dir', TARGET_DIR]

/** LLVM's costs are those of machine code. Each of these suits wasm better, and saves the gzipped kB beside it. */
const LLVM_OPTIONS = {
  // A load or a store takes more bytes than a call: 2.8.
  'inline-memaccess-cost': 10,
  // 1.4.
  'inline-threshold': 15,
  // A struct is copied by one instruction, not word by word: 2.3.
  'max-store-memcpy': 1,
  // That pass takes work out of loops, at the price of more locals: 1.0.
  'disable-lsr': true,
}

/**
 * Compiles the crate, and leaves a copy in `folder`, since cargo gives every engine the same path. Returns the
 * module as the linker left it.
 *
 * @param {import('../setup/index.js').Tools} tools
 * @param {import('./engines.js').Engine} engine
 * @param {string} folder
 */
export async function compileCrate({ rust }, { features, profile, isProduction }, folder) {
  const what = ['--profile', profile, '--no-default-features', `--features=${features.join(',')}`]
  const isTuned = isProduction && profile === 'release'
  // js/wasm/link.ts puts the stack pointer back after an exception.
  const linker = ['--export=__stack_pointer', ...(isProduction ? ['--emit-relocs'] : [])]
  const how = [...linker.map((option) => `-Clink-arg=${option}`), ...(isTuned ? llvmOptions(rust) : [])]
  await outputLater(['cargo', 'rustc', ...WHERE, ...what, '--', ...how], {
    ...rust.wasm,
    // Unlocks the options below. Build scripts run again when it changes, so the whole profile has it.
    ...(profile === 'release' && { RUSTC_BOOTSTRAP: '1' }),
    ...(isTuned && smallestLibrary(rust)),
  })
  const linked = readFileSync(join(TARGET_DIR, WASM_TARGET, profile, 'dragline.wasm'))
  const stripped = isProduction ? RELOCATIONS.reduce(withoutSection, linked) : linked
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, COMPILED), withoutReferenceTypes(stripped))
  return linked
}

/** @type {(wasm: Buffer, name: string) => Buffer} */
function withoutSection(wasm, name) {
  const { before, after } = findCustomSection(wasm, name)
  return Buffer.concat([before, after])
}

/**
 * Compiles packer/unpacker/, and returns its wasm.
 *
 * @param {Pick<import('../setup/index.js').Tools, 'rust'>} tools
 * @param {string} folder Gains `unpacker.wasm`.
 */
export async function compileUnpacker({ rust }, folder) {
  await outputLater(['cargo', 'build', ...WHERE, '--release', '--package', 'dragline-unpacker'], rust.wasm)
  const compiled = join(TARGET_DIR, WASM_TARGET, 'release', 'dragline_unpacker.wasm')
  const file = join(folder, 'unpacker.wasm')
  const options = [
    '--enable-bulk-memory',
    '--enable-sign-ext',
    '--strip-producers',
    '--strip-target-features',
    '-Oz',
  ]
  await outputLater(['wasm-opt', compiled, ...options, '-o', file])
  return readFileSync(file)
}

/**
 * Writes `dragline_bg.wasm`, `dragline_bg.js` and `dragline.d.ts` beside the compiled crate.
 *
 * @param {import('../setup/index.js').Tools} tools
 * @param {string} folder
 */
export async function generateGlue({ wasmBindgen }, folder) {
  // The bundler target is the one whose glue comes with no loader.
  const options = ['--target', 'bundler', '--out-name', 'dragline', '--out-dir', folder]
  await outputLater([wasmBindgen, ...options, join(folder, COMPILED)])
  const [glue, wasm] = [join(folder, 'dragline_bg.js'), join(folder, 'dragline_bg.wasm')]
  writeFileSync(glue, editGlue(readFileSync(glue, 'utf8')))
  await linkConstantSlots(wasm, readFileSync(glue, 'utf8'))
}

/**
 * The `LLVM_OPTIONS` that this compiler has. They come and go between versions, and an unknown one is an error.
 *
 * @param {import('../setup/rust.js').Toolchain} rust
 */
function llvmOptions(rust) {
  const known = output(['rustc', '-Cllvm-args=--help-list-hidden'], rust.wasm).split(/[\s=]+/)
  return Object.entries(LLVM_OPTIONS)
    .filter(([name]) => known.includes(`--${name}`))
    .map(([name, value]) => `-Cllvm-args=--${name}=${value}`)
}

/**
 * Has cargo build the standard library for size, with panics that trap at once: no messages, paths or formatting.
 *
 * @param {import('../setup/rust.js').Toolchain} rust
 * @returns {import('../lib/run.js').Env}
 */
function smallestLibrary(rust) {
  const fromSource = { CARGO_UNSTABLE_BUILD_STD: 'std,panic_abort' }
  const [, minorVersion] = output(['rustc', '--version'], rust.wasm).split('.')
  // Rust 1.92 turned the library's feature into a panic strategy.
  if (Number(minorVersion) < 92) {
    return { ...fromSource, CARGO_UNSTABLE_BUILD_STD_FEATURES: 'optimize_for_size,panic_immediate_abort' }
  }
  return {
    ...fromSource,
    CARGO_UNSTABLE_BUILD_STD_FEATURES: 'optimize_for_size',
    CARGO_UNSTABLE_PANIC_IMMEDIATE_ABORT: 'true',
    CARGO_PROFILE_RELEASE_PANIC: 'immediate-abort',
  }
}
