import { findOnPath, PROGRAMS } from '../lib/executable.js'
import { aptInstall } from './apt.js'

export function ensureBrowsers() {
  const missing = Object.values(PROGRAMS).filter(
    (program) => !process.env[program.setting] && !findOnPath(program),
  )
  if (missing.length === 0) return
  const programs = missing.map(({ setting, names }) => `${names[0]} (not on PATH or in ${setting})`)
  aptInstall(
    missing.map(({ apt }) => apt),
    programs.join(', '),
  )
}
