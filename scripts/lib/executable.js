import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** @param {string} path */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/**
 * The program given by the environment variable `setting`, or else the first of `names` on PATH.
 *
 * @param {string} setting
 * @param {string[]} names
 */
export function findExecutable(setting, names) {
  const chosen = process.env[setting]
  if (chosen) {
    if (isExecutable(chosen)) return chosen
    throw new Error(`${setting} is "${chosen}", which is not an executable file`)
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable)
  if (found) return found
  throw new Error(`Could not find ${names.join(' or ')} on PATH. Install it, or set ${setting} to its path.`)
}
