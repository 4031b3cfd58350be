// Dashboards beside gridstack, and canvases beside interact.js: the CPU time of the page's main thread for one move or one resize, in Chromium.

import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import { startChromium } from '../scripts/lib/chromium.js'
import { fromRoot } from '../scripts/lib/paths.js'
import { announce } from '../scripts/lib/run.js'
import { serve } from '../scripts/lib/serve.js'
import { Results } from './results.js'

const MOVES = 60
const MOVES_TO_PICK_UP = 3
/** Long enough for either library's drop animation. */
const SETTLE_MS = 400
const FRAME = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))'

/** @type {(box: Record<string, number>) => boolean} */
const hasMoved = ({ x, y }) => Math.hypot(x - 480, y - 320) < 8

/**
 * Each gesture drags the first item. Libraries differ by a line of widgets in where one move lands.
 *
 * @typedef {{ sizes: number[], from: number[], to: number[], isDone(place: Record<string, number>): boolean }} Gesture
 * @type {Record<string, { peer: string, gestures: Record<string, Gesture> }>}
 */
const DUELS = {
  dashboard: {
    peer: 'gridstack',
    gestures: {
      move: {
        sizes: [20, 200],
        from: [120, 80],
        to: [600, 400],
        isDone: ({ x, y }) => x === 6 && y >= 2 && y <= 6,
      },
      resize: {
        sizes: [20, 200],
        from: [226, 146],
        to: [626, 386],
        isDone: ({ w, h }) => w === 8 && h === 5,
      },
    },
  },
  canvas: {
    peer: 'interact',
    gestures: {
      move: { sizes: [20, 2000], from: [50, 40], to: [530, 360], isDone: hasMoved },
      resize: {
        sizes: [20, 2000],
        from: [110, 70],
        to: [590, 390],
        isDone: ({ w, h }) => Math.hypot(w - 600, h - 400) < 16,
      },
      selection: { sizes: [2000], from: [50, 40], to: [530, 360], isDone: hasMoved },
      guides: { sizes: [20, 2000], from: [50, 40], to: [530, 360], isDone: hasMoved },
    },
  },
}

/** @type {(name: string, rounds: number, only?: string) => Promise<void>} */
export async function compare(name, rounds, only) {
  const { peer, gestures } = DUELS[name]
  const subjects = ['dragline', peer]
  const [site, results] = [await serveSubjects(name, subjects), new Results()]
  const browser = await startChromium({ width: 1000, height: 800 })
  const rows = Object.entries(gestures)
    .flatMap(([work, { sizes }]) => sizes.map((size) => ({ work, size })))
    .filter(({ size }) => only?.split(',').includes(`${size}`) ?? true)
  const arranging = name === 'dashboard' ? [{ work: 'arrange', size: 1000, subject: 'dragline' }] : []
  try {
    for (let round = 1; round <= rounds; round++) {
      announce(`Round ${round} of ${rounds} beside ${peer}`)
      // Interleaved, so that a slow spell of the machine falls on both alike.
      for (const which of [
        ...rows.flatMap((row) => subjects.map((subject) => ({ ...row, subject }))),
        ...arranging,
      ]) {
        const context = await browser.createBrowserContext()
        const page = await context.newPage()
        await page.goto(`${site.url}/${which.subject}.html`)
        await page.evaluate(`subject.setUp(${which.size}, '${which.work}')`)
        await page.evaluate(wait(SETTLE_MS))
        const gesture = gestures[which.work]
        results.add(
          which,
          gesture
            ? await drag(page, gesture, which)
            : { drag: Number(await page.evaluate('subject.timeArrangement()')) },
        )
        await context.close()
      }
    }
    console.log(`\nMedians of ${rounds} rounds in ${await browser.version()}.\n`)
  } finally {
    await Promise.all([browser.close(), site.close()])
  }
  console.log(
    `| gesture | items | Dragline, ms | ${peer}, ms | ratio | ratio while carried |\n${'| --- '.repeat(6)}|`,
  )
  for (const row of rows) {
    const [[ours, theirs], carried] = ['drag', 'carry'].map((part) =>
      subjects.map((subject) => results.median({ ...row, subject }, part)),
    )
    const ratios = [ours / theirs, carried[0] / carried[1]].map((ratio) => ratio.toFixed(2))
    console.log(`| ${[row.work, row.size, ours.toFixed(0), theirs.toFixed(0), ...ratios].join(' | ')} |`)
  }
  for (const which of arranging)
    console.log(`\nOne arrangement of 1,000 widgets takes ${results.median(which, 'drag').toFixed(1)} ms.`)
}

/** @param {number} ms */
const wait = (ms) => `new Promise((done) => setTimeout(done, ${ms})).then(() => ${FRAME})`

/**
 * The CPU time from the press to the end of the drop's animation, and that of the moves after the pick-up, in milliseconds.
 *
 * @param {import('puppeteer-core').Page} page
 * @param {Gesture} gesture
 * @param {import('./plan.js').Case} which
 */
async function drag(page, { from, to, isDone }, { work, size, subject }) {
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
  let pickedUp = before
  for (let nth = 1; nth <= MOVES; nth++) {
    if (nth === MOVES_TO_PICK_UP + 1) pickedUp = await busy()
    const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * nth) / MOVES)
    await page.mouse.move(x, y)
    await page.evaluate(FRAME)
  }
  const carry = ((await busy()) - pickedUp) * 1000
  await page.mouse.up()
  await page.evaluate(wait(SETTLE_MS))
  const time = ((await busy()) - before) * 1000

  const cells = JSON.parse(
    String(await page.evaluate("JSON.stringify(subject.layout().find(({ id }) => id === 'w0'))")),
  )
  if (!isDone(cells))
    throw new Error(`${subject} left the item at ${JSON.stringify(cells)} (${work}, ${size})`)
  return { drag: time, carry }
}

/** @type {(duel: string, subjects: string[]) => ReturnType<typeof serve>} Each is bundled on its own, so that no page loads the other's library. */
async function serveSubjects(duel, subjects) {
  const site = fromRoot(`build/bench-${duel}`)
  mkdirSync(site, { recursive: true })
  cpSync(fromRoot('node_modules/gridstack/dist/gridstack.min.css'), `${site}/gridstack.css`)
  for (const name of subjects) {
    const styles = name === 'gridstack' ? '<link rel="stylesheet" href="gridstack.css">' : ''
    writeFileSync(
      `${site}/${name}.html`,
      `<!doctype html>${styles}<script src="${name}.js"></script><body></body>`,
    )
    await build({
      entryPoints: [fromRoot(`bench/page/${duel}/${name}.ts`)],
      alias: { dragline: fromRoot('pkg/dist/index.js'), 'dragline/grid': fromRoot('pkg/dist/grid.js') },
      bundle: true,
      minify: true,
      globalName: 'subject',
      outdir: site,
    })
  }
  return serve({ mounts: { '/': site } })
}
