import { announce, output, succeeds } from '../lib/run.js'

/**
 * The production build uses unstable options, which are known to work with this version. A rust-toolchain.toml would
 * stop every cargo command where rustup cannot download it, even if the default toolchain is that very version.
 */
export const PINNED_RUST = '1.95.0'

/** @param {import('../lib/run.js').Env} [env] */
function activeVersion(env) {
  const command = ['rustc', '--version']
  return succeeds(command, env) ? output(command, env).split(' ')[1] : undefined
}

/** Has rustup give the pinned version to all that this process runs, unless `RUSTUP_TOOLCHAIN` chooses another. */
export function selectPinnedRust() {
  if (process.env.RUSTUP_TOOLCHAIN || activeVersion() === PINNED_RUST) return
  if (!succeeds(['rustup', '--version'])) return
  if (!output(['rustup', 'toolchain', 'list']).includes(`${PINNED_RUST}-`)) {
    announce(`Installing Rust ${PINNED_RUST} with rustup, beside your default toolchain`)
    const install = ['rustup', 'toolchain', 'install', PINNED_RUST, '--profile=minimal', '--no-self-update']
    if (!succeeds(install)) return
  }
  process.env.RUSTUP_TOOLCHAIN = PINNED_RUST
}

/** @param {import('../lib/run.js').Env} env */
export function warnOfOtherRust(env) {
  const version = activeVersion(env)
  if (version === PINNED_RUST) return
  announce(
    `Warning: building with Rust ${version}, not the pinned ${PINNED_RUST}. The production build uses unstable options, ` +
      'so it may fail or come out larger, and clippy may find more. ' +
      `With rustup, run \`rustup toolchain install ${PINNED_RUST}\` and leave RUSTUP_TOOLCHAIN unset.`,
  )
}
