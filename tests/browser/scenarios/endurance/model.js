import assert from 'node:assert/strict'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { HOSTS } from '../../../support/model/world.js'
import { DIST } from '../../../support/paths.js'
import { scenario } from '../../../support/scenario.js'

const FIRST_SEED = Number(process.env.MODEL_SEED ?? 1)
const RUNS = Number(process.env.MODEL_RUNS ?? (process.env.MODEL_SEED ? 1 : 400))
/** Few enough for one call to stay inside the driver's time limit. */
const BATCH = 25
const PRINTED_FAILURES = 5

/** Each of these must happen at least once for every 50 sequences. */
const KINDS_OF_MOVE = [
  ...HOSTS,
  ...['pointer', 'keys', 'code', 'plain', 'nested', 'flat', 'list', 'board', 'group'],
  ...[
    'selection',
    'lock',
    'swap',
    'copy',
    'levels that were shown',
    'undone',
    'saves settled before a later one',
  ],
  ...['names', 'numbers', 'counts', 'none'].flatMap((ids) => [`ids: ${ids}`, `disturbed, ids: ${ids}`]),
  ...['entry', 'index', 'anew'].map((keys) => `keys: ${keys}`),
  ...['all', 'window', 'page', 'filter'].map((view) => `view: ${view}`),
]

const KINDS_OF_GRID_MOVE = [
  ...[
    'uncontrolled',
    'controlled',
    'pointer',
    'keys',
    'code',
    'move',
    'resize',
    'swap',
    'narrow',
    'disturbed',
  ],
  ...['undone', 'saves settled before a later one', 'ids: names', 'ids: numbers'],
  ...['entry', 'index', 'anew'].map((keys) => `keys: ${keys}`),
]

const CONTAINERS = ['list', 'grid', 'canvas']
const KINDS_OF_TRADE = [
  ...HOSTS.filter((host) => host !== 'controlled'),
  ...['pointer', 'keys', 'code', 'copy', 'undone', 'unmounted'],
  ...CONTAINERS.flatMap((from) => CONTAINERS.map((to) => `${from} to ${to}`)),
]

/** Each has its file, its kinds, and the seeds of rare sequences that are always played. */
const MODELS = {
  'the data': ['sequence.js', KINDS_OF_MOVE, [21523, 23776, 24295, 29338, 31968, 33056, 39654, 43168, 52820]],
  'a dashboard': ['grid/sequence.js', KINDS_OF_GRID_MOVE, [944, 3835, 8916]],
  'a group of several classes': ['trade/sequence.js', KINDS_OF_TRADE, [1467, 3531, 5398, 21538]],
}

async function bundle(file) {
  const entries = ['grid', 'react', 'vue', 'svelte', 'solid'].map((name) => [
    `dragline/${name}`,
    join(DIST, `${name}.js`),
  ])
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../../../support/model/${file}`, import.meta.url))],
    alias: { dragline: join(DIST, 'index.js'), ...Object.fromEntries(entries) },
    // React's scheduler then renders in a microtask, and not in a task that the fake clock knows nothing of.
    define: { 'process.env.NODE_ENV': '"production"', setImmediate: 'queueMicrotask' },
    conditions: ['production'],
    globalName: 'model',
    bundle: true,
    write: false,
  })
  return outputFiles[0].text
}

const describe = ({ seed, steps, message }) =>
  [`MODEL_SEED=${seed}`, ...steps, `FAULT: ${message}`].join('\n  ')

const options = { needs: ['cdp'], timeout: 60_000 + RUNS * 1000 }
for (const [name, [file, kinds, rare]] of Object.entries(MODELS)) {
  scenario(`${name} agrees with a model through ${RUNS} random sequences`, options, async (page, t) => {
    assert.ok(Number.isInteger(FIRST_SEED) && RUNS >= 1, 'MODEL_SEED and MODEL_RUNS must be whole numbers')
    await page.open('<script src="model.js"></script>', {
      files: { 'model.js': await bundle(file) },
      bundle: false,
    })

    const seeds = Array.from({ length: RUNS }, (_, run) => FIRST_SEED + run).concat(RUNS > 1 ? rare : [])
    const [failures, counts] = [[], {}]
    while (seeds.length) {
      const batch = await page.evaluate((seeds) => model.playSeeds(seeds), seeds.splice(0, BATCH))
      failures.push(...batch.failures)
      for (const [kind, count] of Object.entries(batch.counts)) counts[kind] = (counts[kind] ?? 0) + count
    }
    t.diagnostic(JSON.stringify(counts))

    const shortest = failures.toSorted((a, b) => a.steps.length - b.steps.length).slice(0, PRINTED_FAILURES)
    if (failures.length)
      assert.fail([`${failures.length} of ${RUNS} failed`, ...shortest.map(describe)].join('\n\n'))
    if (RUNS < 400) return
    assert.ok(counts.moves > counts.drags * 0.4, 'too few drags end in a move')
    assert.ok((counts['drags that lost their row'] ?? 0) < counts.drags * 0.2, 'too many drags are cancelled')
    assert.deepEqual(
      kinds.filter((kind) => !(counts[kind] >= RUNS / 50)),
      [],
      'these were hardly played',
    )
  })
}
