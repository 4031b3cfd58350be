import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fromRoot } from '../lib/paths.js'
import { announce, Failure, run } from '../lib/run.js'

/** A browser file drives a whole engine, and more than two at once starve each other of frames. */
const FILES_AT_ONCE = 2

/**
 * Runs the `*.test.js` files of a folder under tests/.
 *
 * @param {string} name
 */
export function runSuite(name) {
  const folder = join('tests', name)
  const files = readdirSync(fromRoot(folder)).filter((file) => file.endsWith('.test.js'))
  if (files.length === 0) throw new Failure(`${folder} has no tests.`)
  announce(`Running ${folder}`)
  const options = ['--test', '--test-reporter=spec', `--test-concurrency=${FILES_AT_ONCE}`]
  run([process.execPath, ...options, ...files.map((file) => join(folder, file))])
}
