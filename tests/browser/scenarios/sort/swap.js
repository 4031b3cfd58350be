import assert from 'node:assert/strict'
import { assertOrderAndData, openListsAsGroup } from '../../../support/fixtures/group.js'
import { keysOn, spoken } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertOrder,
  board,
  dragOver,
  dropAsShown,
  INPUTS,
  items,
  list,
  moveBy,
  openSortable,
  renderFromData,
  slidesEnded,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { openWindowed } from '../../../support/fixtures/windowed.js'
import { scenario } from '../../../support/scenario.js'

const config = { swap: true, animation: 40 }

for (const input of INPUTS) {
  scenario(`two items change places, by ${input.name}`, { needs: input.needs }, async (page) => {
    await openSortable(page, TWO_LISTS, { config })
    await moveBy(page, input, { from: '#a', to: '#d', keys: 'Down Down Down' })
    await assertOrder(page, { one: 'd b c a e', two: 'x y' })
    if (['keyboard', 'tap'].includes(input.name))
      assert.match((await spoken(page)).join(), /Dropped a, swapping with d, position 4 of 5/)
  })
}

for (const controlled of [false, true]) {
  const kind = controlled ? 'controlled' : 'uncontrolled'

  scenario(`items of different sizes swap between ${kind} lists, and with a neighbour`, async (page) => {
    await openSortable(page, TWO_LISTS, { css: '#x { height: 70px }', config: { ...config, controlled } })
    await renderFromData(page)
    await dragOver(page, '#b', '#x')
    await dropAsShown(page)
    await assertOrder(page, { one: 'a x c d e', two: 'b y' })
    const [, { to, swapped }] = await page.waitForCall('onReorder')
    assert.deepEqual([to, swapped], [{ list: '#two', index: 0 }, [{ list: '#two', index: 0, element: '#x' }]])
    for (const [from, onto, one] of [
      ['#a', '#x', 'x a c d e'],
      ['#c', '#a', 'x c a d e'],
    ]) {
      await dragOver(page, from, onto)
      await dropAsShown(page)
      await assertOrder(page, { one, two: 'b y' })
    }
  })

  scenario(`${kind} members of a group swap items and their data`, async (page) => {
    await openListsAsGroup(page, { html: TWO_LISTS, config: { ...config, controlled } })
    await page.drag('#c', '#y')
    await assertClean(page)
    await assertOrderAndData(page, { one: 'a b y d e', two: 'x c' })
  })
}

scenario('the arrows swap in a grid, and come back to where nothing changes', async (page) => {
  const css = '#root { display: grid; grid-template-columns: repeat(3, 100px) }'
  await openSortable(page, `<div id="root">${items('a b c d e f')}</div>`, { css, config })
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'ArrowLeft', 'Space')
  await assertClean(page)
  assert.deepEqual(await page.calls('onReorder'), [])
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'ArrowDown', 'Space')
  await assertOrder(page, { root: 'e b c d a f' })
})

scenario('each item of a selection has a partner, and too few partners take no drop', async (page) => {
  const html = board(
    list('one', items('a b c d e', { a: 'data-selected', c: 'data-selected' })),
    list('two', items('x')),
  )
  await openSortable(page, html, { config })
  await renderFromData(page)
  await page.drag('#a', '#x')
  await assertClean(page)
  await dragOver(page, '#a', '#e')
  await dropAsShown(page)
  await assertOrder(page, { one: 'd b e a c', two: 'x' })
})

scenario('with line feedback the partner is framed, and nothing slides', async (page) => {
  await openSortable(page, TWO_LISTS, { config: { ...config, feedback: 'line' } })
  const partner = await page.box('#d')
  await dragOver(page, '#a', '#d')
  await slidesEnded(page)
  assert.deepEqual([await page.box('[data-drop-line]'), await page.box('#d')], [partner, partner])
  assert.deepEqual(await page.all('[data-hovered]'), ['#d'])
})

scenario('no swap takes a locked item, or one that the other list does not accept', async (page) => {
  const two = items('x', { x: 'data-locked' }) + items('y', { y: 'data-kind="note"' })
  await openSortable(page, board(list('one', items('a b'), 'data-accepts="item"'), list('two', two)), {
    config: { ...config, itemKind: ['item', 'note'] },
  })
  for (const target of ['#x', '#y']) {
    await page.drag('#a', target)
    await assertClean(page)
  }
  await assertOrder(page, { one: 'a b', two: 'x y' })
})

scenario('an empty list takes an item with no partner', async (page) => {
  await openSortable(page, board(list('one', items('a b')), list('two', '')), { config })
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
  await assertOrder(page, { one: 'b', two: 'a' })
})

scenario('in a tree an item swaps with a leaf, but not with its own ancestor', async (page) => {
  const folder = `<section id="p" data-id="p" data-kind="item"><p id="row">p</p>${list('in', items('a b'))}</section>`
  await openSortable(page, board(list('one', folder + items('c'))), { config })
  await page.drag('#a', '#row')
  await assertClean(page)
  await page.drag('#c', '#b')
  await assertOrder(page, { one: 'p b', in: 'a c' })
})

scenario('options that make no sense together are both named', async (page) => {
  await openSortable(page, TWO_LISTS)
  const messages = await page.evaluate(() =>
    [
      [{ swap: true, indent: 20 }],
      [{ swap: true }, { onCombine() {} }],
      [{ placeholder: true, feedback: 'line' }],
      [{ placeholder: true, indent: 20 }],
      [{ indent: 20, axis: 'y' }],
      [{ collision: 'nearest' }, { onDropOutside() {} }],
      [{ indent: -1 }],
    ].map(([config, callbacks]) => {
      try {
        return new Dragline.SortableManager(root, { itemKind: 'item', ...config }, callbacks)
      } catch ({ message }) {
        return message.replace(/^Dragline: | cannot be used together$/g, '')
      }
    }),
  )
  assert.deepEqual(messages, [
    'swap and indent',
    'swap and onCombine',
    "placeholder and feedback: 'line'",
    'placeholder and indent',
    'indent and axis',
    "onDropOutside and collision: 'nearest'",
    'indent must be a finite number, 0 or more, but got -1',
  ])
})

scenario('a row of a windowed list swaps with one far away', async (page) => {
  await openWindowed(page, { config: { ...config, autoScroll: false } })
  await dragOver(page, '#r2', '#r5')
  await page.evaluate(() => root.scrollTo(0, 500 * 20 - 200))
  await page.waitFor(() => window.r500)
  await page.mouse.move('#r500')
  await page.mouse.up()
  await assertClean(page)
  assert.deepEqual(await page.evaluate(() => [data[2], data[3], data[500]]), ['r500', 'r3', 'r2'])
})

scenario('a rejected swap puts both items back', async (page) => {
  await openSortable(page, TWO_LISTS, { config })
  await page.evaluate(() => {
    callbacks.onReorder = probe.spy('onReorder', () => Promise.reject())
  })
  await page.drag('#b', '#y')
  await page.waitForCall('onReorder')
  await assertClean(page)
  await assertOrder(page, { one: 'a b c d e', two: 'x y' })
})
