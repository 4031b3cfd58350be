import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { buildPackage } from '../scripts/build/index.js'
import { fromRoot } from '../scripts/lib/paths.js'
import { announce, main } from '../scripts/lib/run.js'
import { ensureBrowsers } from '../scripts/setup/browsers.js'
import { ensureBuildTools } from '../scripts/setup/index.js'
import { chart } from './chart.js'
import { measureCpuTime } from './cpu-time.js'
import { launch, measureFrames } from './late-frames.js'
import { SUBJECTS, WORK } from './plan.js'
import { report, writeIntoDocs } from './report.js'
import { Results } from './results.js'

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '3' },
    work: { type: 'string' },
    sizes: { type: 'string' },
    subjects: { type: 'string' },
    write: { type: 'boolean' },
    'no-build': { type: 'boolean' },
  },
})

/** @type {(list: string | undefined, value: string | number) => boolean} */
const isChosen = (list, value) => list === undefined || list.split(',').includes(String(value))

const cases = Object.entries(WORK)
  .flatMap(([work, { sizes, subjects }]) =>
    sizes.flatMap((size) => subjects.map((subject) => ({ work, size, subject }))),
  )
  .filter(({ subject, size }) => SUBJECTS[subject].sizes?.includes(size) ?? true)
  .filter((each) => isChosen(flags.work, each.work) && isChosen(flags.sizes, each.size))
  .filter((each) => isChosen(flags.subjects, each.subject))

/**
 * Measures the cases of one engine, in a browser that runs alone.
 *
 * @template {{ close(): Promise<void> }} Browser
 * @param {Results} results
 * @param {string | undefined} engine
 * @param {() => Promise<Browser>} start
 * @param {(browser: Browser, which: import('./plan.js').Case) => Promise<import('./results.js').Sample>} measure
 */
async function runRounds(results, engine, start, measure) {
  const own = cases.filter(({ work }) => WORK[work].engine === engine)
  if (own.length === 0) return
  const browser = await start()
  try {
    for (let round = 1; round <= Number(flags.rounds); round++) {
      announce(`Round ${round} of ${flags.rounds} in ${engine ?? 'chromium'}`)
      // Interleaved, so that a slow spell of the machine falls on every subject alike.
      for (const each of own.filter((each) => !results.isCapped(each))) {
        results.add(each, await measure(browser, each))
      }
    }
  } finally {
    await browser.close()
  }
}

await main(async () => {
  const tools = ensureBuildTools()
  ensureBrowsers()
  if (!flags['no-build']) await buildPackage(tools)
  // Imported late: in a fresh clone, their packages are installed by this process.
  if (flags.work === 'dashboard' || flags.work === 'canvas')
    return (await import('./duel.js')).compare(flags.work, Number(flags.rounds), flags.sizes)
  const { serveSubjects } = await import('./site.js')
  const { startChromium } = await import('../scripts/lib/chromium.js')
  const site = await serveSubjects(new Set(cases.map(({ subject }) => subject)))
  const results = new Results()
  /** @type {Set<string>} */
  const browsers = new Set()
  try {
    await runRounds(
      results,
      undefined,
      () => startChromium({ width: 1000, height: 800 }),
      async (browser, which) => {
        browsers.add((await browser.version()).replace('/', ' '))
        return measureCpuTime(browser, site.url, which)
      },
    )
    for (const engine of ['firefox', 'webkit']) {
      await runRounds(
        results,
        engine,
        () => launch(engine),
        async (browser, which) => {
          const agent = await browser.evaluate('navigator.userAgent')
          browsers.add(agent.match(/Firefox\/\d+/)?.[0].replace('/', ' ') ?? 'WebKitGTK')
          return measureFrames(browser, site.url, which)
        },
      )
    }
  } finally {
    await site.close()
  }
  const machine = `${cpus().length} cores of ${cpus()[0].model}`
  const text = `Medians of ${flags.rounds} rounds on ${machine}, in ${[...browsers].join(', ')}.\n\n${report(results)}`
  console.log(`\n${text}`)
  if (flags.write) {
    writeIntoDocs(text)
    writeFileSync(fromRoot('docs/images/benchmark.svg'), chart(results))
  }
})
