import assert from 'node:assert/strict'
import { assertAtRest, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { cancelCalls, dropCalls, NOWHERE, openBoard } from '../../../support/fixtures/board.js'
import {
  assertHovered,
  keysOn,
  openCells,
  openRows,
  recordClicks,
  waitForFocus,
} from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const COLUMNS = `
<style>
  #board { display: flex; gap: 10px; margin: 150px }
  [data-kind=column] { width: 100px; height: 250px; padding: 8px }
  [data-kind=cell] { height: 40px }
</style>
<div id="board">
  <div id="todo" data-kind="column"><div id="a" data-kind="cell" tabindex="0">A</div></div>
  <div id="doing" data-kind="column"><div id="b" data-kind="cell">B</div><div id="c" data-kind="cell">C</div></div>
  <div id="done" data-kind="column"></div>
</div>`

const isInView = (id) => {
  const [row, list] = [probe.box(id), probe.box('#board')]
  return row.y >= list.y - 1 && row.y + row.height <= list.y + list.height + 1
}

for (const key of ['Space', 'Enter']) {
  scenario(`Space picks up, arrows step and ${key} drops`, async (page) => {
    await openCells(page, { extra: '<div style="height: 3000px"></div>' })
    await keysOn(page, '#a', 'Space', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowLeft')
    await assertHovered(page, '#b')
    await page.keyboard.press(key)
    await assertOutcomes(page, dropCalls('a', 'b'))
    await assertAtRest(page)
    assert.equal(await page.evaluate(() => scrollY), 0)
  })
}

for (const [key, focused] of [
  ['Escape', '#a'],
  ['Tab', '#b'],
]) {
  scenario(`${key} cancels and leaves the focus on ${focused}`, async (page) => {
    await openCells(page)
    await keysOn(page, '#a', 'Space', 'ArrowRight', 'ArrowRight', key)
    await assertOutcomes(page, cancelCalls('a'))
    await page.frames(4)
    await waitForFocus(page, focused)
  })
}

scenario('Shift+Tab cancels too', async (page) => {
  await openCells(page)
  await keysOn(page, '#b', 'Space', 'Shift+Tab')
  await assertOutcomes(page, cancelCalls('b'))
})

scenario('a mouse press cancels a keyboard drag', async (page) => {
  await openCells(page)
  await keysOn(page, '#a', 'Space', 'ArrowRight')
  await page.mouse.click(NOWHERE)
  await assertOutcomes(page, cancelCalls('a'))
})

scenario('Enter on an item, Space on an empty one and keyboard false pick nothing up', async (page) => {
  await openCells(page)
  await keysOn(page, '#a', 'Enter')
  await keysOn(page, '#empty', 'Space')
  await page.evaluate(() => manager.update({ keyboard: false }))
  await keysOn(page, '#a', 'Space')
  await assertOutcomes(page, [])
})

scenario('an item that is a button or a link keeps its keys', async (page) => {
  const html =
    '<div id="board"><button id="a" data-kind="cell">A</button><a id="b" href="#b" data-kind="cell">B</a></div>'
  await openBoard(page, { html })
  await recordClicks(page)
  await keysOn(page, '#a', 'Space', 'Enter')
  await keysOn(page, '#b', 'Space', 'Enter')
  assert.deepEqual(await page.calls(), [
    ['click', '#a'],
    ['click', '#a'],
    ['click', '#b'],
  ])
})

scenario('a field that takes the focus during a drag keeps its keys', async (page) => {
  await openCells(page, { extra: '<input id="field">' })
  await keysOn(page, '#a', 'Space')
  await keysOn(page, '#field', 'a', 'Space', 'b')
  assert.equal(await page.evaluate(() => field.value), 'a b')
})

scenario('row 1 of 30 with five visible reaches row 25', async (page) => {
  await openRows(page)
  await keysOn(page, '#r1', 'Space')
  await page.keyboard.press('ArrowDown', { times: 24 })
  assert.equal(await page.evaluate(isInView, '#r25'), true)
  await page.keyboard.press('Space')
  await assertOutcomes(page, dropCalls('r1', 'r25'))
})

scenario('Escape brings the focused item back into view', async (page) => {
  await openRows(page)
  await keysOn(page, '#r1', 'Space')
  await page.keyboard.press('ArrowDown', { times: 8 })
  await page.keyboard.press('Escape')
  await page.waitFor(isInView, '#r1')
})

scenario('a target just below a scroller comes after its hidden rows', async (page) => {
  await openRows(page, { gap: 10, extra: '<div id="bin" data-kind="cell" style="height: 60px">Bin</div>' })
  await keysOn(page, '#r26', 'Space')
  await page.evaluate(() => r26.scrollIntoView({ block: 'end' }))
  await page.keyboard.press('ArrowDown', { times: 4 })
  await assertHovered(page, '#r30')
  await page.keyboard.press('ArrowDown')
  await assertHovered(page, '#bin')
})

scenario('a right-to-left page steps the way the arrow points', async (page) => {
  await openCells(page, { extra: '<style>html { direction: rtl }</style>' })
  await keysOn(page, '#b', 'Space', 'ArrowLeft')
  await assertHovered(page, '#c')
  await page.keyboard.press('ArrowRight', { times: 2 })
  await assertHovered(page, '#a')
})

scenario('arrows pass over refusing and hidden targets', async (page) => {
  await openCells(page, { extra: '<style>#c { visibility: hidden }</style>' })
  await page.evaluate(() => {
    callbacks.canDrop = (_source, target) => target !== 'b'
  })
  await keysOn(page, '#a', 'Space', 'ArrowRight')
  await assertHovered(page, '#empty')
})

scenario('arrows reach both columns and the cards inside them', async (page) => {
  await openBoard(page, { html: COLUMNS, config: { droppableKind: ['cell', 'column'] } })
  await keysOn(page, '#a', 'Space')
  for (const [arrow, target] of [
    ['Right', '#doing'],
    ['Right', '#done'],
    ['Left', '#doing'],
    ['Down', '#b'],
    ['Down', '#c'],
  ]) {
    await page.keyboard.press(`Arrow${arrow}`)
    await assertHovered(page, target)
  }
})

scenario('in a modal dialog arrows stay inside, and Escape leaves it open', async (page) => {
  const html = `<div data-kind="cell" id="behind">Behind</div>
    <dialog id="board"><div id="a" data-kind="cell" tabindex="0">A</div></dialog>`
  await openBoard(page, { html })
  await page.evaluate(() => board.showModal())
  await keysOn(page, '#a', 'Space', 'ArrowUp')
  await assertHovered(page, '#a')
  assert.equal((await page.all('dialog [aria-live]')).length, 1)
  await page.keyboard.press('Escape')
  await assertOutcomes(page, cancelCalls('a'))
  assert.equal(await page.evaluate(() => board.open), true)
})
