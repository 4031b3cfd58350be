import { buildBindingTypes } from '../build/index.js'
import { announce, run } from '../lib/run.js'
import { ensureRustLinters, WASM_TARGET } from '../setup/rust.js'

/** @param {import('../setup/index.js').Tools} tools */
export async function lint(tools) {
  const { rust } = tools
  ensureRustLinters(rust)

  announce('Checking Rust: rustfmt, then clippy for this machine and for wasm')
  run(['cargo', 'fmt', '--check'], rust.native)
  run(['cargo', 'clippy', '--all-targets', '--', '-D', 'warnings'], rust.native)
  for (const features of ['--all-features', '--no-default-features']) {
    run(['cargo', 'clippy', '--target', WASM_TARGET, features, '--', '-D', 'warnings'], rust.wasm)
  }
  const unpacker = ['--release', '--package', 'dragline-unpacker']
  run(['cargo', 'clippy', '--target', WASM_TARGET, ...unpacker, '--', '-D', 'warnings'], rust.wasm)

  announce('Checking JavaScript, TypeScript and CSS: biome, then tsc')
  run(['biome', 'check', '--error-on-warnings'])
  await buildBindingTypes(tools)
  run(['tsc'])
  run(['tsc', '--project', 'tsconfig.scripts.json'])
  run(['tsc', '--project', 'bench'])
}
