import assert from 'node:assert/strict'
import {
  assertClean,
  assertOrder,
  board,
  dragOver,
  dropAsShown,
  INPUTS,
  items,
  lastMove,
  list,
  moveBy,
  openSortable,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const ADD = '<button id="add" class="also" style="display: block">Add</button>'

const WITH_BUTTON = {
  'a column': '',
  'a row': '#two { display: flex; width: 440px } #root [data-kind=item] { width: 66px }',
  'a grid': '#one { width: 66px } #two { display: grid; grid-template-columns: repeat(3, 66px) }',
}

for (const [name, css] of Object.entries(WITH_BUTTON)) {
  scenario(`the button that ends ${name} makes way for an item that joins it`, async (page) => {
    await openSortable(page, board(list('one', items('a b')), list('two', items('w x y z') + ADD)), { css })
    await dragOver(page, '#a', '#x')
    await dropAsShown(page)
    assert.deepEqual(await page.all('#two > *'), ['#w', '#a', '#x', '#y', '#z', '#add'])
  })
}

scenario('in an empty list, an item goes between the heading and the button', async (page) => {
  const heading = '<h3 id="title" class="also" style="margin: 0">Done</h3>'
  await openSortable(page, board(list('one', items('a b')), list('two', heading + ADD)))
  await dragOver(page, '#a', '#title')
  await dropAsShown(page)
  assert.deepEqual(await page.all('#two > *'), ['#title', '#a', '#add'])
})

for (const attribute of ['inert', 'style="visibility: hidden"']) {
  const html = board(list('one', items('a b')), list('two', items('x'), attribute), list('three', items('y')))

  scenario(`a list with ${attribute} takes no drop`, async (page) => {
    await openSortable(page, html)
    await page.drag('#a', '#x')
    await assertClean(page)
    await assertOrder(page, { one: 'a b', two: 'x', three: 'y' })
  })

  scenario(`the arrow keys pass over a list with ${attribute}`, async (page) => {
    await openSortable(page, html)
    const keyboard = INPUTS.find(({ name }) => name === 'keyboard')
    await moveBy(page, keyboard, { from: '#a', keys: 'Right' })
    await assertOrder(page, { one: 'b', two: 'x', three: 'a y' })
  })
}

scenario('an item that is stuck to the top does not turn the list over', async (page) => {
  const ids = Array.from({ length: 40 }, (_, n) => `r${n}`).join(' ')
  await openSortable(page, `<div id="root">${items(ids)}</div>`, {
    css: '#root { height: 400px; overflow: auto } #r0 { position: sticky; top: 0 }',
  })
  await page.evaluate(() => root.scrollTo(0, 600))
  await page.drag('#r18', '#r21')
  assert.deepEqual((await lastMove(page)).to, ['#root', 21])
})
