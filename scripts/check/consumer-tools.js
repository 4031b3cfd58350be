import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readJson } from '../lib/json.js'
import { fromRoot } from '../lib/paths.js'
import { announce, run } from '../lib/run.js'

const FOLDER = 'tests/consumers'

/** Installs the bundlers, frameworks and test runners of tests/consumers, unless they match its lock file. */
export function ensureConsumerTools() {
  const { packages } = readJson(fromRoot(FOLDER, 'package-lock.json'))
  const isInstalled = Object.entries(packages).every(([path, { version, optional, link }]) => {
    const manifest = join(fromRoot(FOLDER), path, 'package.json')
    // An optional package may be for another platform.
    return existsSync(manifest) ? link || readJson(manifest).version === version : optional
  })
  if (isInstalled) return

  announce(`Installing bundlers, frameworks and test runners into ${FOLDER}/node_modules/`)
  run(['npm', 'ci', '--prefix', FOLDER, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'])
}
