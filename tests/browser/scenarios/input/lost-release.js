import { assertAtRest, assertNextDragWorks, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, B, C, cancelCalls, dropCalls } from '../../../support/fixtures/board.js'
import { focus, openCells } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

async function assertCancelled(page) {
  await page.waitForCall('onDragEnd')
  await page.mouse.up()
  await assertOutcomes(page, cancelCalls('a'))
  await assertAtRest(page)
  await assertNextDragWorks(page)
}

scenario('the window losing the focus cancels the drag', async (page) => {
  await openCells(page, { extra: '<iframe id="other" srcdoc="<input>"></iframe>' })
  await page.mouse.click({ x: 600, y: 400 })
  await page.drag(A, C, { release: false })
  await focus(page, '#other >>> input')
  await assertCancelled(page)
})

scenario('a field losing the focus does not cancel the drag', async (page) => {
  await openCells(page, { extra: '<input id="one"><input id="two">' })
  await page.drag(A, C, { release: false })
  await focus(page, '#one')
  await focus(page, '#two')
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('a move with no button down cancels the drag', { needs: ['cdp'] }, async (page) => {
  await openCells(page)
  await page.drag(A, C, { release: false })
  await (await page.cdp()).send('Input.dispatchMouseEvent', {
    type: 'mouseMoved',
    ...B,
    button: 'none',
    buttons: 0,
  })
  await assertCancelled(page)
})

scenario('pointercancel cancels the drag', async (page) => {
  await openCells(page)
  await page.drag(A, C, { release: false })
  await page.evaluate(() => {
    const pointerId = manager.getState().activePointerId
    probe.find('#a').dispatchEvent(new PointerEvent('pointercancel', { bubbles: true, pointerId }))
  })
  await assertCancelled(page)
})
