import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { aptInstall } from './apt.js'

/** What the browser tests run. A `setting` is the variable that names a program that is not on PATH. */
const PROGRAMS = [
  { setting: 'CHROMIUM_BIN', names: ['chromium', 'chromium-browser', 'google-chrome'], apt: 'chromium' },
  { setting: 'FIREFOX_BIN', names: ['firefox-esr', 'firefox'], apt: 'firefox-esr' },
  { setting: 'WEBKIT_DRIVER_BIN', names: ['WebKitWebDriver'], apt: 'webkit2gtk-driver' },
  { setting: 'XVFB_BIN', names: ['Xvfb'], apt: 'xvfb' },
]

export function ensureBrowsers() {
  const missing = PROGRAMS.filter(({ setting, names }) => !process.env[setting] && !names.some(isOnPath))
  if (missing.length === 0) return
  const programs = missing.map(({ setting, names }) => `${names[0]} (not on PATH or in ${setting})`)
  aptInstall(
    missing.map(({ apt }) => apt),
    programs.join(', '),
  )
}

/** @param {string} name */
function isOnPath(name) {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name)))
}
