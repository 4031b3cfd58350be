// One sample in Chromium: the CPU time of the page's main thread, in milliseconds.

import { gesture } from './gesture.js'
import { WORK } from './plan.js'

/** The most wall-clock time that one set-up and drag may take. */
const CAP_MS = 14_000
/** Holds little more than the tasks, so that tracing costs the page little. */
const TASKS = 'disabled-by-default-devtools.timeline'

/**
 * One set-up and one drag in a fresh page. Now and then the driver stalls, whatever the subject, so a sample that is
 * capped is taken once more.
 *
 * @type {typeof sample}
 */
export async function measureCpuTime(browser, url, which) {
  const first = await sample(browser, url, which)
  return first === 'capped' ? sample(browser, url, which) : first
}

/**
 * @param {import('puppeteer-core').Browser} browser
 * @param {string} url
 * @param {import('./plan.js').Case} which
 * @returns {Promise<import('./results.js').Sample>}
 */
async function sample(browser, url, which) {
  // A context of its own is a process of its own, so every set-up is a first use.
  const context = await browser.createBrowserContext()
  const page = await context.newPage()
  /** @type {NodeJS.Timeout | undefined} */
  let timer
  try {
    const { isTouch } = WORK[which.work]
    if (isTouch) await page.setViewport({ width: 1000, height: 800, hasTouch: true })
    await page.goto(`${url}/${which.subject}/`)
    const steps = gesture(isTouch ? fingerOn(page) : driverOf(page), which)
    await steps.build()
    await page.emulateCPUThrottling(WORK[which.work].slowdown ?? null)
    const cpuTime = await stopwatch(page)
    /** @type {Promise<'capped'>} */
    const capped = new Promise((done) => {
      timer = setTimeout(done, CAP_MS, 'capped')
    })
    const prepare = async () => ({ setUp: await cpuTime(steps.setUp), hover: await cpuTime(steps.hover) })
    const before = await Promise.race([prepare(), capped])
    if (before === 'capped') return before

    await page.tracing.start({ categories: ['-*', TASKS] })
    const drag = async () => {
      const pickUp = await cpuTime(steps.pickUp)
      const carry = await cpuTime(steps.carry)
      const drop = await cpuTime(steps.drop)
      return { ...before, pickUp, drop, drag: before.hover + pickUp + carry + drop }
    }
    const costs = await Promise.race([drag(), capped])
    const trace = await page.tracing.stop()
    if (costs === 'capped') return costs
    await steps.assertMoved()
    await steps.goBack()
    const second = await drag()
    const again = { secondPickUp: second.pickUp, secondDrag: second.drag - before.hover }
    return { ...costs, ...again, longestTask: longestTask(new TextDecoder().decode(trace), page.url()) }
  } finally {
    clearTimeout(timer)
    await context.close()
  }
}

/** @type {(page: import('puppeteer-core').Page) => import('./gesture.js').Driver} */
const driverOf = (page) => ({
  evaluate: (expression) => page.evaluate(expression),
  mouseMove: ({ x, y }) => page.mouse.move(x, y),
  mouseDown: () => page.mouse.down(),
  mouseUp: () => page.mouse.up(),
})

/** @type {typeof driverOf} A finger sends nothing until it is down. */
function fingerOn(page) {
  /** @type {import('puppeteer-core').TouchHandle | undefined} */
  let finger
  let point = { x: 0, y: 0 }
  return {
    ...driverOf(page),
    async mouseMove(to) {
      point = to
      await finger?.move(to.x, to.y)
    },
    async mouseDown() {
      finger = await page.touchscreen.touchStart(point.x, point.y)
    },
    async mouseUp() {
      await finger?.end()
      finger = undefined
    },
  }
}

/** @param {import('puppeteer-core').Page} page */
async function stopwatch(page) {
  const cdp = await page.createCDPSession()
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' })
  const read = async () => (await cdp.send('Performance.getMetrics')).metrics
  const busy = async () => (await read()).find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN
  return async (/** @type {() => Promise<void>} */ step) => {
    const before = await busy()
    await step()
    return ((await busy()) - before) * 1000
  }
}

/** @type {(trace: string, url: string) => number} Of the main thread of the page at `url`. */
function longestTask(trace, url) {
  /** @type {{ name: string, pid: number, tid: number, tdur?: number, args: any }[]} */
  const events = JSON.parse(trace).traceEvents
  /** @type {{ url: string, processId: number }[]} */
  const frames = events.flatMap(({ args }) => args?.data?.frames ?? [])
  const pid = frames.find((frame) => frame.url === url)?.processId
  const tid = events.find((event) => event.pid === pid && event.args?.name === 'CrRendererMain')?.tid
  const tasks = events.filter((event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid)
  if (tasks.length === 0) throw new Error(`The trace has no task of ${url}`)
  return Math.max(...tasks.map(({ tdur = 0 }) => tdur)) / 1000
}
