import { findOnPath, PROGRAMS } from '../lib/executable.js'
import { aptInstall } from './apt.js'

/** @param {import('../lib/executable.js').Program[]} [needed] */
export function ensureBrowsers(needed = Object.values(PROGRAMS)) {
  const missing = needed.filter((program) => !process.env[program.setting] && !findOnPath(program))
  if (missing.length === 0) return
  const programs = missing.map(({ setting, names }) => `${names[0]} (not on PATH or in ${setting})`)
  aptInstall(
    missing.map(({ apt }) => apt),
    programs.join(', '),
  )
}
