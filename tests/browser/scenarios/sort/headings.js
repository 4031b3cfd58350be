// Headings between items, and wrappers around them.

import assert from 'node:assert/strict'
import { keysOn, spoken } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  board,
  dragOver,
  dropAsShown,
  INPUTS,
  item,
  items,
  list,
  moveBy,
  openSortable,
  slidesEnded,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const heading = (id) => `<h4 id="${id}" class="also" style="margin: 0; height: 30px">${id}</h4>`
const GROUPS = `<div id="root">${heading('today')}${items('a b')}${heading('later')}${items('c d')}</div>`

const childrenOf = async (page, selector) => (await page.all(`${selector} > *`)).join(' ').replaceAll('#', '')

async function openRecording(page, html, options) {
  await openSortable(page, html, options)
  await page.evaluate(() => {
    callbacks.onReorder = ({ from, to }) => probe.record('moved', from.index, to.index, to.after)
  })
}

for (const input of INPUTS) {
  const options = { needs: input.needs }

  scenario(`an item crosses the heading below it by ${input.name}`, options, async (page) => {
    await openRecording(page, GROUPS)
    await moveBy(page, input, { from: '#b', to: '#later', keys: 'Down' })
    assert.equal(await childrenOf(page, '#root'), 'today a later b c d')
    assert.deepEqual(await page.calls('moved'), [['moved', 1, 1, '#later']])
  })

  scenario(`an item crosses the heading above it by ${input.name}`, options, async (page) => {
    await openRecording(page, GROUPS)
    await moveBy(page, input, { from: '#c', to: '#later', keys: 'Up' })
    assert.equal(await childrenOf(page, '#root'), 'today a b c later d')
    assert.deepEqual(await page.calls('moved'), [['moved', 2, 2, '#b']])
  })

  for (const [where, html, keys, expected] of [
    ['first', heading('empty') + heading('full') + items('a b'), 'Up', 'empty a full b'],
    ['last', heading('full') + items('b a') + heading('empty'), 'Down', 'full b empty a'],
    [
      'middle',
      heading('full') + items('a') + heading('empty') + heading('more') + items('b'),
      'Down',
      'full empty a more b',
    ],
  ]) {
    scenario(`an empty ${where} group takes an item by ${input.name}`, options, async (page) => {
      await openRecording(page, `<div id="root">${html}</div>`)
      await moveBy(page, input, { from: '#a', to: '#empty', keys })
      assert.equal(await childrenOf(page, '#root'), expected)
      assert.equal((await page.calls('moved'))[0][3], '#empty')
    })
  }
}

scenario('to.after is null at the top, and is not among the keys of a move', async (page) => {
  await openSortable(page, `<div id="root">${items('a b')}</div>`)
  await page.evaluate(() => {
    callbacks.onReorder = ({ to }) => probe.record('moved', to.after, Object.keys(to))
  })
  await page.drag('#b', '#a')
  assert.deepEqual(await page.calls('moved'), [['moved', null, ['list', 'index']]])
})

scenario('crossing a heading is announced with its name', async (page) => {
  await openSortable(page, GROUPS)
  await keysOn(page, '#b', 'Space', 'ArrowDown')
  assert.deepEqual(await spoken(page), ['b, over later, position 2 of 4'])
})

scenario('a controlled list is seen to render a move that only crosses a heading', async (page) => {
  await openSortable(page, GROUPS, { config: { controlled: true } })
  await page.evaluate(() => {
    callbacks.onReorder = ({ element, to }) =>
      new Promise(() => queueMicrotask(() => to.after.after(element)))
  })
  await dragOver(page, '#b', '#later')
  await dropAsShown(page)
  assert.equal(await childrenOf(page, '#root'), 'today a later b c d')
})

scenario('a rule between every two items is not a stop for the arrows', async (page) => {
  await openRecording(page, `<div id="root">${[...'abc'].map((id) => item(id)).join('<hr>')}</div>`)
  await keysOn(page, '#a', 'Space', 'ArrowDown', 'Space')
  assert.deepEqual(await page.calls('moved'), [['moved', 0, 1, '#b']])
})

const row = (id) => `<tr id="${id}" data-id="${id}" data-kind="item"><td style="height: 30px">${id}</td></tr>`
const body = (id, ids, attributes = '') =>
  `<tbody id="${id}" ${attributes}><tr id="${id}-title" class="also"><th>${id}</th></tr>${[...ids].map(row).join('')}</tbody>`

