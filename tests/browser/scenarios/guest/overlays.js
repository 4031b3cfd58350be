import assert from 'node:assert/strict'
import { assertOrder, board, item, items, list, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const rowWith = (content, attributes) => item('a', attributes).replace('>a<', `>a${content}<`)
const openRows = (page, first, options) =>
  openSortable(page, board(list('one', first + items('b c'))), options)
const PLACED = { css: '#over { position: fixed; inset: 300px auto auto 300px; margin: 0; background: #fff }' }
const TEXT = '<span id="first">Some words</span> that are worth <span id="last">selecting</span>'

const OVERLAYS = {
  'a modal dialog': [`<dialog id="over">${TEXT}</dialog>`, 'showModal'],
  'a dialog': [`<dialog id="over">${TEXT}</dialog>`, 'show'],
  'a popover': [`<div id="over" popover="manual">${TEXT}</div>`, 'showPopover'],
  ...Object.fromEntries(
    ['dialog', 'alertdialog', 'menu'].map((role) => [
      `the role ${role}`,
      [`<div id="over" role="${role}">${TEXT}</div>`, 'focus'],
    ]),
  ),
}

for (const [name, [html, show]] of Object.entries(OVERLAYS)) {
  scenario(`${name} inside a row is no part of it`, async (page) => {
    await openRows(page, rowWith(html), PLACED)
    await page.evaluate((show) => over[show](), show)
    await page.drag('#first', '#last', { release: false })
    assert.equal(await page.evaluate(() => manager.isDragging()), false)
    assert.match(await page.evaluate(() => String(getSelection())), /that are worth/)
    await page.mouse.up()
    await page.evaluate(() => manager.pickUp(a))
    assert.match(await page.evaluate(() => probe.find('[aria-live]').textContent), /^Picked up a, /)
  })
}

scenario('a list in a dialog in a row is sorted by itself', async (page) => {
  const steps = items('x y').replaceAll('"item"', '"step"')
  await openRows(page, rowWith(`<dialog id="over"><div id="steps">${steps}</div></dialog>`), PLACED)
  await page.evaluate(() => {
    new Dragline.SortableManager('#steps', { itemKind: 'step' })
    over.showModal()
  })
  await page.drag('#x', '#y')
  await assertOrder(page, { one: 'a y x b c' })
})

scenario('an item that is itself a dialog still drags', async (page) => {
  await openRows(page, item('a', 'role="dialog"'))
  await page.drag('#a', '#c')
  await assertOrder(page, { one: 'b c a' })
})

const HANDLE = '<button id="grip" data-drag-handle>::</button>'
for (const [where, row] of Object.entries({
  'the item': rowWith(HANDLE, 'data-no-drag'),
  'a part around the handle': rowWith(`<span id="part" data-no-drag>${HANDLE}</span>`),
})) {
  scenario(`data-no-drag on ${where} stops the handle too`, async (page) => {
    await openRows(page, row)
    await page.drag('#grip', '#c')
    await page.evaluate(() => grip.focus())
    await page.keyboard.press('Space')
    assert.deepEqual([await page.calls(), await page.evaluate(() => manager.isDragging())], [[], false])
    await page.evaluate(() => probe.find('[data-no-drag]').setAttribute('data-no-drag', 'false'))
    await page.drag('#grip', '#c')
    await assertOrder(page, { one: 'b c a' })
  })
}

scenario('a selection leaves an item with data-no-drag behind, though it has a handle', async (page) => {
  const rows = rowWith(HANDLE, 'data-no-drag data-selected') + items('b', { b: 'data-selected' })
  await openSortable(page, board(list('one', rows), list('two', items('x'))))
  await page.drag('#b', '#x')
  await assertOrder(page, { one: 'a', two: 'b x' })
})
