import assert from 'node:assert/strict'
import {
  A_MOVED,
  assertDrawn,
  assertLayout,
  asText,
  openGrid,
  START,
  setColumns,
  widgets,
} from '../../../support/fixtures/grid.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { dragOver } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const moveA = (page) => keysOn(page, '#a', 'Space', 'ArrowRight', 'ArrowRight', 'Space')

scenario('the first layout is read from CSS, and the page is left as it is', async (page) => {
  const html = 'abcd'.replace(/./g, '<div id="$&" data-id="$&" data-kind="widget" tabindex="0"></div>')
  const css = '#a, #b { grid-column: span 2 } #c { grid-row: span 2 } #d { grid-column: 2 / -1 }'
  await openGrid(page, html, { css })
  await assertLayout(page, START)
  assert.deepEqual(await page.all('#root [style]'), [])
  await moveA(page)
  await assertLayout(page, A_MOVED)
})

const STORED = {
  "gridstack's": [
    [
      { id: 'd', x: 0, y: 0, w: 4, content: 'D' },
      { id: 'c', x: 3, y: 1 },
      { id: 'b', x: 0, y: 1, w: 2 },
      { id: 'a' },
    ],
    'd 0 0 4 1, b 0 1 2 1, a 2 1 1 1, c 3 1 1 1',
  ],
  "react-grid-layout's": [
    [
      { i: 'a', x: 0, y: null, w: 4, h: 1, moved: false },
      { i: 'b', x: 0, y: 0, w: 2, h: 1 },
      { i: 'c', x: 2, y: 0, w: 2, h: 1 },
      { i: 'd', x: 0, y: 1, w: 1, h: 1 },
    ],
    'b 0 0 2 1, c 2 0 2 1, d 0 1 1 1, a 0 2 4 1',
  ],
  "gridstack's, with sizes that are left out as the least,": [
    [
      { id: 'a', x: 0, y: 0, minW: 2, minH: 2 },
      { id: 'b', x: 2, y: 0, w: 2, height: 300 },
      { x: 2, y: 1, w: 2, content: 'It has no id' },
      { id: 'c', x: 2, y: 1, chart: { width: 300 } },
      { id: 'd', x: 0, y: 0, autoPosition: true },
    ],
    'a 0 0 2 2, b 2 0 2 1, c 2 1 1 1, d 3 1 1 1',
  ],
  "gridstack 2's, in strings,": [
    [
      { id: 'a', x: '2', y: '0', width: '2', height: '2' },
      { id: 'b', x: 0, y: 0, width: 2, height: 1.5 },
      { id: 'c', x: 3 },
      { id: 'd', y: 0 },
    ],
    'b 0 0 2 2, a 2 0 2 2, c 0 2 1 1, d 1 2 1 1',
  ],
  'an overlapping, overflowing and incomplete': [
    [
      { id: 'a', x: 3, y: 0, w: 2, h: 1 },
      { id: 'b', x: 3, y: 0, w: 1, h: 1 },
      { id: 'gone', x: 0, y: 0, w: 4, h: 4 },
    ],
    'c 0 0 1 2, a 2 0 2 1, b 3 1 1 1, d 0 2 3 1',
  ],
}

for (const [name, [stored, expected]] of Object.entries(STORED)) {
  scenario(`setLayout takes ${name} layout`, async (page) => {
    await openGrid(page)
    assert.equal(asText(await page.evaluate((stored) => manager.setLayout(stored), stored)), expected)
    await assertLayout(page, expected)
    assert.deepEqual(await page.calls('onLayout'), [])
  })
}

scenario('huge numbers are brought within the grid', { everywhere: true }, async (page) => {
  await openGrid(page, widgets('a 0 0 1 1, b 1 0 1 1'), { config: { compact: false } })
  await page.evaluate(() =>
    manager.setLayout([
      { id: 'a', x: 1e300, y: 1e15, w: 1e9, h: 1 },
      { id: 'b', x: 0, y: Infinity, w: 1, h: 1e9 },
    ]),
  )
  await assertLayout(page, 'b 0 0 1 1000, a 0 1000 4 1')
})

const OWN_CELLS = "given as the entry's own x, y, w and h"

scenario('a layout that is not valid names the entry and the field, and changes nothing', async (page) => {
  await openGrid(page)
  const good = { id: 'a', x: 2, y: 0, w: 2, h: 1 }
  for (const [stored, message] of [
    ['[]', 'layout must be an array, but got "[]"'],
    [[good, null], 'layout[1] must be an object, but got null'],
    [[{ x: 0 }, { x: 1 }], 'layout[0].id must be a string or a number, but got undefined'],
    [[good, good], 'layout[1].id must be unlike the other ids, but got "a"'],
    [[good, { id: 'b', x: -1 }], 'layout[1].x must be a whole number, 0 or more, but got -1'],
    [[good, { id: 'b', y: 'two' }], 'layout[1].y must be a whole number, 0 or more, but got "two"'],
    [[good, { id: 'b', h: 0 }], 'layout[1].h must be a whole number, 1 or more, but got 0'],
    [[good, { id: {} }], 'layout[1].id must be a string or a number, but got {}'],
    [
      { lg: [], sm: [] },
      'layout must be the array of one breakpoint (choose which, as in layouts.lg), but got {"lg":[],"sm":[]}',
    ],
    [
      [good, { id: 'b', gridPos: { x: 2, w: 2 } }],
      `layout[1].gridPos must be ${OWN_CELLS}, but got {"x":2,"w":2}`,
    ],
    [[good, { id: 'b', x: 0, y: 0, cols: 2, rows: 2 }], `layout[1].cols must be ${OWN_CELLS}, but got 2`],
    [[good, { id: 'b', col: 1, row: 1, size_x: 2 }], `layout[1].col must be ${OWN_CELLS}, but got 1`],
    [[good, { id: 'b', x: 0, y: 0, size: { w: 2 } }], `layout[1].size must be ${OWN_CELLS}, but got {"w":2}`],
  ]) {
    const thrown = await page.evaluate((stored) => {
      try {
        manager.setLayout(stored)
      } catch (error) {
        return error.message
      }
    }, stored)
    assert.equal(thrown, `Dragline: ${message}`)
  }
  await assertLayout(page, START)
})

