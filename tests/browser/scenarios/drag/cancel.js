import assert from 'node:assert/strict'
import { assertAtRest, assertNextDragWorks, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, B, C, cancelCalls, dropCalls, openBoard } from '../../../support/fixtures/board.js'
import { scenario } from '../../../support/scenario.js'

/** No driver brings about a mouseout with no relatedTarget while a button is held, so a script makes it. */
const mouseOut = (page, towards) =>
  page.evaluate((towards) => {
    const relatedTarget = towards && probe.find(towards)
    probe.find('#b').dispatchEvent(new MouseEvent('mouseout', { bubbles: true, relatedTarget }))
  }, towards)

const CANCELS = [
  ['Escape', 'cancelOnEscape', (page) => page.keyboard.press('Escape')],
  ['leaving the window', 'cancelOnPointerLeave', (page) => mouseOut(page, null)],
]
for (const [cause, option, cancel] of CANCELS) {
  scenario(`${cause} cancels at once, and the rest of the gesture is ignored`, async (page) => {
    await openBoard(page)
    await page.drag(A, B, { release: false })
    await cancel(page)
    await assertOutcomes(page, cancelCalls('a'))
    await assertAtRest(page)
    await page.takeCalls()
    await page.mouse.move(C)
    await page.frames()
    await page.mouse.move(A)
    await page.mouse.up()
    assert.deepEqual(await page.calls(), [])
    await assertNextDragWorks(page)
  })

  scenario(`with ${option} off, ${cause} leaves the drag alone`, async (page) => {
    await openBoard(page, { config: { [option]: false } })
    await page.drag(A, B, { release: false })
    await cancel(page)
    await page.mouse.up()
    await assertOutcomes(page, dropCalls('a', 'b'))
  })

  scenario(`${cause} before the drag has started reports no end`, async (page) => {
    await openBoard(page)
    await cancel(page)
    await page.mouse.press(A)
    await cancel(page)
    await page.mouse.up()
    assert.deepEqual(await page.calls('onDragStart', 'onDragEnd'), [])
    await assertAtRest(page)
  })
}

scenario(
  'a release outside the window ends the drag with no drop',
  { needs: ['offscreen'] },
  async (page) => {
    await openBoard(page)
    await page.drag(A, B, { release: false })
    await page.mouse.move({ x: -20, y: 250 })
    await page.mouse.up()
    await page.waitForCall('onDragEnd')
    await assertOutcomes(page, cancelCalls('a'))
  },
)

scenario('other keys, and a mouseout towards another element, cancel nothing', async (page) => {
  await openBoard(page)
  await page.drag(A, B, { release: false })
  await page.keyboard.press('Shift+x')
  await mouseOut(page, '#c')
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('a', 'b'))
})
