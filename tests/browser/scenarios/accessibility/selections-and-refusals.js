import assert from 'node:assert/strict'
import { openBoard } from '../../../support/fixtures/board.js'
import { board, items, list, openSortable, TWO_LISTS } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const REFUSED = 'No place that way takes a.'

/** Presses each key on the focused element, and returns what the live region held after each. */
async function said(page, ...keys) {
  const messages = []
  for (const key of keys) {
    await page.keyboard.press(key)
    messages.push(await page.evaluate(() => probe.find('[aria-live]').textContent))
  }
  return messages
}

async function pickUpA(page) {
  await page.evaluate(() => a.focus())
  return (await said(page, 'Space'))[0]
}

const SELECTION = board(list('one', items('a b c d', { a: 'data-selected', b: 'data-selected' })))

scenario('a selection is announced with its size', async (page) => {
  await openSortable(page, SELECTION)
  assert.match(await pickUpA(page), /^Picked up a \(selection of 2 items\), position 1 of 4\./)
  assert.deepEqual(await said(page, 'ArrowDown', 'Space'), [
    'a (selection of 2 items), position 2 of 4',
    'Dropped a (selection of 2 items), position 2 of 4.',
  ])
  await pickUpA(page)
  assert.deepEqual(await said(page, 'Escape'), ['Cancelled. a (selection of 2 items) was not moved.'])
})

for (const [selected, expected] of [
  ['data-selected', '2'],
  ['', 'none'],
]) {
  scenario(`a flat tree's descendants are not counted: itemCount is ${expected}`, async (page) => {
    const rows = items('a b c d', { a: selected, b: 'aria-level="2"', c: selected })
    await openSortable(page, `<div id="root">${rows}</div>`, { config: { indent: 20 } })
    await page.evaluate(() => {
      const start = (context) => ('itemCount' in context ? `${context.itemCount}` : 'none')
      manager.update({ announcements: { start } })
    })
    assert.equal(await pickUpA(page), expected)
  })
}

scenario('a key that canDrop leaves nowhere to go says so, each time', async (page) => {
  await openSortable(page, TWO_LISTS)
  await page.evaluate(() => Object.assign(callbacks, { canDrop: () => false }))
  await pickUpA(page)
  assert.deepEqual(await said(page, 'ArrowDown', 'ArrowRight', 'ArrowDown'), [
    REFUSED,
    `${REFUSED}\u00a0`,
    REFUSED,
  ])
})

scenario('so does a key towards a list for other kinds', async (page) => {
  await openSortable(page, board(list('one', items('a')), list('two', items('x'), 'data-accepts="other"')))
  const start = await pickUpA(page)
  assert.deepEqual(await said(page, 'ArrowDown', 'ArrowLeft', 'ArrowRight'), [start, start, REFUSED])
})

scenario('so does a key among targets that all refuse', async (page) => {
  await openBoard(page)
  await page.evaluate(() => {
    Object.assign(callbacks, { canDrop: () => false, getLabel: ({ id }) => id })
    a.tabIndex = 0
  })
  const start = await pickUpA(page)
  assert.deepEqual(await said(page, 'ArrowLeft', 'ArrowRight'), [start, REFUSED])
})

for (const swap of [false, true]) {
  scenario(`the end of a list is no refusal, with swap ${swap}`, async (page) => {
    await openSortable(page, board(list('one', items('a b'))), { config: { swap } })
    const start = await pickUpA(page)
    const [up, down, past] = await said(page, 'ArrowUp', 'ArrowDown', 'ArrowDown')
    assert.deepEqual([up, past], [start, down])
    assert.match(down, /position 2 of 2/)
  })
}

scenario('a host that words the moves hears of a refusal only in its own words', async (page) => {
  await openSortable(page, TWO_LISTS)
  await page.evaluate(() => {
    callbacks.canDrop = () => false
    manager.update({ announcements: { move: () => 'Bewegt' } })
  })
  const start = await pickUpA(page)
  assert.deepEqual(await said(page, 'ArrowDown'), [start])
  await page.evaluate(() =>
    manager.update({ announcements: { refused: ({ label }) => `Kein Platz: ${label}` } }),
  )
  assert.deepEqual(await said(page, 'ArrowDown'), ['Kein Platz: a'])
})
