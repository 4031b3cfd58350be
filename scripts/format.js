import { main, run } from './lib/run.js'
import { ensureNpmPackages } from './setup/npm.js'
import { ensureRust, ensureRustLinters } from './setup/rust.js'

await main(() => {
  ensureNpmPackages()
  const rust = ensureRust()
  ensureRustLinters(rust)
  run(['cargo', 'fmt'], rust.native)
  run(['biome', 'check', '--write', '--linter-enabled=false'])
})
