import assert from 'node:assert/strict'
import { landed, moveByKeys, openDemo, reloadDemo } from '../../../support/fixtures/demo.js'
import { slidesEnded } from '../../../support/fixtures/grid.js'
import { waitForFocus } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const TALL = { width: 800, height: 900 }
const AT_FIRST = {
  'In stock': '0 0 1 1',
  Orders: '1 0 1 1',
  Revenue: '2 0 2 2',
  Visits: '0 1 2 1',
  'Sign-ups': '0 2 1 1',
  Refunds: '1 2 1 1',
}

const widget = (name) => `.widget[data-id="${name}"]`
const handle = (name) => `[aria-label="Move ${name}"]`

/** The cells that each widget is drawn in, as `x y w h`. */
async function layout(page) {
  await landed(page)
  await slidesEnded(page)
  return page.evaluate(() => {
    const grid = probe.find('#dashboard')
    const { x, y } = grid.getBoundingClientRect()
    const { gridTemplateColumns, gridAutoRows, rowGap } = getComputedStyle(grid)
    const [across, down] = [gridTemplateColumns, gridAutoRows].map(
      (size) => parseFloat(size) + parseFloat(rowGap),
    )
    const cells = (box) => [(box.x - x) / across, (box.y - y) / down, box.width / across, box.height / down]
    return Object.fromEntries(
      [...grid.children].map((child) => [
        child.dataset.id,
        cells(child.getBoundingClientRect()).map(Math.round).join(' '),
      ]),
    )
  })
}

async function open(page, t) {
  await openDemo(page, t, '/dashboard/')
  // An earlier scenario's server may have had the same port, and so the same storage.
  await page.evaluate(() => localStorage.clear())
  await reloadDemo(page)
}

async function dragBy(page, selector, x, y) {
  const from = await page.centre(selector)
  await page.drag(from, { x: from.x + x, y: from.y + y })
}

scenario(
  'the mouse moves and resizes widgets, a reload keeps them and Reset does not',
  { viewport: TALL },
  async (page, t) => {
    await open(page, t)
    assert.deepEqual(await layout(page), AT_FIRST)
    await dragBy(page, `${widget('Refunds')} h2`, 180, 0)
    await layout(page)
    await dragBy(page, `${widget('Refunds')} [data-resize]`, 180, 130)
    const changed = { ...AT_FIRST, Refunds: '2 2 2 2' }
    assert.deepEqual(await layout(page), changed)
    await reloadDemo(page)
    assert.deepEqual(await layout(page), changed)
    await page.mouse.click('#start-over')
    assert.deepEqual(await layout(page), AT_FIRST)
    await reloadDemo(page)
    assert.deepEqual(await layout(page), AT_FIRST)
  },
)

scenario('the keyboard moves a widget, and resizes one down to its limit', async (page, t) => {
  await open(page, t)
  await moveByKeys(page, handle('Refunds'), 'ArrowRight', 'ArrowRight')
  await moveByKeys(page, handle('Revenue'), 'Shift+ArrowLeft', 'Shift+ArrowUp')
  assert.deepEqual(await layout(page), { ...AT_FIRST, Revenue: '2 0 2 1', Refunds: '3 1 1 1' })
  await waitForFocus(page, handle('Revenue'))
})

scenario('widgets swap, and a sideways key keeps the row', { viewport: TALL }, async (page, t) => {
  await open(page, t)
  await dragBy(page, `${widget('Sign-ups')} h2`, 180, 0)
  assert.deepEqual(await layout(page), { ...AT_FIRST, 'Sign-ups': '1 2 1 1', Refunds: '0 2 1 1' })
  await moveByKeys(page, handle('Visits'), 'ArrowRight')
  assert.equal((await layout(page)).Visits, '1 1 2 1')
  await page.screenshot('demo-dashboard')
})

scenario('the locked widget is neither dragged nor pushed', { viewport: TALL }, async (page, t) => {
  await open(page, t)
  await dragBy(page, `${widget('In stock')} h2`, 180, 0)
  assert.deepEqual(await layout(page), AT_FIRST)
  await dragBy(page, `${widget('Orders')} h2`, -180, 0)
  const after = await layout(page)
  assert.deepEqual([after['In stock'], after.Orders], ['0 0 1 1', '0 1 1 1'])
})

scenario('widgets are added and removed, and a reload keeps that', { viewport: TALL }, async (page, t) => {
  await open(page, t)
  await page.mouse.click('#add')
  assert.deepEqual(await layout(page), { ...AT_FIRST, Basket: '2 2 1 1' })
  await page.mouse.click('[aria-label="Remove Visits"]')
  const { Visits: _, ...changed } = {
    ...AT_FIRST,
    Basket: '2 2 1 1',
    'Sign-ups': '0 1 1 1',
    Refunds: '1 1 1 1',
  }
  assert.deepEqual(await layout(page), changed)
  await waitForFocus(page, '#add')
  await reloadDemo(page)
  assert.deepEqual(await layout(page), changed)
  await page.evaluate(() => probe.find('#add').focus())
  await page.keyboard.press('Enter', { times: 5 })
  assert.equal(Object.keys(await layout(page)).length, 9)
})

scenario('a stored value that is not valid gives the first layout', async (page, t) => {
  await open(page, t)
  for (const [widgets, stored] of [
    ['{', '{'],
    ['"Orders"', '{}'],
    ['null', '[{"id":"Orders","x":-1}]'],
    ['7', '[null]'],
  ]) {
    await page.evaluate(
      (widgets, stored) => {
        localStorage.setItem('dragline-dashboard:widgets', widgets)
        localStorage.setItem('dragline-dashboard:4', stored)
      },
      widgets,
      stored,
    )
    await reloadDemo(page)
    assert.deepEqual(await layout(page), AT_FIRST, stored)
  }
  await page.evaluate(() => localStorage.clear())
})

scenario(
  "a phone's layout is kept apart from the wide one",
  { needs: ['cdp'], viewport: TALL },
  async (page, t) => {
    const session = await page.cdp()
    async function layoutAt(width) {
      await session.send('Emulation.setDeviceMetricsOverride', {
        ...TALL,
        width,
        deviceScaleFactor: 1,
        mobile: false,
      })
      await page.waitFor((width) => innerWidth === width, width)
      await page.frames()
      return layout(page)
    }
    await open(page, t)
    await layoutAt(360)
    await moveByKeys(page, handle('Orders'), 'Shift+ArrowDown')
    const narrow = await layout(page)
    assert.equal(narrow.Orders, '1 0 1 2')
    assert.deepEqual(await layoutAt(800), AT_FIRST)
    assert.deepEqual(await layoutAt(360), narrow)
    await reloadDemo(page)
    assert.deepEqual(await layout(page), narrow)
  },
)

scenario(
  'a finger resizes and moves a widget on a phone',
  { needs: ['touch'], viewport: { width: 360, height: 900 } },
  async (page, t) => {
    async function swipeBy(selector, x, y) {
      const from = await page.centre(selector)
      await page.touch.swipe(from, { x: from.x + x, y: from.y + y })
      return layout(page)
    }
    await open(page, t)
    assert.equal((await swipeBy(`${widget('Revenue')} [data-resize]`, 0, -130)).Revenue, '0 1 2 1')
    assert.equal((await swipeBy(handle('Visits'), 0, -130)).Visits, '0 1 2 1')
  },
)