for (const [name, attributes] of [
  ['in one list', ''],
  ['that are lists', 'data-kind="list"'],
]) {
  scenario(`a row that joins the upper of two tbodys ${name} pushes the next heading down`, async (page) => {
    await openSortable(
      page,
      `<table id="root">${body('upper', 'ab', attributes)}${body('lower', 'xy', attributes)}</table>`,
    )
    await dragOver(page, '#y', '#a')
    await dropAsShown(page)
    assert.equal(await childrenOf(page, '#upper'), 'upper-title y a b')
  })
}

for (const [length, count] of [
  ['short', 30],
  ['long', 600],
]) {
  scenario(`a heading that is stuck stays in view in a ${length} list`, async (page) => {
    const rest = Array.from({ length: count }, (_, n) => `r${n}`).join(' ')
    await openSortable(page, `<div id="root">${items('a b')}${heading('stuck')}${items(rest)}</div>`, {
      css: '#root { height: 300px; overflow: auto } #stuck { position: sticky; top: 0 }',
      config: { autoScroll: false },
    })
    await page.drag('#a', '#b', { release: false })
    await page.evaluate(() => root.scrollTo(0, 160))
    await page.mouse.move('#r5')
    await slidesEnded(page)
    assert.equal((await page.box('#stuck')).y, 110)
    await page.mouse.up()
    await assertClean(page)
    assert.equal((await page.box('#stuck')).y, 110)
  })
}

const WRAPPERS = {
  'a wrapper': (id) => `<div id="w${id}" style="padding: 4px">${item(id)}</div>`,
  'two wrappers': (id) => `<div id="w${id}"><div style="margin: 6px">${item(id)}</div></div>`,
  'a wrapper with a checkbox': (id) => `<li id="w${id}"><input type="checkbox">${item(id)}</li>`,
  'a wrapper with no box': (id) => `<div id="w${id}" style="display: contents">${item(id)}</div>`,
}

for (const [name, wrap] of Object.entries(WRAPPERS)) {
  const wrapped = (ids) => [...ids].map(wrap).join('')

  scenario(`${name} travels with its item, within a list and to an empty one and back`, async (page) => {
    await openRecording(page, board(list('one', wrapped('abc')), list('two', '')))
    await dragOver(page, '#a', '#c')
    await dropAsShown(page)
    assert.equal(await childrenOf(page, '#one'), 'wb wc wa')
    assert.deepEqual(await page.calls('moved'), [['moved', 0, 2, '#c']])
    await dragOver(page, '#c', { x: 380, y: 118 })
    await dropAsShown(page)
    assert.deepEqual(await page.all('#two > * #c'), ['#c'])
    await dragOver(page, '#c', '#b')
    await dropAsShown(page)
    assert.deepEqual([await childrenOf(page, '#one'), await childrenOf(page, '#two')], ['wc wb wa', ''])
  })
}

scenario('an item that alone has a wrapper takes it along', async (page) => {
  await openSortable(page, `<div id="root">${items('a b')}${WRAPPERS['a wrapper']('c')}</div>`)
  await dragOver(page, '#c', '#a')
  await dropAsShown(page)
  assert.equal(await childrenOf(page, '#root'), 'wc a b')
})

scenario('a palette’s item is copied with its wrapper', async (page) => {
  const wrapped = (ids) => [...ids].map(WRAPPERS['a wrapper']).join('')
  await openSortable(page, board(list('one', wrapped('ab'), 'data-copy'), list('two', wrapped('xy'))))
  await dragOver(page, '#a', '#y')
  await dropAsShown(page)
  assert.equal(
    await page.evaluate(() => [...two.children].map((each) => each.firstChild.dataset.id).join('')),
    'xay',
  )
})

for (const [name, first, second] of [
  ['whose like holds more', items('a'), items('x y')],
  ['with a heading', heading('p') + items('a'), heading('q') + items('x')],
]) {
  scenario(`a section of one item ${name} stays where it is`, async (page) => {
    await openSortable(
      page,
      `<div id="root"><section id="s1">${first}</section><section id="s2">${second}</section></div>`,
    )
    await dragOver(page, '#a', '#x')
    await dropAsShown(page)
    assert.deepEqual([await childrenOf(page, '#root'), await page.all('#s2 > #a')], ['s1 s2', ['#a']])
  })
}

scenario('the body of a column stays when its only card leaves', async (page) => {
  const column = (id, ids) => list(id, `<div class="cards" id="${id}-cards">${items(ids)}</div>`)
  await openSortable(page, board(column('one', 'a'), column('two', 'x y')))
  await dragOver(page, '#a', '#y')
  await dropAsShown(page)
  assert.deepEqual(
    [await childrenOf(page, '#one'), await childrenOf(page, '#two-cards')],
    ['one-cards', 'x a y'],
  )
})
