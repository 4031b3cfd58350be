import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { buildPackage } from '../scripts/build/index.js'
import { fromRoot } from '../scripts/lib/paths.js'
import { announce, main } from '../scripts/lib/run.js'
import { ensureBrowsers } from '../scripts/setup/browsers.js'
import { ensureBuildTools } from '../scripts/setup/index.js'
import { chart } from './chart.js'
import { measure } from './measure.js'
import { WORK } from './plan.js'
import { Results, report, writeIntoDocs } from './report.js'

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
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
  .filter((each) => isChosen(flags.work, each.work) && isChosen(flags.sizes, each.size))
  .filter((each) => isChosen(flags.subjects, each.subject))

await main(async () => {
  const tools = ensureBuildTools()
  ensureBrowsers()
  if (!flags['no-build']) await buildPackage(tools)
  // Imported late: in a fresh clone, their packages are installed by this process.
  const { serveSubjects } = await import('./site.js')
  const { startChromium } = await import('../scripts/lib/chromium.js')
  const site = await serveSubjects()
  const browser = await startChromium({ width: 1000, height: 800 })
  try {
    const results = new Results()
    for (let round = 1; round <= Number(flags.rounds); round++) {
      announce(`Round ${round} of ${flags.rounds}`)
      // Interleaved, so that a slow spell of the machine falls on every subject alike.
      for (const each of cases.filter((each) => !results.isCapped(each))) {
        results.add(each, await measure(browser, site.url, each))
      }
    }
    const machine = `${await browser.version()}, headless, on ${cpus().length} cores of ${cpus()[0].model}`
    const text = `Medians of ${flags.rounds} rounds in ${machine}.\n\n${report(results)}`
    console.log(`\n${text}`)
    if (flags.write) {
      writeIntoDocs(text)
      writeFileSync(fromRoot('docs/images/benchmark.svg'), chart(results))
    }
  } finally {
    await browser.close()
    await site.close()
  }
})
