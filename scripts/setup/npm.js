import { existsSync } from 'node:fs'
import { readJson } from '../lib/json.js'
import { fromRoot } from '../lib/paths.js'
import { announce, run } from '../lib/run.js'

/** Installs the development packages unless the locked version of each is already there. */
export function ensureNpmPackages() {
  const { packages } = readJson(fromRoot('package-lock.json'))
  const names = Object.keys(packages[''].devDependencies)
  if (names.every((name) => installedVersion(name) === packages[`node_modules/${name}`].version)) return

  announce(`Installing npm packages into node_modules/: ${names.join(', ')}`)
  // No package needs its install script, and our own `prepare` would start a second build.
  run(['npm', 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'])
}

/** @param {string} name */
function installedVersion(name) {
  const manifest = fromRoot('node_modules', name, 'package.json')
  return existsSync(manifest) ? readJson(manifest).version : undefined
}
