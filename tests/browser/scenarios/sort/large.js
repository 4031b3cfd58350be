import assert from 'node:assert/strict'
import { assertAtMost, countCalls, countRendering } from '../../../support/fixtures/calls.js'
import {
  assertClean,
  assertNear,
  board,
  items,
  lastMove,
  list,
  openSortable,
  slidesEnded,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const GRID = '#root { display: grid; grid-template-columns: repeat(4, 1fr) }'

/** Fills a list with 6,000 rows, with `#r3000` in mid-view. Every `every`th of the first 4,000 is selected. */
async function addRows(page, selector, every) {
  await page.evaluate(
    (selector, every) => {
      const mark = (n) => (every > 0 && n < 4000 && n % every === 0 ? 'data-selected' : '')
      probe.find(selector).innerHTML = Array.from(
        { length: 6000 },
        (_, n) => `<div id="r${n}" data-kind="item" ${mark(n)}>${n}</div>`,
      ).join('')
      r3000.scrollIntoView({ block: 'center' })
    },
    selector,
    every,
  )
  await page.frames()
}

async function openRows(page, { every = 0, css = '', config } = {}) {
  await openSortable(page, '<div id="root"></div>', {
    css: `#root { height: 400px; overflow: auto } ${css}`,
    config: { autoScroll: false, ...config },
  })
  await addRows(page, '#root', every)
}

/** Where each row that is not selected is drawn, of those in view. */
const rowsInView = (page) =>
  page.evaluate(() => {
    const view = root.getBoundingClientRect()
    const rows = [...root.querySelectorAll('[id]:not([data-selected])')]
    const boxes = rows.map((row) => [row.id, row.getBoundingClientRect()])
    const seen = boxes.filter(([, { top, bottom }]) => bottom > view.top + 2 && top < view.bottom - 2)
    return Object.fromEntries(seen.map(([id, { x, y }]) => [id, { x, y }]))
  })

async function assertDropsAsShown(page) {
  await slidesEnded(page)
  const shown = await rowsInView(page)
  await page.mouse.up()
  await assertClean(page)
  const landed = await rowsInView(page)
  assert.deepEqual(Object.keys(shown), Object.keys(landed))
  for (const [id, point] of Object.entries(shown)) assertNear(landed[id], point, `#${id}`)
}

for (const [name, options, limits] of [
  ['in a column', {}, { boxes: 600, animations: 100 }],
  ['with no preview', { config: { preview: false } }, { animations: 200 }],
]) {
  scenario(`with 2,000 rows selected ${name}, a move slides only what can be seen`, async (page) => {
    await openRows(page, { every: 2, ...options })
    const start = await page.centre('#r3000')
    await page.drag(start, { x: start.x, y: start.y + 12 }, { release: false })
    const take = await countCalls(page)
    await page.mouse.moveBy({ y: 110 })
    await page.frames()
    assertAtMost(await take(), limits)
    await assertDropsAsShown(page)
  })
}

scenario('with 2,000 tiles selected, the grid slides only what can be seen', async (page) => {
  await openRows(page, { every: 2, css: GRID })
  const start = await page.centre('#r3000')
  const take = await countCalls(page)
  await page.drag(start, { x: start.x, y: start.y + 120 }, { release: false })
  // Each selected tile is hidden by an animation too.
  assertAtMost(await take(), { animations: 2000 + 1000 })
  await assertDropsAsShown(page)
})

scenario('a list that loses a large selection shows the rows that come from far away', async (page) => {
  await openSortable(page, board(list('one', ''), list('two', items('x'))), {
    css: '#one { height: 400px; overflow: auto }',
    config: { autoScroll: false },
  })
  await addRows(page, '#one', 4)
  const home = await page.centre('#r3000')
  await page.drag(home, '#x', { release: false })
  await slidesEnded(page)
  // 3,000 of the first 4,000 rows stay.
  assertNear(await page.centre('#r4000'), home, '#r4000')
  assertNear(await page.centre('#r3995'), { x: home.x, y: home.y - 160 }, '#r3995')
})

scenario('picking up 2,000 rows has styles worked out a few times', { needs: ['cdp'] }, async (page) => {
  await openRows(page, { every: 2 })
  const start = await page.centre('#r3000')
  const since = await countRendering(page)
  await page.drag(start, { x: start.x, y: start.y + 12 }, { release: false })
  assertAtMost(await since(), { restyles: 100 })
})

scenario('a long list is not laid out again as the gap passes home', { needs: ['cdp'] }, async (page) => {
  await openRows(page)
  const home = await page.centre('#r3000')
  await page.drag(home, '#r3002', { release: false })
  const since = await countRendering(page)
  for (const y of [home.y, home.y - 80]) {
    await page.mouse.move({ x: home.x, y })
    await slidesEnded(page)
  }
  assertAtMost(await since(), { layouts: 0 })
  await page.mouse.up()
  assert.deepEqual((await lastMove(page)).to, ['#root', 2998])
})

scenario('a long list is laid out once for each batch that scrolls in', { needs: ['cdp'] }, async (page) => {
  await openRows(page, { config: { animation: 0 } })
  await page.drag('#r3000', '#r3002', { release: false })
  const since = await countRendering(page)
  // Five batches of 16 rows come, and as many go.
  for (let step = 0; step < 80; step++) {
    await page.evaluate(() => root.scrollBy(0, 40))
    await page.frames()
  }
  assertAtMost(await since(), { layouts: 7 })
})
