import assert from 'node:assert/strict'
import { A, C, openBoard } from '../../../support/fixtures/board.js'
import { keysOn, openCells } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertOrder,
  board,
  dragOver,
  items,
  lastMove,
  list,
  openSortable,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

/** Runs in the page. Like an editor, it redraws any element that gains an attribute that it did not write. */
function redrawWhenMarked(selector) {
  const MARKS = ['data-dragging', 'data-hovered', 'data-drop-edge']
  let thisFrame = 0
  window.mostInAFrame = 0
  const observer = new MutationObserver((records) => {
    const marked = new Set(records.map(({ target }) => target).filter((each) => each.isConnected))
    // The limit turns a hang into a failure.
    if (!records.some(({ target, attributeName }) => target.hasAttribute(attributeName)) || ++thisFrame > 50)
      return
    mostInAFrame = Math.max(mostInAFrame, thisFrame)
    for (const element of marked) {
      const redrawn = element.cloneNode()
      for (const name of MARKS) redrawn.removeAttribute(name)
      redrawn.append(...element.childNodes)
      element.replaceWith(redrawn)
    }
  })
  observer.observe(probe.find(selector), { subtree: true, attributeFilter: MARKS })
  const nextFrame = () => {
    thisFrame = 0
    requestAnimationFrame(nextFrame)
  }
  nextFrame()
}

/** The first marking, and one retry. */
async function assertRetriedOnceAFrame(page) {
  const most = await page.evaluate(() => mostInAFrame)
  assert.ok(most >= 1 && most <= 3, `${most} redraws in one frame`)
  await page.evaluate(() => probe.frames(2).then(() => (mostInAFrame = 0)))
  await page.frames(5)
  assert.ok((await page.evaluate(() => mostInAFrame)) <= 1)
}

for (const feedback of ['gap', 'line']) {
  scenario(`a host that redraws whatever is marked can be sorted, with a ${feedback}`, async (page) => {
    await openSortable(page, TWO_LISTS, { config: { feedback } })
    await page.evaluate(redrawWhenMarked, '#root')
    await dragOver(page, '#a', '#c')
    await assertRetriedOnceAFrame(page)
    await page.mouse.up()
    await assertClean(page)
    await assertOrder(page, { one: 'b c a d e', two: 'x y' })
  })
}

scenario('a host that redraws whatever is marked can be sorted by keyboard', async (page) => {
  await openSortable(page, TWO_LISTS)
  await page.evaluate(redrawWhenMarked, '#root')
  await keysOn(page, '#a', 'Space', 'ArrowDown')
  await assertRetriedOnceAFrame(page)
  await page.keyboard.press('Space')
  await assertOrder(page, { one: 'b a c d e', two: 'x y' })
})

scenario('a host that redraws the hovered target gets the drop', async (page) => {
  await openBoard(page)
  await page.evaluate(redrawWhenMarked, '#board')
  await page.drag(A, C, { release: false })
  await assertRetriedOnceAFrame(page)
  await page.mouse.up()
  assert.deepEqual(await page.calls('onDrop'), [['onDrop', 'a', 'c', 'item a']])
})

scenario('a host that redraws the hovered target gets the drop by keyboard', async (page) => {
  await openCells(page)
  await page.evaluate(redrawWhenMarked, '#board')
  await keysOn(page, '#a', 'Space', 'ArrowRight')
  await assertRetriedOnceAFrame(page)
  await page.keyboard.press('Space')
  assert.deepEqual(await page.calls('onDrop'), [['onDrop', 'a', 'b', 'item a']])
})

const SHOWING = 'role="tab" aria-selected="true" data-selected'

scenario('the showing tabs of two lists are no selection', async (page) => {
  await openSortable(
    page,
    board(list('one', items('a b c', { a: SHOWING })), list('two', items('x y', { x: SHOWING }))),
  )
  await page.drag('#a', '#c')
  assert.deepEqual((await lastMove(page)).items, ['#a'])
})

scenario('the showing tab goes with other tabs that are selected', async (page) => {
  await openSortable(
    page,
    board(list('one', items('a b c d', { a: SHOWING, b: 'role="tab" data-selected' }))),
  )
  await page.drag('#b', '#d')
  assert.deepEqual((await lastMove(page)).items, ['#a', '#b'])
})
