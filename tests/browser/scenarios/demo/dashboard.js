import assert from 'node:assert/strict'
import { landed, moveByKeys, openDemo, reloadDemo, texts, within } from '../../../support/fixtures/demo.js'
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
const piece = (name) => `.piece[data-id="${name}"]`
const handle = (name) => `[aria-label="Move ${name}"]`

/** The cells that each widget is drawn in, as `x y w h`. */
async function layout(page, section = '#dashboard') {
  await landed(page)
  await slidesEnded(page)
  return page.evaluate((section) => {
    const grid = probe.find(section)
    const { x, y } = grid.getBoundingClientRect()
    const { gridTemplateColumns, gridAutoRows, rowGap } = getComputedStyle(grid)
    const [across, down] = [gridTemplateColumns, gridAutoRows].map(
      (size) => parseFloat(size) + parseFloat(rowGap),
    )
    const cells = (box) => [(box.x - x) / across, (box.y - y) / down, box.width / across, box.height / down]
    return Object.fromEntries(
      [...grid.children].map((child) => [
        child.dataset.id.replace(/#.*/, ' copy'),
        cells(child.getBoundingClientRect()).map(Math.round).join(' '),
      ]),
    )
  }, section)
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
    await dragBy(page, `${widget('Refunds')} h3`, 180, 0)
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
  await dragBy(page, `${widget('Sign-ups')} h3`, 180, 0)
  assert.deepEqual(await layout(page), { ...AT_FIRST, 'Sign-ups': '1 2 1 1', Refunds: '0 2 1 1' })
  await moveByKeys(page, handle('Visits'), 'ArrowRight')
  assert.equal((await layout(page)).Visits, '1 1 2 1')
  await page.screenshot('demo-dashboard')
})

scenario('the locked widget is neither dragged nor pushed', { viewport: TALL }, async (page, t) => {
  await open(page, t)
  await dragBy(page, `${widget('In stock')} h3`, 180, 0)
  assert.deepEqual(await layout(page), AT_FIRST)
  await dragBy(page, `${widget('Orders')} h3`, -180, 0)
  const after = await layout(page)
  assert.deepEqual([after['In stock'], after.Orders], ['0 0 1 1', '0 1 1 1'])
})

scenario(
  'widgets are added, traded and binned, and a reload keeps that',
  { viewport: TALL },
  async (page, t) => {
    await open(page, t)
    await page.drag(piece('Basket'), await within(page, '#dashboard', 0.62, 0.85), { release: false })
    await slidesEnded(page)
    await page.screenshot('demo-dashboard-palette')
    await page.mouse.up()
    assert.deepEqual(await layout(page), { ...AT_FIRST, 'Basket copy': '2 2 1 1' })
    await page.drag(`${widget('Visits')} h3`, '#bin')
    const {
      Visits: _,
      Refunds: __,
      ...changed
    } = { ...AT_FIRST, 'Basket copy': '2 2 1 1', 'Sign-ups': '0 1 1 1' }
    assert.deepEqual(await layout(page), { ...changed, Refunds: '1 1 1 1' })
    await page.drag(`${widget('Refunds')} h3`, await within(page, '#team', 0.88, 0.2))
    for (const _ of ['before a reload', 'after it']) {
      assert.deepEqual(await layout(page), changed)
      assert.deepEqual(await layout(page, '#team'), { 'To do': '0 0 2 1', Refunds: '3 0 1 1' })
      await reloadDemo(page)
    }
  },
)

scenario(
  'the keyboard adds, trades and sorts, and Undo takes each step back',
  { viewport: TALL },
  async (page, t) => {
    const seen = async () => [
      await layout(page),
      await layout(page, '#team'),
      await texts(page, '[data-kind=task]'),
    ]
    await open(page, t)
    const states = [await seen()]
    for (const [selector, ...keys] of [
      [piece('Reviews'), 'ArrowDown'],
      [handle('To do'), 'ArrowUp'],
      ['[data-kind=task]', 'ArrowDown'],
    ]) {
      await moveByKeys(page, selector, ...keys)
      states.push(await seen())
    }
    const [shop, team, tasks] = states.pop()
    assert.deepEqual([Object.keys(shop).length, team, tasks[1]], [8, {}, 'Restock the lamps'])
    while (states.length > 0) {
      await page.evaluate(() => probe.find('#undo').click())
      assert.deepEqual(await seen(), states.pop())
    }
  },
)

scenario('a stored value that is not valid gives the first layout', async (page, t) => {
  await open(page, t)
  const withLayout = (layout) => `{"widgets":[["Orders"],[]],"tasks":[],"layouts":{"4":[${layout},[]]}}`
  for (const stored of [
    '{',
    '{}',
    '7',
    '{"widgets":[["Nothing"],[]]}',
    withLayout('[{"id":"Orders","x":-1}]'),
    withLayout('[null]'),
  ]) {
    await page.evaluate((stored) => localStorage.setItem('dragline-demo:/dashboard/', stored), stored)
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
