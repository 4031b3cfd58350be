// Keys and screen readers reach every place, and are told when they cannot.

import assert from 'node:assert/strict'
import { openBoard } from '../../../support/fixtures/board.js'
import { assertSettled, notes, openCanvas } from '../../../support/fixtures/canvas.js'
import { assertLayout, openGrid, START } from '../../../support/fixtures/grid.js'
import { assertHovered, keysOn, openRows, spoken, waitForFocus } from '../../../support/fixtures/inputs.js'
import { assertOrder, items, list, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const index = (page) => page.evaluate(() => manager.getDrag().to.index)
const rows = (count) => items(Array.from({ length: count }, (_, nth) => `r${nth}`).join(' '))
const SCROLLER = '#one { height: 200px; overflow: auto } [data-kind=item] { height: 40px; margin: 0 }'

async function assertInView(page, scroller) {
  const [{ y }, box] = [await page.evaluate(() => manager.getDrag().point), await page.box(scroller)]
  assert.ok(y > box.y && y < box.y + box.height, `the place is at ${y}`)
}

scenario(
  'Home, End, PageUp and PageDown move a row, and its place is in view',
  { everywhere: true },
  async (page) => {
    await openSortable(page, `<div id="root">${list('one', rows(40))}</div>`, { css: SCROLLER })
    await page.evaluate(() => manager.pickUp(r1))
    const reached = []
    for (const key of ['PageDown', 'End', 'PageUp', 'Home']) {
      await page.keyboard.press(key)
      await assertInView(page, '#one')
      reached.push(await index(page))
    }
    assert.ok(reached[0] >= 4 && reached[0] <= 7 && reached[2] >= 33 && reached[2] <= 36, `${reached}`)
    assert.deepEqual([reached[1], reached[3]], [39, 0])
  },
)

scenario('End goes to the last place that canDrop allows', async (page) => {
  await openSortable(page, `<div id="root">${list('one', rows(9))}</div>`)
  await page.evaluate(
    () => Object.assign(callbacks, { canDrop: ({ to }) => to.index < 6 }) && manager.pickUp(r1),
  )
  await page.keyboard.press('End')
  assert.equal(await index(page), 5)
})

scenario('Home and End move a widget, and an arrow that cannot is announced', async (page) => {
  await openGrid(page)
  await keysOn(page, '#a', 'Space', 'ArrowLeft')
  assert.deepEqual(await spoken(page), ['No place that way takes a.'])
  await page.keyboard.press('End')
  assert.deepEqual(await page.evaluate(() => manager.getDrag().to), { x: 2, y: 2, w: 2, h: 1 })
  for (const key of ['Home', 'Space']) await page.keyboard.press(key)
  await assertLayout(page, START)
})

scenario('Home, End and PageUp move an item of a canvas', async (page) => {
  await openCanvas(page, notes('a 50 50 100 60'), { config: { bounds: '#root' } })
  await keysOn(page, '#a', 'Space', 'End', 'Space')
  await assertSettled(page, 'a 500 340 100 60')
  await keysOn(page, '#a', 'Space', 'PageUp', 'Space')
  await assertSettled(page, 'a 500 0 100 60')
  await keysOn(page, '#a', 'Space', 'Home', 'Space')
  await assertSettled(page, 'a 0 0 100 60')
})

scenario('End, PageUp and Home go among plain targets', async (page) => {
  await openRows(page)
  await keysOn(page, '#r2', 'Space')
  for (const [key, target] of [
    ['End', '#r30'],
    ['PageUp', '#r25'],
    ['Home', '#r1'],
  ]) {
    await page.keyboard.press(key)
    await assertHovered(page, target)
  }
})

scenario(
  'Tab enters a list on an item, either way, though a new row has a button before it',
  { everywhere: true },
  async (page) => {
    const row = (id) => `<div id="${id}" data-id="${id}" data-kind="item">${id} <button>Remove</button></div>`
    const html = `<button id="before">Add</button><div id="root">${list('one', row('a') + row('b'))}</div><button id="after">Next</button>`
    await openSortable(page, html, { config: { focusable: true } })
    await page.evaluate((row) => one.insertAdjacentHTML('afterbegin', row), row('fresh'))
    for (const [from, key] of [
      ['#before', 'Tab'],
      ['#after', 'Shift+Tab'],
    ]) {
      await keysOn(page, from, key)
      await waitForFocus(page, '#a')
    }
    await page.keyboard.press('Tab')
    await waitForFocus(page, '#a button')
  },
)

scenario('Down visits each of many small targets in a scroller', async (page) => {
  const bins = Array.from(
    { length: 14 },
    (_, nth) => `<div id="t${nth}" data-kind="bin" style="height: 12px"></div>`,
  ).join('')
  const html = `<div id="root">${list('one', items('a'))}</div><div style="height: 60px; overflow: auto">${bins}</div>`
  await openSortable(page, html, { config: { droppableKind: 'bin' } })
  await page.evaluate(() => Object.assign(callbacks, { onDropOn() {} }) && manager.pickUp(a))
  for (const nth of Array(14).keys()) {
    await page.keyboard.press('ArrowDown')
    await assertHovered(page, `#t${nth}`)
  }
})

for (const [why, attributes] of [
  ['is full', ''],
  ['takes other kinds', 'data-accepts="other"'],
]) {
  scenario(
    `an arrow that passes over a column which ${why} says so, and the column shows it`,
    async (page) => {
      const column = (id, content, more = '') =>
        `<div id="${id}" data-kind="list" aria-label="${id}" ${more}>${content}</div>`
      const html = `<div id="root" style="display: flex">${column('todo', items('a'))}${column('doing', items('b'), attributes)}${column('done', items('c'))}</div>`
      await openSortable(page, html, { css: '[data-kind=list] { width: 150px }' })
      await page.evaluate(
        () => Object.assign(callbacks, { canDrop: ({ to }) => to.list.id !== 'doing' }) && manager.pickUp(a),
      )
      await page.keyboard.press('ArrowRight')
      assert.match((await spoken(page)).join(), /in done\. Passed over doing, which does not take it\.$/)
      assert.deepEqual(await page.all('[data-refused]'), ['#doing'])
      await page.keyboard.press('ArrowDown')
      assert.deepEqual(await page.all('[data-refused]'), [])
    },
  )
}

for (const focusable of [true, false]) {
  scenario(`Delete leaves the focus near, to the last item, with focusable ${focusable}`, async (page) => {
    await openSortable(page, `<div id="root">${list('one', items('a b'))}</div>`, { config: { focusable } })
    await page.evaluate(() => Object.assign(callbacks, { onDropOutside: (element) => element.remove() }))
    await keysOn(page, '#a', 'Space', 'Delete')
    await waitForFocus(page, '#b')
    for (const key of ['Space', 'Delete']) await page.keyboard.press(key)
    await waitForFocus(page, '#one')
    await page.mouse.click({ x: 700, y: 550 })
    assert.equal(await page.evaluate(() => one.getAttribute('tabindex')), null)
  })

  scenario(
    `destroy takes back the tabindex of an emptied list, with focusable ${focusable}`,
    async (page) => {
      await openSortable(page, `<div id="root">${list('one', items('a'))}</div>`, { config: { focusable } })
      await page.evaluate(() => Object.assign(callbacks, { onDropOutside: (element) => element.remove() }))
      await keysOn(page, '#a', 'Space', 'Delete')
      await waitForFocus(page, '#one')
      await page.evaluate(() => manager.destroy())
      assert.equal(await page.evaluate(() => one.getAttribute('tabindex')), null)
    },
  )
}

const treeRow = ([id, level, more = '']) =>
  `<div id="${id}" data-id="${id}" data-kind="item" tabindex="0" aria-level="${level}" ${more}>${id}</div>`

scenario('Left on a branch that has a later sibling is refused aloud', async (page) => {
  const tree = [
    ['a', 1],
    ['b', 2],
    ['c', 3],
    ['d', 2],
    ['e', 1],
  ]
    .map(treeRow)
    .join('')
  await openSortable(page, `<div id="root">${list('one', tree)}</div>`, { config: { indent: 24 } })
  await keysOn(page, '#b', 'Space', 'ArrowLeft')
  assert.deepEqual(await spoken(page), ['No place that way takes b.'])
})

for (const isMounted of [true, false]) {
  scenario(
    `the place stays the last child when a row opens under a resting pointer, with children that ${isMounted ? 'were hidden' : 'are new'}`,
    async (page) => {
      const children = [
        ['b', 2, 'hidden'],
        ['c', 2, 'hidden'],
      ]
        .map(treeRow)
        .join('')
      const tree =
        treeRow(['a', 1, 'aria-expanded="false"']) +
        (isMounted ? children : '') +
        treeRow(['d', 1]) +
        treeRow(['e', 1])
      await openSortable(page, `<div id="root">${list('one', tree)}</div>`, { config: { indent: 24 } })
      await page.evaluate(
        (added) => {
          callbacks.onExpand = probe.spy('onExpand', (row) => {
            row.insertAdjacentHTML('afterend', added)
            row.setAttribute('aria-expanded', 'true')
            for (const each of one.children) each.hidden = false
          })
        },
        isMounted ? '' : children,
      )
      const [from, { y, height }] = [await page.centre('#e'), await page.box('#a')]
      await page.drag(from, { x: from.x + 30, y: Math.round(y + height - 3) }, { release: false })
      await page.waitForCall('onExpand')
      await page.frames(3)
      await page.mouse.up()
      await assertOrder(page, { one: 'a b c e d' })
    },
  )
}

scenario('announcements.move is asked after onDragMove', async (page) => {
  await openRows(page)
  await page.evaluate(() => {
    callbacks.onDragMove = (_, hovered) => Object.assign(window, { latest: hovered.id })
    manager.update({ announcements: { move: () => `At ${window.latest}` } })
  })
  await keysOn(page, '#r1', 'Space', 'ArrowDown')
  assert.deepEqual(await spoken(page), ['At r2'])
})

scenario("an item's name leaves out the items inside it", async (page) => {
  await page.open(`<div id="board"><section data-kind="column"><button id="grip" data-drag-handle aria-label="Move Todo"></button>
    <h2>Todo</h2><div id="cards"><p data-kind="card">Plan</p><p data-kind="card">Build</p></div></section></div>`)
  await page.evaluate(() => {
    new Dragline.SortableManager(board, { itemKind: 'column' })
    new Dragline.SortableManager(cards, { itemKind: 'card' })
  })
  await keysOn(page, '#grip', 'Space')
  assert.match((await spoken(page)).join(), /Picked up Todo, position 1/)
})

scenario(
  "VoiceOver's double tap picks up by a handle, and drops",
  { needs: ['touch', 'cdp'] },
  async (page) => {
    const row = (id) =>
      `<div id="${id}" data-id="${id}" data-kind="item"><button data-drag-handle>Move</button> ${id}</div>`
    await openSortable(page, `<div id="root">${list('one', ['a', 'b', 'c'].map(row).join(''))}</div>`)
    await page.evaluate(() => addEventListener('click', () => probe.record('click'), true))
    const session = await page.cdp()
    async function tap(selector, radius, force) {
      const touch = { ...(await page.centre(selector)), radiusX: radius, radiusY: radius, force }
      await page.takeCalls()
      await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [touch] })
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
      await page.waitForCall('click')
    }
    await tap('#a button', 12, 0.5)
    assert.equal(await page.evaluate(() => manager.isDragging()), false)
    await tap('#a button', 1 / 6, 0)
    await tap('#c button', 1 / 6, 0)
    await assertOrder(page, { one: 'b c a' })
  },
)

scenario(
  "the touchend that the page gets is at the press, though the browser reuses the finger's Touch",
  { needs: ['touch', 'cdp'] },
  async (page) => {
    await openBoard(page)
    await page.evaluate(() => {
      // As in Safari, the object of the press goes on saying where the finger is now.
      addEventListener('touchstart', ({ changedTouches: [first] }) => Object.assign(window, { first }), true)
      addEventListener(
        'pointermove',
        ({ clientX }) => Object.defineProperty(first, 'clientX', { value: clientX, configurable: true }),
        true,
      )
      document.addEventListener('touchend', ({ changedTouches }) =>
        probe.record('touchend', changedTouches[0].clientX),
      )
    })
    const finger = await page.touch.press({ x: 200, y: 250 })
    await page.waitFor(() => manager.isDragging())
    await finger.move({ x: 400, y: 250 }, { steps: 3 })
    await finger.up()
    assert.deepEqual(await page.waitForCall('touchend'), ['touchend', 200])
  },
)
