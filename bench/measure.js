import { WORK } from './plan.js'

const MOVES = 60
/** Long enough for any library's drop animation. */
const SETTLE_MS = 400
/** The most wall-clock time that one set-up and drag may take. */
export const CAP_MS = 20_000

const FRAME = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))'
const LANDED = `(() => {
  const item = document.getElementById('item-1')
  const list = item.closest('.list')
  return { list: scene.lists.indexOf(list), index: [...list.children].indexOf(item) }
})()`

/**
 * @typedef {{ setUp: number, drag: number }} Cost Milliseconds of the main thread's CPU time.
 * @typedef {{ work: string, size: number, subject: string }} Case
 */

/**
 * One set-up and one drag in a fresh page, or 'capped' if they take too long.
 *
 * @param {import('puppeteer-core').Browser} browser
 * @param {string} url
 * @param {Case} which
 * @returns {Promise<Cost | 'capped'>}
 */
export async function measure(browser, url, which) {
  // A context of its own is a process of its own, so every set-up is a first use.
  const context = await browser.createBrowserContext()
  /** @type {NodeJS.Timeout | undefined} */
  let timer
  try {
    const page = await context.newPage()
    await page.goto(url)
    await page.addScriptTag({ url: `${which.subject}.js` })
    await page.evaluate(`window.scene = subject.build('${WORK[which.work].layout}', ${which.size}); ${FRAME}`)
    /** @type {Promise<'capped'>} */
    const capped = new Promise((done) => {
      timer = setTimeout(done, CAP_MS, 'capped')
    })
    return await Promise.race([setUpAndDrag(page, which), capped])
  } finally {
    clearTimeout(timer)
    await context.close()
  }
}

/**
 * @param {import('puppeteer-core').Page} page
 * @param {Case} which
 */
async function setUpAndDrag(page, { work, size, subject }) {
  const { layout, to, restFrames = 0, isMoved } = WORK[work]
  const from = layout === 'grid' ? { x: 180, y: 18 } : { x: 120, y: 54 }
  const cdp = await page.createCDPSession()
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' })
  /** @param {() => Promise<unknown>} action */
  async function cpuTime(action) {
    const read = async () => (await cdp.send('Performance.getMetrics')).metrics
    const busy = async () => (await read()).find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN
    const before = await busy()
    await action()
    return ((await busy()) - before) * 1000
  }

  await page.mouse.move(from.x, from.y)
  await page.evaluate(FRAME)
  const setUp = await cpuTime(async () => {
    await page.evaluate(`subject.setUp(scene); ${FRAME}`)
    await page.evaluate(FRAME)
  })
  const drag = await cpuTime(async () => {
    await page.mouse.down()
    for (let move = 1; move <= MOVES; move++) {
      await page.mouse.move(
        from.x + ((to.x - from.x) * move) / MOVES,
        from.y + ((to.y - from.y) * move) / MOVES,
      )
      await page.evaluate(FRAME)
    }
    for (let frame = 0; frame < restFrames; frame++) await page.evaluate(FRAME)
    await page.mouse.up()
    await page.evaluate(`new Promise((done) => setTimeout(done, ${SETTLE_MS})).then(() => ${FRAME})`)
  })

  const landed = /** @type {{ list: number, index: number }} */ (await page.evaluate(LANDED))
  if (!isMoved(landed))
    throw new Error(`${subject} left the item at ${JSON.stringify(landed)} (${work}, ${size})`)
  return { setUp, drag }
}
