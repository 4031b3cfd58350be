import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** @typedef {{ setting: string, names: string[], apt: string }} Program */

/** What the browser tests run. A `setting` is the variable that names a program that is not on PATH. */
export const PROGRAMS = {
  chromium: {
    setting: 'CHROMIUM_BIN',
    names: ['chromium', 'chromium-browser', 'google-chrome'],
    apt: 'chromium',
  },
  // The same engine without the browser's own interface, which takes a third of a scenario's work.
  chromiumShell: {
    setting: 'CHROMIUM_BIN',
    names: ['chromium-headless-shell', 'chrome-headless-shell'],
    apt: 'chromium-headless-shell',
  },
  firefox: { setting: 'FIREFOX_BIN', names: ['firefox-esr', 'firefox'], apt: 'firefox-esr' },
  webkitDriver: { setting: 'WEBKIT_DRIVER_BIN', names: ['WebKitWebDriver'], apt: 'webkit2gtk-driver' },
  xvfb: { setting: 'XVFB_BIN', names: ['Xvfb'], apt: 'xvfb' },
  dbus: { setting: 'DBUS_DAEMON_BIN', names: ['dbus-daemon'], apt: 'dbus' },
}

/** The Python that has `pyatspi`. That comes from the system's packages, which another Python on PATH does not see. */
export const PYTHON = process.env.PYTHON_BIN ?? '/usr/bin/python3'

/** @param {string} path */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** @param {Program} program */
export function findOnPath({ names }) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable)
}

/**
 * The path given by the program's setting, or else the first of its names on PATH.
 *
 * @param {Program} program
 */
export function findExecutable(program) {
  const { setting, names } = program
  const chosen = process.env[setting]
  if (chosen) {
    if (isExecutable(chosen)) return chosen
    throw new Error(`${setting} is "${chosen}", which is not an executable file`)
  }
  const found = findOnPath(program)
  if (found) return found
  throw new Error(`Could not find ${names.join(' or ')} on PATH. Install it, or set ${setting} to its path.`)
}
