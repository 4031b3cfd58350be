import assert from 'node:assert/strict'
import { assertAtRest, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, C, cancelCalls, dropCalls } from '../../../support/fixtures/board.js'
import { openCells, openRows } from '../../../support/fixtures/inputs.js'
import { withTimersHeld } from '../../../support/fixtures/timers.js'
import { scenario } from '../../../support/scenario.js'

const TOUCH = { needs: ['touch'] }
const PANNING = { needs: ['touch', 'panning'] }
/** A hold that no slow machine can reach by accident. */
const NEVER = { touchDelay: 50_000 }

/** The drivers send touches from a machine that says it has no touch screen, where no blocking listener is added. */
const TOUCH_SCREEN = "<script>Object.defineProperty(navigator, 'maxTouchPoints', { value: 5 })</script>"

const scrollTop = (page) => page.evaluate(() => probe.find('#board').scrollTop)

async function hold(page, place) {
  const finger = await page.touch.press(place)
  await page.waitForCall('onDragStart')
  return finger
}

scenario('a swipe over rows scrolls them and calls nothing', PANNING, async (page) => {
  await openRows(page, { config: NEVER })
  await page.touch.swipe('#r5', '#r1')
  await page.waitFor(() => probe.find('#board').scrollTop > 50)
  assert.deepEqual(await page.calls(), [])
  await assertAtRest(page)
})

async function holdWithWobble(page) {
  const finger = await page.touch.press('#r5')
  await finger.moveBy({ y: 2 })
  await page.waitForCall('onDragStart')
  assert.equal(await page.evaluate(() => manager.getDrag().input), 'touch')
  await finger.move('#r1', { steps: 5 })
  await finger.up()
  await page.waitForCall('onDragEnd')
  await assertOutcomes(page, dropCalls('r5', 'r1'))
  assert.equal(await scrollTop(page), 0)
}

scenario('a hold with a wobble drags and scrolls nothing', TOUCH, async (page) => {
  await openRows(page)
  await holdWithWobble(page)
})

scenario('a touch screen has a blocking listener ahead of the hold', { needs: ['cdp'] }, async (page) => {
  const cdp = await page.cdp()
  await cdp.send('Emulation.setTouchEmulationEnabled', { enabled: true })
  await openRows(page)
  const { result } = await cdp.send('Runtime.evaluate', { expression: 'probe.find("#board")' })
  const { listeners } = await cdp.send('DOMDebugger.getEventListeners', { objectId: result.objectId })
  assert.ok(listeners.some(({ type, passive }) => type === 'touchstart' && !passive))
  await holdWithWobble(page)
})

scenario('a hold keeps the page still when the container is the body', PANNING, async (page) => {
  await openRows(page)
  await page.evaluate(() => {
    manager.destroy()
    window.manager = new Dragline.DragDropManager(document.body, config, callbacks)
  })
  await page.frames()
  const finger = await hold(page, '#r5')
  await finger.move('#r1', { steps: 5 })
  await finger.up()
  await page.waitForCall('onDragEnd')
  await assertOutcomes(page, dropCalls('r5', 'r1'))
  assert.equal(await scrollTop(page), 0)
})

scenario('a hold goes on when the host replaces the pressed row', TOUCH, async (page) => {
  await openRows(page)
  const finger = await hold(page, '#r5')
  await page.evaluate(() => probe.find('#r5').replaceWith(probe.find('#r5').cloneNode(true)))
  await finger.move('#r1', { steps: 5 })
  await finger.up()
  await page.waitForCall('onDragEnd')
  await assertOutcomes(page, dropCalls('r5', 'r1'))
  assert.equal(await scrollTop(page), 0)
})

scenario('three quick taps are three clicks and no hold', TOUCH, async (page) => {
  await openRows(page, { config: { touchDelay: 300 } })
  await withTimersHeld(page, async () => {
    for (let tap = 0; tap < 3; tap++) await page.touch.tap('#r2')
  })
  // This timer ends after any that a tap left running.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, config.touchDelay)))
  await assertOutcomes(page, Array(3).fill(['onClick', '#r2', 'r2']))
  await assertAtRest(page)
})

