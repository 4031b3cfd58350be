import assert from 'node:assert/strict'
import { assertAtRest, assertOutcomes } from '../../../support/fixtures/assertions.js'
import {
  A,
  BOARD,
  cancelCalls,
  dropCalls,
  marked,
  OUTCOMES,
  openBoard,
} from '../../../support/fixtures/board.js'
import { scenario } from '../../../support/scenario.js'

const TWO_BOARDS = `${BOARD}
<div id="shelf" class="board" style="top: 350px">
  <div id="x" data-kind="cell"></div>
  <div id="y" data-kind="crate"></div>
</div>`

async function openTwoManagers(page) {
  await openBoard(page, { html: TWO_BOARDS })
  await page.evaluate(() => {
    const kinds = ['cell', 'crate']
    const shelfConfig = { draggableKind: kinds, droppableKind: kinds }
    window.shelf = new Dragline.DragDropManager('#shelf', shelfConfig, recordingCallbacks('shelf.'))
  })
}

scenario('a drop in another container is reported only by the manager where it began', async (page) => {
  await openTwoManagers(page)
  await page.drag(A, '#x', { release: false })
  assert.deepEqual(await marked(page), ['#a', '#x'])
  assert.equal(await page.evaluate(() => shelf.isDragging()), false)
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('a', 'x'))
  assert.deepEqual(
    (await page.callNames()).filter((name) => name.startsWith('shelf.')),
    [],
  )
  await assertAtRest(page)
})

scenario('items trade in the other direction too', async (page) => {
  await openTwoManagers(page)
  await page.drag('#y', A)
  assert.deepEqual(await page.calls('shelf.onDrop', ...OUTCOMES), [['shelf.onDrop', 'y', 'a', 'item y']])
})

scenario('a kind that only the other manager knows is no target', async (page) => {
  await openTwoManagers(page)
  await page.drag(A, '#y')
  await assertOutcomes(page, cancelCalls('a'))
})

scenario('destroying one manager does not disturb the drag of another', async (page) => {
  await openTwoManagers(page)
  await page.drag(A, '#x', { release: false })
  await page.evaluate(() => shelf.destroy())
  assert.deepEqual(await marked(page), ['#a', '#x'])
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('a', 'x'))
})
