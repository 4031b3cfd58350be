// A finger that rests: the drag has begun, and nothing has moved.

import assert from 'node:assert/strict'
import { openCells, recordClicks } from '../../../support/fixtures/inputs.js'
import { assertClean, assertOrder, items, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const TOUCH = { needs: ['touch'] }
/** The hold is short, so that even a slow machine lifts before the browser's own long press. */
const BRIEF = { touchDelay: 0 }

const rows = (content) => `<div id="root">${items('a b c').replace('>a<', `>${content}<`)}</div>`

async function hold(page, place) {
  const finger = await page.touch.press(place)
  await page.waitFor(() => manager.isDragging())
  return finger
}

for (const [name, control] of [
  ['a button', '<button id="control">Edit</button>'],
  ['a checkbox', '<input id="control" type="checkbox">'],
  ['a switch', '<span id="control" role="switch">On</span>'],
  ['a handle', '<button id="control" data-drag-handle>Move</button>'],
]) {
  scenario(`a hold that never moved is the tap of ${name}`, { needs: ['cdp'] }, async (page) => {
    await openSortable(page, rows(control), { config: BRIEF })
    await recordClicks(page)
    const finger = await hold(page, '#control')
    await finger.moveBy({ x: 2 })
    await finger.up()
    assert.deepEqual(await page.waitForCall('click'), ['click', '#control'])
    await assertClean(page)
    assert.deepEqual(await page.callNames(), ['onDragEnd', 'click'])
  })
}

scenario('a hold that has moved and come back presses no button', TOUCH, async (page) => {
  await openSortable(page, rows('<button id="control">Edit</button>'), { config: BRIEF })
  await recordClicks(page)
  const finger = await hold(page, '#control')
  await finger.moveBy({ x: 12 })
  await finger.moveBy({ x: -12 })
  await finger.up()
  await assertClean(page)
  assert.deepEqual(await page.calls('click'), [])
})

scenario(
  'a wide finger that the browser gives to the next row moves nothing',
  { needs: ['cdp'] },
  async (page) => {
    await openSortable(page, rows('<button id="control">Edit</button>'), {
      config: { swap: true },
      css: '#a { position: relative } #control { position: absolute; bottom: 0 } #b { pointer-events: auto }',
    })
    await page.evaluate(() => b.removeAttribute('tabindex'))
    const point = { x: (await page.centre('#control')).x, y: (await page.box('#b')).y + 3 }
    const session = await page.cdp()
    const touchPoints = [{ ...point, radiusX: 20, radiusY: 20 }]
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints })
    await page.waitFor(() => manager.isDragging())
    assert.deepEqual(await page.all('[data-dragging]'), ['#a'])
    await page.frames()
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
    await assertClean(page)
    await assertOrder(page, { root: 'a b c' })
    assert.deepEqual(await page.calls(), [['onDragEnd', null]])
  },
)

scenario('rows that fold under a resting finger keep their order', TOUCH, async (page) => {
  await openSortable(page, rows('a'), { css: '#a { height: 200px } .folded #a { height: 40px }' })
  await page.evaluate(() => {
    callbacks.onDragStart = () => root.classList.add('folded')
  })
  await (await hold(page, '#a')).up()
  await assertClean(page)
  await assertOrder(page, { root: 'a b c' })
  assert.deepEqual(await page.calls(), [['onDragEnd', null]])
})

scenario('a free drag follows a held finger by a few pixels', TOUCH, async (page) => {
  await openCells(page, { config: { droppableKind: [] } })
  const { x, y } = await page.centre('#a')
  const finger = await hold(page, '#a')
  await finger.moveBy({ x: 4 })
  await finger.up()
  await page.waitForCall('onDragEnd')
  assert.deepEqual((await page.calls('onDragMove')).at(-1)[1], { x: x + 4, y })
  assert.deepEqual(await page.calls('onDragCancel'), [])
})
