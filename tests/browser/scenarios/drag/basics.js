import assert from 'node:assert/strict'
import { assertAtRest, assertOutcomes } from '../../../support/fixtures/assertions.js'
import {
  A,
  B,
  BOARD,
  C,
  cancelCalls,
  dropCalls,
  EMPTY,
  NOWHERE,
  openBoard,
} from '../../../support/fixtures/board.js'
import { scenario } from '../../../support/scenario.js'

scenario('a whole drag calls back in order, with exactly these arguments', async (page) => {
  await openBoard(page)
  await page.drag(A, C)
  const [start, drop, end] = dropCalls('a', 'c')
  assert.deepEqual(await page.calls(), [
    ['getItemPosition', '#a', 'cell'],
    ['canDrag', '#a', 'a'],
    ['getItemData', '#a', 'a'],
    start,
    ['onDragMove', C, '#c'],
    ['getItemPosition', '#c', 'cell'],
    drop,
    end,
  ])
  await assertAtRest(page)
})

scenario('the attributes are set before each callback and go between onDrop and onDragEnd', async (page) => {
  await openBoard(page)
  await page.evaluate(() => {
    const find = (name) => document.querySelector(`[data-${name}="true"]`)
    for (const name of ['onDragStart', 'onDragMove', 'onDrop', 'onDragEnd']) {
      callbacks[name] = () => probe.record('seen', name, find('dragging'), find('hovered'))
    }
  })
  await page.drag(A, C)
  assert.deepEqual(await page.calls('seen'), [
    ['seen', 'onDragStart', '#a', null],
    ['seen', 'onDragMove', '#a', '#c'],
    ['seen', 'onDrop', '#a', '#c'],
    ['seen', 'onDragEnd', null, null],
  ])
})

scenario('the drag starts inside the move event that reaches the threshold', async (page) => {
  await openBoard(page)
  await page.evaluate(() => {
    callbacks.onDragStart = () => probe.record('during', window.event?.type)
  })
  await page.drag(A, B)
  assert.deepEqual(await page.calls('during'), [['during', 'pointermove']])
})

scenario('moves within one frame are reported once, at the last point', async (page) => {
  await openBoard(page)
  await page.drag(A, B, { release: false })
  await page.takeCalls()
  // Browsers already merge real moves to one a frame, so only scripted ones can put this to the test.
  await page.evaluate(() => {
    const init = { bubbles: true, buttons: 1, pointerId: manager.getState().activePointerId, clientY: 250 }
    for (const clientX of [320, 360, 400]) {
      probe
        .find('#b')
        .dispatchEvent(new PointerEvent('pointermove', { ...init, pointerType: 'mouse', clientX }))
    }
  })
  await page.frames(4)
  assert.deepEqual(await page.calls('onDragMove'), [['onDragMove', C, '#c']])
})

scenario('hover follows the nearest droppable, the source included', async (page) => {
  await openBoard(page)
  await page.mouse.press(A)
  const route = [
    [{ x: 220, y: 250 }, '#a'],
    [B, '#b'],
    [NOWHERE, null],
    [EMPTY, '#empty'],
  ]
  for (const [point, hovered] of route) {
    await page.mouse.move(point)
    await page.frames()
    assert.deepEqual((await page.calls('onDragMove')).at(-1), ['onDragMove', point, hovered])
    assert.deepEqual(await page.all('[data-hovered]'), hovered ? [hovered] : [])
  }
})

scenario('points are client coordinates on a scrolled page', async (page) => {
  await openBoard(page, { html: `${BOARD}<div style="height: 2000px"></div>` })
  await page.evaluate(() => scrollTo(0, 80))
  await page.frames()
  await page.drag('#a', '#c')
  assert.deepEqual(await page.calls('onDragMove'), [['onDragMove', { x: 400, y: 170 }, '#c']])
})

scenario('an empty cell takes a drop', async (page) => {
  await openBoard(page)
  await page.drag(A, EMPTY)
  await assertOutcomes(page, dropCalls('a', 'empty'))
})

scenario('a release on nothing ends with null, even straight after a drop', async (page) => {
  await openBoard(page)
  await page.drag(A, C)
  await page.drag(A, NOWHERE)
  await assertOutcomes(page, [...dropCalls('a', 'c'), ...cancelCalls('a')])
  await assertAtRest(page)
})

scenario('a target with no position takes no drop', async (page) => {
  await openBoard(page)
  await page.evaluate(() => {
    callbacks.getItemPosition = ({ id }) => (id === 'c' ? null : id)
  })
  await page.drag(A, C)
  await assertOutcomes(page, cancelCalls('a'))
  await assertAtRest(page)
})

scenario('the target is looked up at the release, not taken from the last frame', async (page) => {
  await openBoard(page)
  await page.drag(A, B, { release: false })
  await page.evaluate(() => {
    window.requestAnimationFrame = () => 0
  })
  await page.mouse.move(C)
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('a', 'c'))
  await assertAtRest(page)
})

scenario('a frame still pending at the release reports nothing', async (page) => {
  await openBoard(page)
  await page.evaluate(() => {
    window.withheld = []
    window.requestAnimationFrame = (callback) => withheld.push(callback)
    window.cancelAnimationFrame = (handle) => delete withheld[handle - 1]
  })
  await page.drag(A, C)
  await page.evaluate(() => {
    for (const callback of withheld) callback?.(performance.now())
  })
  assert.equal((await page.callNames()).at(-1), 'onDragEnd')
  await assertAtRest(page)
})

scenario(
  'a finger neither moves nor ends a drag that the mouse began',
  { needs: ['touch'] },
  async (page) => {
    await openBoard(page, { html: `${BOARD}<style>#board { touch-action: none }</style>` })
    await page.drag(A, B, { release: false })
    await page.takeCalls()
    await page.touch.swipe(C, EMPTY, { steps: 2 })
    await page.frames()
    assert.deepEqual(await page.calls(), [])
    await page.mouse.up()
    await assertOutcomes(page, dropCalls('a', 'b').slice(1))
  },
)

scenario('a finger drags where the page cannot pan', { needs: ['touch'] }, async (page) => {
  await openBoard(page, { html: `${BOARD}<style>[data-kind] { touch-action: none }</style>` })
  await page.touch.swipe(A, C)
  await page.waitForCall('onDragEnd')
  await assertOutcomes(page, dropCalls('a', 'c'))
})
