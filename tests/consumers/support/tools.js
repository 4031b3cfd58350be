import { existsSync } from 'node:fs'
import { fromRoot } from '../../../scripts/lib/paths.js'

/** The folder of a package that tests/consumers, or one of its workspaces, depends on. */
export function toolFolder(name, workspace = '.') {
  const folder = fromRoot('tests/consumers', workspace, 'node_modules', name)
  if (existsSync(folder)) return folder
  throw new Error(`${name} is not installed. Run: npm ci --ignore-scripts --prefix tests/consumers`)
}
