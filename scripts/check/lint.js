import { ENGINES } from '../build/engines.js'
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
  for (const { features } of ENGINES) {
    const engine = ['--no-default-features', `--features=${features}`]
    run(['cargo', 'clippy', '--target', WASM_TARGET, ...engine, '--', '-D', 'warnings'], rust.wasm)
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
