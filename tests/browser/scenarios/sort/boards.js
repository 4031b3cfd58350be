import assert from 'node:assert/strict'
import { keysOn, spoken } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertNear,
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
  pointIn,
  slidesEnded,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const UNMOVED = { one: 'a b c d e', two: 'x y' }

for (const input of INPUTS) {
  const options = { needs: input.needs }

  scenario(`an item goes to another list by ${input.name}`, options, async (page) => {
    await openSortable(page, TWO_LISTS, { css: '[data-kind=item] { margin-bottom: 8px }' })
    await moveBy(page, input, { from: '#b', to: '#y', keys: 'Right' })
    await assertOrder(page, { one: 'a c d e', two: 'x b y' })
    assert.deepEqual(await lastMove(page), { from: ['#one', 1], to: ['#two', 1], items: ['#b'], copy: false })
    assert.deepEqual(await page.callNames(), ['onReorder', 'onDragEnd'])
  })

  scenario(`an empty list with no height takes a drop by ${input.name}`, options, async (page) => {
    await openSortable(page, board(list('one', items('a b')), list('two', '')))
    await moveBy(page, input, { from: '#a', to: { x: 380, y: 118 }, keys: 'Right' })
    await assertOrder(page, { one: 'b', two: 'a' })
  })

  scenario(
    `a list whose data-accepts lacks the kind is passed over by ${input.name}`,
    options,
    async (page) => {
      const lists = [
        list('two', items('x'), 'data-accepts="note"'),
        list('three', items('z'), 'data-accepts="note item"'),
      ]
      await openSortable(page, board(list('one', items('a b')), ...lists))
      await moveBy(page, input, { from: '#a', to: '#x', keys: '' })
      await assertOrder(page, { one: 'a b', two: 'x', three: 'z' })
      await moveBy(page, input, { from: '#a', to: '#z', keys: 'Right' })
      await assertOrder(page, { one: 'b', two: 'x', three: 'a z' })
    },
  )

  scenario(`a palette is copied from by ${input.name}`, options, async (page) => {
    await openSortable(page, board(list('one', items('a b'), 'data-copy'), list('two', items('x y'))))
    await moveBy(page, input, { from: '#b', to: '#y', keys: 'Right' })
    await assertOrder(page, { one: 'a b', two: 'x b y' })
    assert.equal((await lastMove(page)).copy, true)
    assert.deepEqual(await page.all('#two > *'), ['#x', '<div>', '#y'])
  })

  scenario(`a selection is taken in order from every list by ${input.name}`, options, async (page) => {
    const chosen = {
      a: 'data-selected',
      c: 'aria-selected="true"',
      d: 'data-selected="false"',
      x: 'data-selected',
    }
    await openSortable(
      page,
      board(
        list('one', items('a b c d', chosen)),
        list('two', items('x y', chosen)),
        list('three', items('p q r')),
      ),
    )
    await moveBy(page, input, { from: '#c', to: '#r', keys: 'Right Right' })
    const { one, two, three } = await page.evaluate(() => readOrder())
    assert.deepEqual([one, two], ['b d', 'y'])
    assert.match(three, input.name === 'keyboard' ? /^p .*a c x/ : /^p q a c x r$/)
    assert.deepEqual((await lastMove(page)).items, ['#a', '#c', '#x'])
  })
}

scenario('a selection shows its count, and an item outside it goes alone', async (page) => {
  const chosen = { a: 'data-selected', c: 'data-selected' }
  await openSortable(page, board(list('one', items('a b c d e', chosen))))
  await dragOver(page, '#a', '#d')
  assert.equal(await page.evaluate(() => probe.find('[data-drag-count]').textContent), '2')
  assert.deepEqual(await page.all('#one > [data-dragging]'), ['#a', '#c'])
  await dropAsShown(page)
  await assertOrder(page, { one: 'b d a c e' })
  await dragOver(page, '#b', '#d')
  assert.deepEqual(await page.all('[data-drag-count]'), [])
  await dropAsShown(page)
  await assertOrder(page, { one: 'd b a c e' })
})

scenario('in another list the gap opens under the pointer', async (page) => {
  await openSortable(page, TWO_LISTS)
  await dragOver(page, '#a', await pointIn(page, '#x', { y: 0.7 }))
  await dropAsShown(page)
  await assertOrder(page, { one: 'b c d e', two: 'a x y' })
})

scenario('an empty list grows by as much as the drop will need', async (page) => {
  await openSortable(page, board(list('one', items('a b')), list('two', '')), {
    css: '#two { padding: 8px } #a { margin-bottom: 9px }',
  })
  await dragOver(page, '#a', '#two')
  const grown = await page.box('#two')
  await dropAsShown(page)
  assert.deepEqual(await page.box('#two'), grown)
})

for (const [name, layout] of [
  ['grids', 'display: grid; grid-template-columns: repeat(3, 60px); gap: 10px'],
  ['rows', 'display: flex; gap: 5px; width: 300px'],
]) {
  for (const input of INPUTS) {
    scenario(`an item goes between two ${name} by ${input.name}`, { needs: input.needs }, async (page) => {
      const css = `[data-kind=list] { ${layout} } [data-kind=item] { width: 55px }`
      await openSortable(page, board(list('one', items('a b')), list('two', items('x y z'))), { css })
      await moveBy(page, input, { from: '#b', to: '#x', keys: 'Right' })
      await assertOrder(page, { one: 'a', two: 'b x y z' })
    })
  }
}

