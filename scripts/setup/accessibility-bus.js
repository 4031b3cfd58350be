import { PYTHON } from '../lib/executable.js'
import { succeeds } from '../lib/run.js'
import { aptInstall } from './apt.js'

const FIND_BUS = `
import os, pyatspi
assert os.path.exists('/usr/share/dbus-1/services/org.a11y.Bus.service')`

/** What tests/screen-reader/ needs besides the programs that `ensureBrowsers` installs. */
export function ensureAccessibilityBus() {
  if (succeeds([PYTHON, '-c', FIND_BUS])) return
  aptInstall(['at-spi2-core', 'python3-pyatspi'], `the accessibility bus, with pyatspi for ${PYTHON}`)
}
