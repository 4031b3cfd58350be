// Dashboards, beside gridstack: the CPU time of the page's main thread for one move or one resize, in Chromium.

import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import { startChromium } from '../scripts/lib/chromium.js'
import { fromRoot } from '../scripts/lib/paths.js'
import { announce } from '../scripts/lib/run.js'
import { serve } from '../scripts/lib/serve.js'
import { Results } from './results.js'

const SUBJECTS = ['dragline', 'gridstack']
const SIZES = [20, 200]
const MOVES = 60
/** Long enough for either library's drop animation. */
const SETTLE_MS = 400
const FRAME = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))'

/**
 * Each drags the first widget. Libraries differ by a line of widgets in where one move lands.
 *
 * @type {Record<string, { from: number[], to: number[], isDone(cells: Record<string, number>): boolean }>}
 */
const GESTURES = {
  move: { from: [120, 80], to: [600, 400], isDone: ({ x, y }) => x === 6 && y >= 2 && y <= 6 },
  resize: { from: [226, 146], to: [626, 386], isDone: ({ w, h }) => w === 8 && h === 5 },
}

/** @param {number} rounds */
export async function compare(rounds) {
  const [site, results] = [await serveSubjects(), new Results()]
  const browser = await startChromium({ width: 1000, height: 800 })
  const rows = Object.keys(GESTURES).flatMap((work) => SIZES.map((size) => ({ work, size })))
  const arranging = { work: 'arrange', size: 1000, subject: 'dragline' }
  try {
    for (let round = 1; round <= rounds; round++) {
      announce(`Round ${round} of ${rounds} of dashboards`)
      // Interleaved, so that a slow spell of the machine falls on both alike.
      for (const which of [
        ...rows.flatMap((row) => SUBJECTS.map((subject) => ({ ...row, subject }))),
        arranging,
      ]) {
        const context = await browser.createBrowserContext()
        const page = await context.newPage()
        await page.goto(`${site.url}/${which.subject}.html`)
        await page.evaluate(`subject.setUp(${which.size})`)
        await page.evaluate(wait(SETTLE_MS))
        const time =
          which === arranging ? await page.evaluate('subject.timeArrangement()') : await drag(page, which)
        results.add(which, { time: Number(time) })
        await context.close()
      }
    }
    console.log(`\nMedians of ${rounds} rounds in ${await browser.version()}.\n`)
  } finally {
    await Promise.all([browser.close(), site.close()])
  }
  console.log('| gesture | widgets | Dragline, ms | gridstack, ms | ratio |\n| --- | --- | --- | --- | --- |')
  for (const row of rows) {
    const [ours, theirs] = SUBJECTS.map((subject) => results.median({ ...row, subject }, 'time'))
    console.log(
      `| ${row.work} | ${row.size} | ${ours.toFixed(0)} | ${theirs.toFixed(0)} | ${(ours / theirs).toFixed(2)} |`,
    )
  }
  console.log(`\nOne arrangement of 1,000 widgets takes ${results.median(arranging, 'time').toFixed(1)} ms.`)
}

/** @param {number} ms */
const wait = (ms) => `new Promise((done) => setTimeout(done, ${ms})).then(() => ${FRAME})`

/**
 * The CPU time from the press to the end of the drop's animation, in milliseconds.
 *
 * @param {import('puppeteer-core').Page} page
 * @param {import('./plan.js').Case} which
 */
async function drag(page, { work, size, subject }) {
  const { from, to, isDone } = GESTURES[work]
  const cdp = await page.createCDPSession()
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' })
  const busy = async () =>
    (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ??
    Number.NaN

  // gridstack shows its resize handle once the mouse is over the widget.
  await page.mouse.move(100, 60)
  await page.mouse.move(from[0], from[1])
  await page.evaluate(wait(100))
  const before = await busy()
  await page.mouse.down()
  for (let nth = 1; nth <= MOVES; nth++) {
    const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * nth) / MOVES)
    await page.mouse.move(x, y)
    await page.evaluate(FRAME)
  }
  await page.mouse.up()
  await page.evaluate(wait(SETTLE_MS))
  const time = ((await busy()) - before) * 1000

  const cells = JSON.parse(
    String(await page.evaluate("JSON.stringify(subject.layout().find(({ id }) => id === 'w0'))")),
  )
  if (!isDone(cells))
    throw new Error(`${subject} left the widget at ${JSON.stringify(cells)} (${work}, ${size})`)
  return time
}

/** Each subject is bundled on its own, so that no page loads the other's library. */
async function serveSubjects() {
  const site = fromRoot('build/bench-dashboard')
  mkdirSync(site, { recursive: true })
  cpSync(fromRoot('node_modules/gridstack/dist/gridstack.min.css'), `${site}/gridstack.css`)
  for (const name of SUBJECTS) {
    const styles = name === 'gridstack' ? '<link rel="stylesheet" href="gridstack.css">' : ''
    writeFileSync(
      `${site}/${name}.html`,
      `<!doctype html>${styles}<script src="${name}.js"></script><body></body>`,
    )
    await build({
      entryPoints: [fromRoot(`bench/page/dashboard/${name}.ts`)],
      alias: { 'dragline/grid': fromRoot('pkg/dist/grid.js') },
      bundle: true,
      minify: true,
      globalName: 'subject',
      outdir: site,
    })
  }
  return serve({ mounts: { '/': site } })
}
