import assert from 'node:assert/strict'
import { assertAtRest, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, C, dropCalls } from '../../../support/fixtures/board.js'
import { keysOn, openCells, recordClicks, waitForFocus } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const HANDLE =
  '<button id="grip" data-drag-handle aria-label="Move">::</button> <span id="words">Apple</span>'
const HEADER = '<div data-drag-handle>Title <button id="shut">x</button></div>'
const NESTED = '<div id="inner" data-kind="cell"><span id="innerGrip" data-drag-handle>Grip</span></div>'

scenario('an item with a handle drags only from it', async (page) => {
  await openCells(page, { content: HANDLE })
  await page.drag(A, C)
  assert.deepEqual(await page.calls(), [])
  await page.drag('#grip', C)
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('beside a handle a click is still reported, and text can be selected', async (page) => {
  await openCells(page, { content: HANDLE })
  const { x, y, width } = await page.box('#words')
  await page.drag({ x: x + 1, y: y + 8 }, { x: x + width + 2, y: y + 8 })
  assert.equal(await page.evaluate(() => String(getSelection()).trim()), 'Apple')
  await page.mouse.click(A)
  await assertOutcomes(page, [['onClick', '#a', 'a']])
  await assertAtRest(page)
})

scenario('a mouse click on a handle picks nothing up', async (page) => {
  await openCells(page, { content: HANDLE })
  await page.mouse.click('#grip')
  await assertOutcomes(page, [['onClick', '#a', 'a']])
})

for (const key of ['Space', 'Enter']) {
  scenario(`${key} on a handle that is a button picks up and drops, without clicking it`, async (page) => {
    await openCells(page, { content: HANDLE })
    await recordClicks(page)
    await keysOn(page, '#grip', key, 'ArrowRight', key)
    await assertOutcomes(page, dropCalls('a', 'b'))
    assert.deepEqual(await page.calls('click'), [])
    await assertAtRest(page)
    await waitForFocus(page, '#grip')
  })
}

scenario('Enter held down drops once and does not pick up again', { needs: ['cdp'] }, async (page) => {
  await openCells(page, { content: HANDLE })
  await keysOn(page, '#grip', 'Enter', 'ArrowRight')
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('Enter')
  await assertOutcomes(page, dropCalls('a', 'b'))
})

scenario("a screen reader's click picks up by the handle and drops on a target", async (page) => {
  await openCells(page, { content: HANDLE })
  await page.evaluate(() => grip.click())
  assert.equal(await page.evaluate(() => manager.getDrag().input), 'keyboard')
  await page.evaluate(() => c.click())
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('a button inside a handle keeps its keys and clicks, and can be dragged from', async (page) => {
  await openCells(page, { content: HEADER })
  await recordClicks(page)
  await keysOn(page, '#shut', 'Enter', 'Space')
  await page.evaluate(() => shut.click())
  assert.deepEqual(await page.takeCalls(), Array(3).fill(['click', '#shut']))
  await page.drag('#shut', C)
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario("a nested item's handle is not the outer item's", async (page) => {
  await openCells(page, { content: NESTED })
  await page.drag(A, C)
  await page.drag('#innerGrip', C)
  await assertOutcomes(page, [...dropCalls('a', 'c'), ...dropCalls('inner', 'c')])
})

scenario('the handle of a locked item of an inner manager does not drag the outer item', async (page) => {
  await openCells(page, { content: HANDLE + NESTED.replace('cell', 'chip') })
  await page.evaluate(() => {
    new Dragline.DragDropManager(
      '#a',
      { draggableKind: 'chip' },
      { getItemPosition: () => 1, canDrag: () => false },
    )
  })
  await page.drag('#innerGrip', C)
  await page.evaluate(() => innerGrip.click())
  await assertOutcomes(page, [])
})

scenario("a screen reader's second click on the handle drops where the arrows have led", async (page) => {
  await openCells(page, { content: HANDLE })
  await page.evaluate(() => grip.click())
  await keysOn(page, '#grip', 'ArrowRight')
  await page.evaluate(() => grip.click())
  await assertOutcomes(page, dropCalls('a', 'b'))
})
