import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fromRoot } from '../lib/paths.js'
import { announce, Failure, run } from '../lib/run.js'

/** A browser file drives a whole engine, and more than two at once starve each other of frames. */
const FILES_AT_ONCE = 2

/** Short topics that between them reach every input, both managers and the preview. */
const QUICK_TOPICS = [
  ...['drag', 'input', 'api/bad-input', 'api/host-values', 'api/unruly-callbacks', 'targets/external-drops'],
  ...['accessibility/focus', 'accessibility/announcements', 'scrolling/scrollers', 'frames/basics'],
  ...['guest/components', 'preview/inert', 'preview/standalone', 'loading/lazy'],
  ...['sort/controlled', 'sort/feedback', 'sort/grids', 'sort/trees', 'sort/windowed'],
]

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
  runFiles(files.map((file) => join(folder, file)))
}

/** Runs the jsdom suite, and a selection of the browser suite in Chromium. */
export function runQuickSuites() {
  runSuite('jsdom')
  announce('Running a selection of tests/browser in Chromium')
  runFiles(['tests/browser/chromium.test.js'], { ONLY: QUICK_TOPICS.join(',') })
}

/**
 * @param {string[]} files
 * @param {import('../lib/run.js').Env} [env]
 */
function runFiles(files, env) {
  const options = ['--test', '--test-reporter=spec', `--test-concurrency=${FILES_AT_ONCE}`]
  run([process.execPath, ...options, ...files], env)
}