scenario('a row goes into the body of an empty table', async (page) => {
  const table = (id, rows) =>
    `<table id="${id}" data-kind="list"><thead><tr><th>Name</th></tr></thead><tbody>${rows}</tbody></table>`
  await openSortable(
    page,
    board(table('one', '<tr id="a" data-kind="item"><td>a</td></tr>'), table('two', '')),
  )
  await page.drag('#a', '#two', { steps: 3 })
  await assertClean(page)
  assert.deepEqual(await page.all('#two > tbody > *'), ['#a'])
})

scenario('a palette takes nothing, not even its own items', async (page) => {
  await openSortable(page, board(list('one', items('a b c'), 'data-copy'), list('two', items('x y'))))
  for (const from of ['#x', '#a']) {
    await dragOver(page, from, await pointIn(page, '#c', { x: 0.2 }))
    await dropAsShown(page)
  }
  assert.deepEqual(await page.calls(), [
    ['onDragEnd', null],
    ['onDragEnd', null],
  ])
})

scenario(
  'canDrop is asked about the move, and a refused place shows no gap and takes no drop',
  async (page) => {
    await openSortable(page, TWO_LISTS)
    await page.evaluate(() => {
      callbacks.canDrop = (move) => move.to.list.id === 'one' && move.to.index !== 1
    })
    await dragOver(page, '#a', '#y')
    assert.deepEqual(await page.all('[data-hovered]'), [])
    await dropAsShown(page)
    await assertOrder(page, UNMOVED)
    await keysOn(page, '#a', 'Space', 'ArrowRight', 'ArrowDown', 'Space')
    await assertOrder(page, { ...UNMOVED, one: 'b c a d e' })
  },
)

scenario('a drop counts within 40 px of a list, and not further off', async (page) => {
  await openSortable(page, TWO_LISTS)
  await page.drag('#a', { x: 530, y: 180 })
  await assertClean(page)
  await assertOrder(page, UNMOVED)
  await page.drag('#a', { x: 510, y: 185 })
  await assertOrder(page, { one: 'b c d e', two: 'x y a' })
})

scenario('the empty part of a column counts for its list', async (page) => {
  const column = (content) => `<section style="height: 400px"><h3>Title</h3>${content}</section>`
  await openSortable(page, board(column(list('one', items('a b'))), column(list('two', items('x')))))
  await dragOver(page, '#a', { x: 380, y: 480 })
  await dropAsShown(page)
  await assertOrder(page, { one: 'b', two: 'x a' })
})

const STACKED = `<div id="root">${list('one', items('a b c'))}<h4 id="title">Next</h4>${list('two', items('x y'))}</div>`

for (const [from, to, keys, expected] of [
  ['#a', '#y', 'Down Down Down Down', { one: 'b c', two: 'x a y' }],
  ['#y', '#b', 'Up Up Up Up', { one: 'a y b c', two: 'x' }],
]) {
  for (const input of INPUTS) {
    scenario(
      `stacked lists: ${from} goes to ${to} by ${input.name}`,
      { needs: input.needs },
      async (page) => {
        await openSortable(page, STACKED)
        await (await input.carry(page, { from, to, keys }))()
        await assertClean(page)
        await assertOrder(page, expected)
      },
    )
  }
}

scenario('columns sort under one manager while their cards sort under another', async (page) => {
  const column = (id, content) =>
    `<section id="${id}" data-id="${id}" data-kind="column"><h3 id="${id}-title">${id}</h3>${content}</section>`
  await openSortable(
    page,
    board(column('left', list('one', items('a b'))), column('right', list('two', items('x')))),
  )
  await page.evaluate(() => void new Dragline.SortableManager('#root', { itemKind: 'column' }))
  await page.drag('#a', '#x', { steps: 3 })
  await assertClean(page)
  await page.drag('#left-title', '#right-title', { steps: 3 })
  await assertClean(page)
  await assertOrder(page, { root: 'right left', one: 'b', two: 'a x' })
})

scenario('an item from a list with no spacing fits the gap of a list with some', async (page) => {
  await openSortable(page, TWO_LISTS, { css: '#two { display: grid; gap: 14px; padding: 10px }' })
  await keysOn(page, '#b', 'Space', 'ArrowRight')
  await slidesEnded(page)
  const shown = await page.box('[data-drag-preview]')
  await dropAsShown(page, () => page.keyboard.press('Space'))
  assertNear(await page.box('#b'), shown)
})

scenario('the place is announced with its list', async (page) => {
  await openSortable(page, board(list('one', items('a b')), list('two', items('x y'), 'aria-label="Done"')))
  await keysOn(page, '#b', 'Space', 'ArrowRight')
  await page.waitFor(() => probe.find('[aria-live]').textContent.includes('Done'))
  assert.match((await spoken(page)).join(), /position 2 of 3 in Done/i)
})
