import assert from 'node:assert/strict'
import { assertAtRest, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, AT_REST, C, cancelCalls, dropCalls, openBoard } from '../../../support/fixtures/board.js'
import { liveListeners, watchListeners } from '../../../support/fixtures/listeners.js'
import { scenario } from '../../../support/scenario.js'

const getState = (page) => page.evaluate(() => manager.getState())

scenario('getState() and isDragging() follow a drag from rest to rest', async (page) => {
  await openBoard(page)
  await assertAtRest(page)
  await page.evaluate(() => addEventListener('pointerdown', (event) => probe.record('id', event.pointerId)))
  await page.mouse.press(A)
  const [, activePointerId] = await page.waitForCall('id')
  const pressed = {
    ...AT_REST,
    startPosition: A,
    sourceElement: '#a',
    sourcePosition: 'a',
    sourceItem: 'item a',
    activePointerId,
  }
  assert.deepEqual(await getState(page), pressed)
  assert.equal(await page.evaluate(() => manager.isDragging()), false)

  await page.mouse.move(C)
  await page.waitForCall('onDragMove')
  assert.deepEqual(await getState(page), { ...pressed, isDragging: true, lastHoveredElement: '#c' })
  assert.equal(await page.evaluate(() => manager.isDragging()), true)

  await page.mouse.up()
  await assertAtRest(page)
})

scenario('changing what getState() returned changes nothing', async (page) => {
  await openBoard(page)
  await page.drag(A, C, { release: false })
  const before = await getState(page)
  await page.evaluate(() => {
    const state = manager.getState()
    state.startPosition.x = -1
    Object.assign(state, { isDragging: false, sourcePosition: 'elsewhere' })
  })
  assert.deepEqual(await getState(page), before)
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('destroy() cancels a drag once, however often it is called', async (page) => {
  await openBoard(page)
  await page.drag(A, C, { release: false })
  await page.evaluate(() => {
    manager.destroy()
    manager.destroy()
  })
  await assertAtRest(page)
  await page.mouse.up()
  await assertOutcomes(page, cancelCalls('a'))
})

scenario('destroy() during a press reports nothing, then or later', async (page) => {
  await openBoard(page)
  await page.mouse.press(A)
  await page.takeCalls()
  await page.evaluate(() => manager.destroy())
  await page.mouse.up()
  await page.drag(A, C)
  assert.deepEqual(await page.calls(), [])
  await assertAtRest(page)
})

scenario('destroy() removes every listener and leaves the board as it was', async (page) => {
  await openBoard(page, { manage: false })
  await watchListeners(page)
  const markup = () => page.evaluate(() => probe.find('#board').outerHTML)
  const before = await markup()
  await page.evaluate(() => {
    window.manager = new Dragline.DragDropManager('#board', config, callbacks)
  })
  await page.drag(A, C, { release: false })
  assert.ok((await liveListeners(page)).includes('pointerdown'))
  await page.evaluate(() => manager.destroy())
  await page.mouse.up()
  await page.waitFor(() => liveListeners().length === 0)
  assert.equal(await markup(), before)
})

scenario('a manager that the host keeps no reference to survives garbage collection', async (page) => {
  await openBoard(page, { manage: false })
  await page.evaluate(() => {
    new Dragline.DragDropManager('#board', config, recordingCallbacks())
    // A bystander dropped at the same moment shows when finalisers have run.
    window.registry = new FinalizationRegistry(() => probe.record('collected'))
    registry.register({}, 'bystander')
  })
  await page.waitFor(() => {
    window.garbage = Array.from({ length: 16 }, () => new ArrayBuffer(8 << 20))
    return probe.calls.length > 0
  })
  await page.drag(A, C)
  await assertOutcomes(page, dropCalls('a', 'c'))
})