for (const controlled of [false, true]) {
  scenario(
    `the layout is fitted to fewer columns, and returns with them${controlled ? ', when controlled' : ''}`,
    async (page) => {
      await openGrid(page, undefined, {
        config: { controlled },
        css: '@container (width < 500px) { #root { grid-template-columns: 90px 90px; width: 190px } } body { container-type: inline-size }',
      })
      await page.evaluate(() => document.body.style.setProperty('width', '400px'))
      await page.waitFor(() => probe.box('#b').x === 100)
      await assertLayout(page, 'a 0 0 2 1, b 0 1 2 1, c 0 2 1 2, d 0 4 2 1')
      await setColumns(page, 1)
      await assertLayout(page, 'a 0 0 1 1, b 0 1 1 1, c 0 2 1 2, d 0 4 1 1')
      await setColumns(page, 4)
      await assertLayout(page, START)
      assert.deepEqual(await page.calls('onLayout'), [])
    },
  )
}

scenario('a wide layout that is set on a narrow grid appears when there is room', async (page) => {
  await openGrid(page)
  const wide = await page.evaluate(() => manager.getLayout())
  await moveA(page)
  await setColumns(page, 1)
  await page.evaluate((wide) => manager.setLayout(wide), wide)
  await setColumns(page, 4)
  await assertLayout(page, START)
})

scenario('widgets are added and removed between drags and during one', async (page) => {
  await openGrid(page)
  await page.evaluate(() => probe.find('#b').remove())
  await assertLayout(page, 'a 0 0 2 1, c 0 1 1 2, d 1 1 3 1')
  await dragOver(page, '#a', { x: 395, y: 145 })
  await page.evaluate(() => {
    probe.find('#c').remove()
    root.insertAdjacentHTML('beforeend', '<div id="e" data-id="e" data-kind="widget"></div>')
  })
  await assertDrawn(page, 'e 2 1 1 1, d 1 2 3 1', '[data-id]:not(#a)')
  assert.equal((await page.box('#a')).x, 300)
  await page.mouse.up()
  await assertLayout(page, 'a 2 0 2 1, e 2 1 1 1, d 1 2 3 1')

  await dragOver(page, '#a', { x: 195, y: 145 })
  await page.evaluate(() => probe.find('#a').remove())
  await assertLayout(page, 'e 2 0 1 1, d 1 1 3 1')
  await page.mouse.up()
  assert.equal((await page.calls('onLayout')).length, 1)
})

for (const controlled of [false, true]) {
  scenario(
    `a layout holds while it is saved, and goes back if that fails${controlled ? ', when controlled' : ''}`,
    async (page) => {
      await openGrid(page, undefined, { config: { controlled } })
      await page.evaluate(() => {
        window.failures = []
        callbacks.onLayout = () => new Promise((_, reject) => failures.push(reject))
      })
      await moveA(page)
      await keysOn(page, '#c', 'Space', 'Shift+ArrowUp', 'Space')
      const both = A_MOVED.replace('c 0 0 1 2', 'c 0 0 1 1')
      await page.evaluate(() => failures[0]())
      await assertLayout(page, both)
      await page.evaluate(() => failures[1]())
      await assertLayout(page, START)
    },
  )
}

scenario('a controlled grid writes nothing, and goes back if the host renders nothing', async (page) => {
  await openGrid(page, undefined, { config: { controlled: true } })
  const markup = () => page.evaluate(() => [...root.children].map(({ id, style }) => id + style.gridArea))
  const before = await markup()
  await page.drag('#a', { x: 395, y: 145 })
  assert.equal(asText((await page.waitForCall('onLayout'))[1]), A_MOVED)
  await page.waitFor(() => manager.getLayout()[0].id === 'a')
  await assertLayout(page, START)
  assert.deepEqual(await markup(), before)
})

scenario('destroying the manager in a drag leaves the page as it was', async (page) => {
  await openGrid(page)
  await dragOver(page, '#a', { x: 395, y: 145 })
  await page.evaluate(() => manager.destroy())
  await assertDrawn(page, START, '*')
  assert.deepEqual(await page.evaluate(() => [document.getAnimations().length, manager.getLayout()]), [0, []])
})

scenario('a widget that the browser placed keeps its column when others go', async (page) => {
  await openGrid(page, widgets('a 0 0 2 1, b 2 0 2 1'))
  await page.evaluate(() =>
    root.insertAdjacentHTML('beforeend', '<div data-id="e" data-kind="widget"></div>'),
  )
  await page.evaluate(() => probe.find('#b').remove())
  await assertLayout(page, 'a 0 0 2 1, e 0 1 1 1')
})

scenario('a layout that is set as the manager is made does not slide', async (page) => {
  await openGrid(page, widgets('a 0 0 2 1'))
  const slides = await page.evaluate(() => {
    manager.destroy()
    new DraglineGrid.GridManager(root, { itemKind: 'widget' }).setLayout([{ id: 'a', x: 2, y: 0, w: 2 }])
    return document.getAnimations().length
  })
  assert.equal(slides, 0)
  await assertDrawn(page, 'a 2 0 2 1')
})
