import assert from 'node:assert/strict'
import { assertAtMost, countCalls } from '../../../support/fixtures/calls.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertNear,
  drawnAt,
  lastMove,
  openSortable,
  slidesEnded,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const LAYOUTS = { column: '', grid: '#root { display: grid; grid-template-columns: repeat(4, 1fr) }' }

/** Opens 10,000 items scrolled to the middle. The page's `takeCounts()` gives the work done on them since it was last called. */
async function openLongList(page, layout) {
  await openSortable(page, '<div id="root"></div>', {
    css: `#root { height: 400px; overflow: auto } ${layout}`,
  })
  await page.evaluate(() => {
    root.innerHTML = Array.from(
      { length: 10_000 },
      (_, n) => `<div id="r${n}" data-kind="item" tabindex="0">${n}</div>`,
    ).join('')
    r5000.scrollIntoView({ block: 'center' })
  })
  await countCalls(page, {
    measured: ['Element.getBoundingClientRect', 'window.getComputedStyle'],
    animated: ['Element.animate'],
    read: ['Element.getAttribute'],
    hitTests: ['Document.elementFromPoint'],
  })
  await page.frames()
}

scenario('setting up touches no item of 10,000', async (page) => {
  await openLongList(page, '')
  const cost = await page.evaluate(() => {
    takeCounts()
    new Dragline.SortableManager('#root', { itemKind: 'item' }).destroy()
    return takeCounts()
  })
  assertAtMost(cost, { measured: 0, animated: 0, read: 5 })
})

for (const [name, layout] of Object.entries(LAYOUTS)) {
  scenario(
    `in a ${name} of 10,000, a drag measures and animates only what is near the view`,
    async (page, t) => {
      await openLongList(page, layout)
      const start = await page.centre('#r5000')
      await page.evaluate(() => takeCounts())
      await page.drag(start, { x: start.x, y: start.y + 12 }, { release: false })
      assertAtMost(await page.evaluate(() => takeCounts()), { measured: 600, animated: 20 })
      await page.mouse.moveBy({ y: 68 })
      await page.frames()
      const cost = await page.evaluate(() => takeCounts())
      t.diagnostic(`one move in a ${name}: ${JSON.stringify(cost)}`)
      assertAtMost(cost, { measured: 400, animated: 100, read: 300, hitTests: 0 })
      await page.mouse.up()
      assert.deepEqual((await lastMove(page)).to, ['#root', layout ? 5008 : 5002])
    },
  )

  scenario(`in a ${name} of 10,000, an arrow key measures only what is near the view`, async (page) => {
    await openLongList(page, layout)
    await keysOn(page, '#r5000', 'Space')
    await page.evaluate(() => takeCounts())
    await page.keyboard.press('ArrowDown')
    assertAtMost(await page.evaluate(() => takeCounts()), { measured: 600, animated: 100, read: 300 })
    await page.keyboard.press('Space')
    assert.deepEqual((await lastMove(page)).to, ['#root', layout ? 5004 : 5001])
  })
}

scenario('a move that passes no row measures two boxes', async (page) => {
  await openLongList(page, '')
  const start = await page.centre('#r5000')
  await page.drag(start, { x: start.x, y: start.y + 80 }, { release: false, steps: 2 })
  await page.evaluate(() => takeCounts())
  await page.mouse.moveBy({ y: 1 })
  await page.frames()
  assertAtMost(await page.evaluate(() => takeCounts()), { measured: 2, animated: 0 })
})

scenario(
  'a long list is not laid out again for each row that is passed',
  { needs: ['cdp'] },
  async (page) => {
    await openLongList(page, '')
    const cdp = await page.cdp()
    await cdp.send('Performance.enable')
    const layouts = async () =>
      (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value
    await page.evaluate(() => manager.update({ autoScroll: false }))
    await page.drag('#r5000', '#r5001', { release: false })
    const before = await layouts()
    for (let row = 0; row < 3; row++) {
      await page.mouse.moveBy({ y: 40 })
      await page.frames()
    }
    assert.equal(await layouts(), before)
    await page.mouse.up()
    assert.deepEqual((await lastMove(page)).to, ['#root', 5004])
  },
)

for (const [name, layout] of Object.entries(LAYOUTS)) {
  scenario(
    `in a ${name} of 10,000, what scrolls into view mid-drag is already in its place`,
    async (page) => {
      await openLongList(page, layout)
      await page.drag('#r5000', '#r5002', { release: false })
      const end = await page.evaluate(() => {
        root.scrollTop += 1480
        return manager.getDrag().point
      })
      await slidesEnded(page)
      const inView = await page.evaluate(({ x, y }) => {
        const ids = [-160, -120, -80, -40, 40, 80].map((by) => document.elementFromPoint(x, y + by).id)
        return ids.map((id) => `#${id}`).join()
      }, end)
      const shown = await drawnAt(page, inView)
      assert.equal(Object.keys(shown).length, 6)
      await page.mouse.up()
      await assertClean(page)
      const landed = await drawnAt(page, inView)
      for (const [id, point] of Object.entries(shown)) assertNear(landed[id], point, `#${id}`)
    },
  )
}

scenario('rows that a filter hides are not slid, nor measured on every move', async (page) => {
  await openLongList(page, '#root > :nth-child(n + 9):not(:nth-child(1000n)) { display: none }')
  await page.evaluate(() => root.scrollTo(0, 0))
  await page.evaluate(() => manager.update({ autoScroll: false }))
  await page.drag('#r6', '#r999', { release: false, steps: 2 })
  assertAtMost(await page.evaluate(() => takeCounts()), { animated: 30 })
  await page.mouse.moveBy({ y: 1 })
  await page.frames()
  assertAtMost(await page.evaluate(() => takeCounts()), { measured: 2 })
  await page.mouse.up()
  assert.deepEqual((await lastMove(page)).to, ['#root', 999])
})
