import { announce, Failure, run, succeeds } from '../lib/run.js'

/**
 * Installs Debian packages, or fails with the command to run. It never asks for privileges itself.
 *
 * @param {string[]} packages
 * @param {string} purpose What they provide, for the messages.
 */
export function aptInstall(packages, purpose) {
  const install = ['apt-get', 'install', '--yes', '--no-install-recommends', ...packages]
  if (process.getuid?.() !== 0 || !succeeds(['apt-get', '--version'])) {
    throw new Failure(`Please install ${purpose}. On Debian:\n  sudo ${install.join(' ')}`)
  }
  announce(`Installing ${purpose} with apt: ${packages.join(' ')}`)
  run(['apt-get', 'update'])
  run(install, { DEBIAN_FRONTEND: 'noninteractive' })
}