scenario('a second finger neither drags, scrolls nor ends the drag', TOUCH, async (page) => {
  await openRows(page, { extra: TOUCH_SCREEN })
  await page.frames()
  const first = await hold(page, '#r2')
  const second = await page.touch.press('#r5')
  await second.moveBy({ x: 100, y: -120 }, { steps: 4 })
  await second.up()
  await first.move('#r3', { steps: 3 })
  await first.up()
  await page.waitForCall('onDragEnd')
  await assertOutcomes(page, dropCalls('r2', 'r3'))
  assert.equal(await scrollTop(page), 0)
})

scenario('under touch-action none the threshold starts the drag', TOUCH, async (page) => {
  await openCells(page, { config: NEVER, extra: '<style>#board { touch-action: none }</style>' })
  await page.touch.swipe(A, C)
  await page.waitForCall('onDragEnd')
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('touch-action none outside a scroller leaves its rows swipeable', PANNING, async (page) => {
  await openRows(page, { config: NEVER, extra: '<style>body { touch-action: none }</style>' })
  await page.touch.swipe('#r5', '#r1')
  await page.waitFor(() => probe.find('#board').scrollTop > 50)
  assert.deepEqual(await page.calls(), [])
})

scenario('straying past touchTolerance gives up the hold', TOUCH, async (page) => {
  await openCells(page, {
    config: { ...NEVER, touchTolerance: 30 },
    extra: '<style>#a { touch-action: pan-y }</style>',
  })
  const isPressed = () => manager.getState().activePointerId !== null
  const finger = await page.touch.press(A)
  await finger.moveBy({ x: 25 })
  await page.frames()
  assert.equal(await page.evaluate(isPressed), true)
  await finger.moveBy({ x: 15 })
  await page.waitFor(() => manager.getState().activePointerId === null)
  await finger.up()
  assert.deepEqual(await page.calls(), [])
})

scenario('menus, selection and native drags are held back only during the gesture', TOUCH, async (page) => {
  await openCells(page)
  const allowed = () =>
    ['contextmenu', 'selectstart', 'dragstart'].filter((type) =>
      probe.find('#a').dispatchEvent(new Event(type, { bubbles: true, cancelable: true })),
    )
  const finger = await hold(page, A)
  assert.deepEqual(await page.evaluate(allowed), [])
  await finger.up()
  await page.waitForCall('onDragEnd')
  assert.deepEqual(await page.evaluate(allowed), ['contextmenu', 'selectstart', 'dragstart'])
})

scenario('a hold on a link drags without following it, and a tap follows it', TOUCH, async (page) => {
  await openCells(page, { content: '<a id="link" href="#followed">A link</a>' })
  await (await hold(page, '#link')).up()
  await page.waitForCall('onDragEnd')
  await page.frames(10)
  assert.equal(await page.evaluate(() => location.hash), '')
  await page.evaluate((slow) => manager.update(slow), NEVER)
  await page.touch.tap('#link')
  await page.waitFor(() => location.hash === '#followed')
})

scenario('a pen holds to drag', { needs: ['pen'] }, async (page) => {
  await openRows(page)
  await page.pen.press('#r2')
  await page.waitForCall('onDragStart')
  assert.equal(await page.evaluate(() => manager.getDrag().input), 'pen')
  await page.pen.move('#r4', { steps: 3 })
  await page.pen.up()
  await assertOutcomes(page, dropCalls('r2', 'r4'))
})

scenario('a touch that the system takes away cancels the drag', { needs: ['cdp'] }, async (page) => {
  await openRows(page)
  const session = await page.cdp()
  await session.send('Input.dispatchTouchEvent', {
    type: 'touchStart',
    touchPoints: [await page.centre('#r2')],
  })
  await page.waitForCall('onDragStart')
  await session.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] })
  await page.waitForCall('onDragEnd')
  await assertOutcomes(page, cancelCalls('r2'))
  await assertAtRest(page)
})

scenario('a hold on an item of an inner manager drags that item alone', TOUCH, async (page) => {
  await openCells(page, { content: '<div id="chip" data-kind="chip">Chip</div>' })
  await page.evaluate(() => {
    new Dragline.DragDropManager('#a', { ...config, draggableKind: 'chip' }, callbacks)
  })
  const finger = await hold(page, '#chip')
  await finger.move(C, { steps: 3 })
  await finger.up()
  await page.waitForCall('onDragEnd')
  await assertOutcomes(page, dropCalls('chip', 'c'))
})
