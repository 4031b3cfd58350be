import assert from 'node:assert/strict'
import { assertAtMost, countRendering } from '../../../support/fixtures/calls.js'
import {
  A_MOVED,
  assertDrawn,
  assertLayout,
  asText,
  cell,
  openGrid,
  START,
  widgets,
} from '../../../support/fixtures/grid.js'
import { keysOn, spoken, waitForFocus } from '../../../support/fixtures/inputs.js'
import { dragOver, INPUTS } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const A_GROWN = 'a 0 0 3 2, c 0 2 1 2, b 2 2 2 1, d 1 3 3 1'

const PEN = {
  name: 'pen',
  needs: ['pen'],
  async carry(page, { from, to }) {
    await page.pen.press(from)
    if (from === '#a') await page.waitFor(() => manager.isDragging())
    await page.pen.move(to, { steps: 3 })
    return () => page.pen.up()
  },
}
const FINGER_ON_HANDLE = {
  name: 'touch',
  needs: ['touch'],
  async carry(page, { from, to }) {
    const finger = await page.touch.press(from)
    await finger.move(to, { steps: 3 })
    return () => finger.up()
  },
}

for (const input of [...INPUTS, PEN]) {
  scenario(`a widget is moved by ${input.name}`, { needs: input.needs, everywhere: true }, async (page) => {
    await openGrid(page)
    await (await input.carry(page, { from: '#a', to: { x: 395, y: 145 }, keys: 'Right Right' }))()
    await assertLayout(page, A_MOVED)
    const [, layout, change] = await page.waitForCall('onLayout')
    assert.equal(asText(layout), A_MOVED)
    const [from, to] = [0, 2].map((x) => ({ x, y: 0, w: 2, h: 1 }))
    assert.deepEqual(change, { type: 'move', element: '#a', id: 'a', from, to, columns: 4 })
    assert.deepEqual(await page.all('#root > *'), ['#c', '#a', '#b', '#d'])
  })
}

for (const input of [INPUTS[0], FINGER_ON_HANDLE, PEN, INPUTS[3]]) {
  scenario(`a widget is resized by ${input.name}`, { needs: input.needs }, async (page) => {
    await openGrid(page)
    await (await input.carry(page, { from: '#a [data-resize=se]', to: { x: 380, y: 280 } }))()
    await assertLayout(page, A_GROWN)
    assert.equal((await page.waitForCall('onLayout'))[2].type, 'resize')
  })
}

scenario('a tap inside a widget shrinks it', async (page) => {
  await openGrid(page, undefined, { config: { tapToMove: true } })
  await page.mouse.click('#d [data-resize=se]')
  await page.mouse.click(cell(2, 1))
  await assertLayout(page, START.replace('d 1 1 3', 'd 1 1 2'))
})

scenario(
  'Shift with an arrow resizes, each step is announced in cells, and the focus stays',
  async (page) => {
    await openGrid(page)
    await keysOn(page, '#a', 'Space')
    await page.waitFor(() => probe.find('[aria-live]').textContent)
    assert.match((await spoken(page)).join(), /^Picked up a, column 1, row 1, 2 wide, 1 high\. .*Shift/)
    await page.keyboard.press('Shift+ArrowRight')
    await page.keyboard.press('Shift+ArrowDown')
    assert.deepEqual(await spoken(page), ['a, column 1, row 1, 3 wide, 2 high'])
    await page.keyboard.press('Space')
    await assertLayout(page, A_GROWN)
    assert.deepEqual(await spoken(page), ['Dropped a, column 1, row 1, 3 wide, 2 high.'])

    await page.keyboard.press('Space')
    await page.keyboard.press('ArrowDown', { times: 9 })
    await page.keyboard.press('Space')
    await assertLayout(page, 'c 0 0 1 2, b 2 0 2 1, d 1 1 3 1, a 0 2 3 2')
    await waitForFocus(page, '#a')
  },
)

scenario(
  'a placeholder shows the cells, the widget stays under the pointer, and coming back changes nothing',
  async (page) => {
    await openGrid(page)
    await dragOver(page, { x: 200, y: 150 }, { x: 380, y: 170 })
    await assertDrawn(page, 'placeholder 2 0 2 1', '[data-drop-placeholder]')
    await assertDrawn(page, 'c 0 0 1 2, b 2 1 2 1, d 1 2 3 1', '[data-id]:not(#a)')
    const { x, y } = await page.box('#a')
    assert.deepEqual(
      [x, y, await page.evaluate(() => manager.getDrag().to)],
      [280, 120, { x: 2, y: 0, w: 2, h: 1 }],
    )
    await page.screenshot('grid-move')
    for (const to of [cell(3, 3), cell(0, 2), { x: 200, y: 150 }]) await page.mouse.move(to, { steps: 3 })
    await page.mouse.up()
    await assertLayout(page, START)
    assert.deepEqual(await page.calls('onLayout', 'onDragEnd'), [['onDragEnd', null]])
  },
)

scenario('a resized edge follows the pointer up to the limits, and Escape puts all back', async (page) => {
  await openGrid(page, widgets(START, { attributes: { d: 'data-min-w="2" data-max-h="2"' } }))
  await dragOver(page, '#d [data-resize=nw]', { x: 480, y: 20 })
  await assertDrawn(page, 'placeholder 2 1 2 2', '[data-drop-placeholder]')
  await page.mouse.move({ x: 238, y: 188 })
  await page.frames()
  assert.deepEqual(await page.box('#d'), { x: 230, y: 180, width: 260, height: 110 })
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await assertLayout(page, START)
})

