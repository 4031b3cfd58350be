import assert from 'node:assert/strict'
import { assertOrderAndData, openListsAsGroup } from '../../../support/fixtures/group.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertNear,
  assertOrder,
  board,
  dragOver,
  dropAsShown,
  INPUTS,
  items,
  list,
  moveBy,
  openSortable,
  pointIn,
  renderFromData,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const LOCKED = board(
  list('one', items('a b c d e', { c: 'data-locked' })),
  list('two', items('x y', { x: 'data-locked' })),
)
const config = { animation: 40 }

for (const input of INPUTS) {
  scenario(`items flow around a locked one, by ${input.name}`, { needs: input.needs }, async (page) => {
    await openSortable(page, LOCKED, { config })
    await moveBy(page, input, { from: '#a', to: '#d', keys: 'Down Down' })
    await assertOrder(page, { one: 'b d c a e', two: 'x y' })
  })

  scenario(
    `a newcomer goes last in an unsorted list, by ${input.name}`,
    { needs: input.needs },
    async (page) => {
      await openSortable(page, board(list('one', items('a b')), list('two', items('x y'), 'data-unsorted')), {
        config,
      })
      await moveBy(page, input, { from: '#a', to: '#x', keys: 'Right Up' })
      await assertOrder(page, { one: 'b', two: 'x y a' })
    },
  )
}

scenario(
  'a locked item cannot be dragged, even in a selection, unless the attribute says "false"',
  async (page) => {
    await openSortable(
      page,
      board(
        list(
          'one',
          items('a b c d', { a: 'data-locked data-selected', b: 'data-selected data-locked="false"' }),
        ),
      ),
      { config },
    )
    await page.drag('#a', '#d')
    await keysOn(page, '#a', 'Space')
    assert.deepEqual(await page.calls(), [])
    await page.drag('#b', '#d')
    await assertOrder(page, { one: 'a c d b' })
  },
)

for (const controlled of [false, true]) {
  scenario(
    `locks hold in both ${controlled ? 'controlled' : 'uncontrolled'} lists of a move`,
    async (page) => {
      await openSortable(page, LOCKED, { config: { ...config, controlled } })
      await renderFromData(page)
      await dragOver(page, '#a', await pointIn(page, '#x', { y: 0.1 }))
      await dropAsShown(page)
      await assertOrder(page, { one: 'b d c e', two: 'x a y' })
      const [, { to, locked }] = await page.waitForCall('onReorder')
      assert.deepEqual(
        [to.index, locked],
        [
          1,
          [
            { list: '#two', index: 0 },
            { list: '#one', index: 2 },
          ],
        ],
      )
    },
  )
}

scenario('each member of a group keeps its own locks', async (page) => {
  await openListsAsGroup(page, { html: LOCKED })
  await page.drag('#a', '#x')
  await assertOrderAndData(page, { one: 'b d c e', two: 'x a y' })
})

scenario('a lock that its list no longer reaches is last', async (page) => {
  await openSortable(page, board(list('one', items('a b c', { c: 'data-locked' })), list('two', '')), {
    config,
  })
  await renderFromData(page)
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
  await assertOrder(page, { one: 'b c', two: 'a' })
})

scenario('a selection is parted by a lock, and `after` names the lock that an item follows', async (page) => {
  await openSortable(page, LOCKED, { config })
  await page.evaluate(() => {
    for (const each of [a, b]) each.toggleAttribute('data-selected')
    callbacks.onReorder = ({ to }) => probe.record('after', to.after)
  })
  await keysOn(page, '#a', 'Space', 'ArrowDown')
  await dropAsShown(page, () => page.keyboard.press('Space'))
  await assertOrder(page, { one: 'd a c b e', two: 'x y' })
  await keysOn(page, '#d', 'Space', 'ArrowDown', 'ArrowDown', 'Space')
  await assertOrder(page, { one: 'a b c d e', two: 'x y' })
  assert.deepEqual(await page.calls('after'), [
    ['after', '#d'],
    ['after', '#c'],
  ])
})

scenario('the line is on the side of a lock where the item will be', async (page) => {
  await openSortable(page, LOCKED, { config: { feedback: 'line' } })
  await dragOver(page, '#e', await pointIn(page, '#c', { y: 0.1 }))
  assertNear(await page.centre('[data-drop-line]'), await pointIn(page, '#c', { y: 1 }))
})

for (const [layout, css] of [
  ['column', ''],
  ['grid', '#root { display: grid; grid-template-columns: repeat(3, 100px) }'],
]) {
  scenario(`the gap goes around a lock in a ${layout} of 600`, async (page) => {
    const ids = Array.from({ length: 600 }, (_, n) => `i${n}`).join(' ')
    await openSortable(page, `<div id="root">${items(ids, { i2: 'data-locked' })}</div>`, { css, config })
    await dragOver(page, '#i0', '#i4')
    assert.deepEqual(await page.all('[data-drop-line]'), [])
    await dropAsShown(page)
    assert.match((await page.evaluate(() => readOrder())).root, /^i1 i3 i2 i4 i0 i5 /)
  })
}

scenario('an unsorted list does not reorder its own items, and lets them leave', async (page) => {
  const html = board(
    list('one', items('a b c', { a: 'data-selected', c: 'data-selected' }), 'data-unsorted'),
    list('two', items('x')),
  )
  await openSortable(page, html, { config })
  await page.drag('#a', '#b')
  await assertClean(page)
  await keysOn(page, '#b', 'Space', 'ArrowDown', 'Space')
  assert.deepEqual(await page.calls('onReorder'), [])
  await page.drag('#b', await pointIn(page, '#x', { y: 0.1 }))
  await assertOrder(page, { one: 'a c', two: 'b x' })
})
