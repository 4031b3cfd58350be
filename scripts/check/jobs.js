// What `npm test` runs. Long jobs come first, so that short ones fill the end.

import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fromRoot } from '../lib/paths.js'
import { Failure } from '../lib/run.js'

/** @typedef {import('./pool.js').Job} Job */

const CHECKED_BUILD = 'the checked build'
const FULL_BUILD = 'the full build'
const STABLE_BUILD = 'the build on stable Rust'
const ON_STABLE = { after: [STABLE_BUILD], env: { DIST: 'build/stable/dist' } }
const ON_CHECKED = { after: [CHECKED_BUILD], env: { DIST: 'build/checked/dist' } }
const EVERYTHING = { SELECTION: 'all' }
const FEWER_SEEDS = { FUZZ_RUNS: '30', LAYOUTS: '25' }

/** Short topics that between them reach every input, both managers and the preview. */
const QUICK_TOPICS = [
  ...['drag', 'input', 'api/bad-input', 'api/host-values', 'api/unruly-callbacks', 'targets/external-drops'],
  ...['accessibility/focus', 'accessibility/announcements', 'scrolling/scrollers', 'frames/basics'],
  ...['guest/components', 'preview/inert', 'preview/standalone', 'loading/lazy'],
  ...['sort/controlled', 'sort/feedback', 'sort/grids', 'sort/trees', 'sort/windowed'],
]

/** The topics that use nothing but what `dragline/pointer` has. */
const ON_POINTER_ENTRY = {
  ...EVERYTHING,
  ENTRY: 'pointer',
  ONLY: [
    ...['drag/basics', 'drag/cancel', 'drag/lifecycle', 'preview/standalone', 'scrolling/window'],
    ...['input/controls', 'input/lost-release', 'input/press', 'input/thresholds', 'input/touch'],
  ].join(),
}

/** Enough to show that each manager drags. */
const EACH_MANAGER = { ...EVERYTHING, ONLY: 'drag/basics,sort/feedback,grid/dragging,canvas/moving' }

/** These take minutes, as they compile the crate or a whole site. */
const LONG_FILES = ['package/install', 'consumers/next', 'consumers/libraries', 'consumers/tree-shaking'].map(
  (name) => join('tests', `${name}.test.js`),
)

/** @param {string[]} args */
const node = (...args) => [process.execPath, ...args]

/** @param {string} file */
const testJob = (file) => ({ name: file, command: node('--test', '--test-reporter=spec', file) })

/** @param {string} suite A folder under tests/. */
function filesOf(suite) {
  const files = readdirSync(fromRoot('tests', suite)).filter((file) => file.endsWith('.test.js'))
  return files.map((file) => join('tests', suite, file))
}

/**
 * The files of every suite but those that are named, so that a new folder of tests cannot be forgotten.
 *
 * @param {string[]} excluded
 */
function filesOutside(...excluded) {
  const files = readdirSync(fromRoot('tests'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !excluded.includes(entry.name))
    .flatMap(({ name }) => filesOf(name))
  if (files.length === 0) throw new Failure('tests/ has no tests.')
  return files
}

/**
 * @param {string} name
 * @param {string} file In tests/browser/.
 * @param {number} browsers
 * @param {Pick<Job, 'after' | 'env'>} build
 * @param {import('../lib/run.js').Env} choice
 * @returns {Job}
 */
function scenarioJob(name, file, browsers, { after, env }, choice) {
  // What the user's shell holds must not narrow the run.
  const settings = {
    ONLY: '',
    FALLBACK: '',
    ENTRY: '',
    DIST: '',
    BROWSERS: String(browsers),
    ...env,
    ...choice,
  }
  return { ...testJob(`tests/browser/${file}.test.js`), name, after, env: settings, slots: browsers }
}

/** @type {(tools: import('../setup/index.js').Tools, build: string) => Job[]} */
const sourceJobs = ({ rust }, build) => [
  // Lint needs the checked engine's types, and would only wait for cargo's lock.
  { name: 'lint', command: node('scripts/lint.js'), after: [build], slots: 2 },
  { name: 'the native tests', command: ['cargo', 'test'], env: rust.native },
]

/**
 * @param {import('../setup/index.js').Tools} tools
 * @param {number} browsers How many play each run of scenarios.
 * @param {boolean} playsAll Whether every run has every scenario.
 * @returns {Job[]}
 */
export function allJobs(tools, browsers, playsAll) {
  const onFull = { after: [FULL_BUILD] }
  /** @param {string} name */
  const select = (name) => (playsAll ? EVERYTHING : { ...FEWER_SEEDS, SELECTION: name })
  const files = filesOutside('browser', 'harness')
  /** @param {boolean} isLong */
  const fileJobs = (isLong) =>
    files
      .filter((file) => LONG_FILES.includes(file) === isLong)
      .map((file) => ({ ...testJob(file), ...onFull }))
  return [
    { name: CHECKED_BUILD, command: node('scripts/build.js', '--checked'), slots: 2 },
    { name: FULL_BUILD, command: node('scripts/build.js'), slots: 2 },
    scenarioJob('Chromium', 'chromium', browsers, ON_CHECKED, EVERYTHING),
    ...sourceJobs(tools, CHECKED_BUILD),
    scenarioJob('Firefox', 'firefox', browsers, ON_CHECKED, select('browsers')),
    scenarioJob('WebKit', 'webkit', browsers, ON_CHECKED, select('browsers')),
    ...fileJobs(true),
    scenarioJob('Chromium, production engine', 'chromium', browsers, onFull, {
      ...select('production'),
      ENTRY: 'parts',
    }),
    scenarioJob('Chromium, script tags', 'chromium', browsers, onFull, EACH_MANAGER),
    { name: STABLE_BUILD, command: node('scripts/build.js', '--stable'), after: [FULL_BUILD], slots: 2 },
    scenarioJob('Chromium, stable Rust', 'chromium', browsers, ON_STABLE, {
      ...EACH_MANAGER,
      ENTRY: 'parts',
    }),
    scenarioJob('Chromium, JavaScript engine', 'without-wasm', browsers, onFull, select('fallback')),
    scenarioJob('Chromium, dragline/pointer', 'chromium', browsers, onFull, ON_POINTER_ENTRY),
    ...fileJobs(false),
    ...filesOf('harness').map((file) => ({ ...testJob(file), ...ON_CHECKED })),
  ]
}

/**
 * @param {import('../setup/index.js').Tools} tools
 * @param {number} browsers
 * @returns {Job[]}
 */
export function quickJobs(tools, browsers) {
  const onChecked = { after: [CHECKED_BUILD] }
  const files = filesOutside('browser', 'harness', 'package', 'consumers', 'screen-reader')
  return [
    { name: CHECKED_BUILD, command: node('scripts/build.js', '--fast'), slots: 2 },
    scenarioJob('Chromium', 'chromium', browsers, onChecked, { ...EVERYTHING, ONLY: QUICK_TOPICS.join() }),
    ...sourceJobs(tools, CHECKED_BUILD),
    ...files.map((file) => ({ ...testJob(file), ...onChecked })),
  ]
}