scenario('a locked widget is not dragged, pushed or grown over', async (page) => {
  await openGrid(page, widgets(START, { attributes: { b: 'data-locked' } }))
  await page.drag('#b', cell(0, 0))
  await page.drag('#a [data-resize=se]', { x: 480, y: 180 })
  await assertLayout(page, START)
  await page.drag('#a', { x: 395, y: 145 })
  await assertLayout(page, 'c 0 0 1 2, b 2 0 2 1, a 2 1 2 1, d 1 2 3 1')
})

scenario('without compacting, a widget stays where it is put', async (page) => {
  await openGrid(page, undefined, { config: { compact: false, autoScroll: false } })
  await page.drag('#b', { x: 395, y: 445 })
  await assertLayout(page, 'a 0 0 2 1, c 0 1 1 2, d 1 1 3 1, b 2 3 2 1')
})

scenario('canDrop refuses a layout, for the pointer and the keys', async (page) => {
  await openGrid(page)
  await page.evaluate(() => {
    callbacks.canDrop = (_, { to }) => to.x !== 1
  })
  await dragOver(page, '#a', { x: 295, y: 145 })
  await page.waitFor(() => root.hasAttribute('data-refused'))
  await page.mouse.up()
  await assertLayout(page, START)
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
  await assertLayout(page, A_MOVED)
})

for (const [name, css, by, key] of [
  ['right to left', '#root { direction: rtl }', -200, 'ArrowLeft'],
  ['a scaled container', '#root { scale: 0.5 }', 100, 'ArrowRight'],
]) {
  scenario(`widgets move in ${name}`, async (page) => {
    await openGrid(page, undefined, { css })
    const [from, before] = [await page.centre('#a'), await page.box('#a')]
    await dragOver(page, from, { x: from.x + by * 0.9, y: from.y })
    await page.frames()
    assert.ok(Math.abs((await page.box('#a')).x - before.x - by * 0.9) < 1)
    await page.mouse.up()
    await assertLayout(page, A_MOVED)
    await page.evaluate(() =>
      manager.setLayout([
        { id: 'a', x: 0, y: 0, w: 2 },
        { id: 'b', x: 2, y: 0, w: 2 },
        { id: 'c', x: 0, y: 1, h: 2 },
        { id: 'd', x: 1, y: 1, w: 3 },
      ]),
    )
    await keysOn(page, '#a', 'Space', key, key, 'Space')
    await assertLayout(page, A_MOVED)
  })
}

scenario('unequal columns are aimed at where they are', async (page) => {
  await openGrid(page, widgets('a 0 0 1 1'), {
    css: '#root { grid-template-columns: [start] 60px 240px [side] 70px }',
  })
  for (const [by, x] of [
    [20, 0],
    [50, 1],
    [150, 2],
  ]) {
    const from = await page.centre('#a')
    await page.drag(from, { x: from.x + by, y: from.y })
    assert.equal(await page.evaluate(() => manager.getLayout()[0].x), x)
    await page.waitFor(() => document.getAnimations().length === 0)
  }
})

scenario('the page scrolls and the grid grows as a widget goes down', async (page) => {
  await openGrid(page, undefined, { config: { compact: false, scrollSpeed: 40 } })
  await dragOver(page, '#b', { x: 395, y: 590 })
  await page.waitFor(() => manager.getDrag().to.y >= 12)
  await page.mouse.move({ x: 395, y: 300 })
  await page.frames(2)
  assert.ok(Math.abs((await page.centre('#b')).y - 300) < 1)
  await page.mouse.up()
  assert.ok((await page.waitForCall('onLayout'))[2].to.y >= 9)
})

scenario("a widget's field, frame and list keep working", async (page) => {
  const content = {
    a: '<input id="field" size="5"> <iframe width="40" height="30" srcdoc="Frame" onload="window.loads = (window.loads ?? 0) + 1"></iframe>',
    c: '<div id="list" style="padding-top: 20px"><p id="one" data-kind="row">One</p><p id="two" data-kind="row">Two</p></div>',
  }
  await openGrid(page, widgets(START, { content }))
  await page.waitFor(() => window.loads === 1)
  await page.evaluate(() => void new Dragline.SortableManager('#list', { itemKind: 'row' }))
  await page.mouse.click('#field')
  await page.keyboard.type('a b')
  await page.drag('#one', { x: 140, y: 290 })
  assert.deepEqual(await page.all('#list > *'), ['#two', '#one'])
  await keysOn(page, '#a', 'Space', 'ArrowDown', 'ArrowDown', 'Space')
  await assertLayout(page, 'c 0 0 1 2, b 2 0 2 1, d 1 1 3 1, a 0 2 2 1')
  assert.deepEqual(await page.evaluate(() => [loads, probe.find('#field').value]), [1, 'a b'])
})

scenario(
  'a drop that reorders many elements lays the grid out a few times',
  { needs: ['cdp'] },
  async (page) => {
    const many = Array.from({ length: 120 }, (_, nth) => `w${nth} ${nth % 4} ${Math.floor(nth / 4)} 1 1`)
    await openGrid(page, widgets(many.join(', ')), { config: { animation: 0 } })
    await dragOver(page, '#w0', cell(2, 0))
    const rendering = await countRendering(page)
    await page.mouse.up()
    await page.waitForCall('onLayout')
    assertAtMost(await rendering(), { layouts: 8 })
  },
)
