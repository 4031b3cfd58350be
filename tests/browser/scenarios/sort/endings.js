import assert from 'node:assert/strict'
import { openListsAsGroup } from '../../../support/fixtures/group.js'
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
  list,
  openSortable,
  pointIn,
  spyOn,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const config = { animation: 40 }
const UNMOVED = { one: 'a b c d e', two: 'x y' }
const NOWHERE = { x: 650, y: 450 }
const placed = (id, list, index) => ({ element: `#${id}`, list: `#${list}`, index })

async function openWith(page, callback, { html = TWO_LISTS, ...options } = {}) {
  await openSortable(page, html, { config: { ...config, ...options } })
  await spyOn(page, callback, 'onDragCancel')
}

for (const input of INPUTS) {
  const isSpoken = ['keyboard', 'tap'].includes(input.name)

  scenario(`an item is combined with another, by ${input.name}`, { needs: input.needs }, async (page) => {
    await openWith(page, 'onCombine')
    await (await input.carry(page, { from: '#a', to: '#c', keys: 'Down Down Down' }))()
    await assertClean(page)
    assert.deepEqual(await page.calls(), [
      ['onCombine', [placed('a', 'one', 0)], placed('c', 'one', 2)],
      ['onDragEnd', null],
    ])
    await assertOrder(page, UNMOVED)
    if (isSpoken) assert.match((await spoken(page)).join(), /Dropped a, combining with c/)
  })

  scenario(`an item is dropped outside, by ${input.name}`, { needs: input.needs }, async (page) => {
    await openWith(page, 'onDropOutside')
    const drop = await input.carry(page, { from: '#b', to: NOWHERE, keys: 'Down' })
    await (input.name === 'keyboard' ? page.keyboard.press('Delete') : drop())
    await assertClean(page)
    assert.deepEqual(await page.calls(), [
      ['onDropOutside', '#b', { list: '#one', index: 1 }, [placed('b', 'one', 1)]],
      ['onDragEnd', null],
    ])
    await assertOrder(page, UNMOVED)
    if (isSpoken) assert.match((await spoken(page)).join(), /Dropped b outside the list/)
  })
}

scenario('an item holds still until the pointer has passed its middle, from either side', async (page) => {
  await openWith(page, 'onCombine', { animation: 0 })
  const { x, y } = await page.box('#b')
  const visit = async (offset) => {
    await page.mouse.move({ x: x + 100, y: y + offset })
    await page.frames()
    return [(await page.box('#b')).y - y, (await page.all('[data-hovered]')).join()]
  }
  await page.mouse.press('#a')
  const seen = []
  for (const offset of [4, 12, 28, 34, 20, -4, -12, -28, -34]) seen.push(await visit(offset))
  assert.deepEqual(seen, [
    [0, '#one'],
    [0, '#b'],
    [0, '#b'],
    [-40, '#one'],
    [-40, '#one'],
    [-40, '#one'],
    [-40, '#b'],
    [-40, '#b'],
    [0, '#one'],
  ])
})

scenario('with onCombine, the foot of an item still sorts', async (page) => {
  await openWith(page, 'onCombine')
  await dragOver(page, '#a', await pointIn(page, '#c', { y: 0.9 }))
  await dropAsShown(page)
  await assertOrder(page, { ...UNMOVED, one: 'b c a d e' })
  assert.deepEqual(await page.calls('onCombine'), [])
})

scenario(
  'canDrop sees what a drop would be combined with, and the place beside it is offered instead',
  async (page) => {
    await openWith(page, 'onCombine')
    await page.evaluate(() => {
      callbacks.canDrop = ({ onto }) => onto?.element !== c
    })
    await page.drag('#a', await pointIn(page, '#c', { y: 0.6 }), { steps: 1 })
    await assertOrder(page, { ...UNMOVED, one: 'b c a d e' })
  },
)

scenario('a selection is combined with a framed item of another member of the group', async (page) => {
  await openListsAsGroup(page, { html: TWO_LISTS, config: { feedback: 'line' } })
  await page.evaluate(() => {
    for (const each of [a, c]) each.toggleAttribute('data-selected')
    hosts.one.onCombine = (items, { element }) =>
      probe.record(
        'onCombine',
        items.map(({ data }) => data.id),
        element,
      )
  })
  await dragOver(page, '#a', '#y')
  assert.deepEqual(await page.box('[data-drop-line]'), await page.box('#y'))
  await page.mouse.up()
  assert.deepEqual(await page.calls('onCombine'), [['onCombine', ['a', 'c'], '#y']])
})

scenario('a cancelled drag, and a drop that a list refuses, are not drops outside', async (page) => {
  const html = board(
    list('one', items('a b')),
    list('two', items('x y'), 'data-accepts="note"'),
    list('three', items('p'), 'data-copy'),
  )
  await openWith(page, 'onDropOutside', { html })
  await page.evaluate(() => {
    callbacks.canDrop = () => false
  })
  for (const target of ['#b', '#y', '#p']) {
    await page.drag('#a', target)
    await assertClean(page)
  }
  await dragOver(page, '#a', NOWHERE)
  await page.keyboard.press('Escape')
  assert.deepEqual(await page.callNames('onDropOutside', 'onDragCancel'), ['onDragCancel'])
})

scenario('the pick-up tells of Delete, where that means something', async (page) => {
  await openWith(page, 'onDropOutside')
  await keysOn(page, '#a', 'Space')
  assert.match((await spoken(page)).join(), /Delete drops it outside/)
})

scenario(
  'an item that goes from under the keys is not combined with by way of its neighbour',
  async (page) => {
    await openWith(page, 'onCombine')
    await keysOn(page, '#a', 'Space', 'ArrowDown')
    await page.evaluate(() => b.remove())
    await page.keyboard.press('Space')
    assert.deepEqual(await page.callNames(), ['onDragEnd'])
  },
)

scenario('with onCombine, an item that is kept inside its list still reaches the end', async (page) => {
  await openWith(page, 'onCombine')
  await page.evaluate(() => manager.update({ bounds: one }))
  await page.drag('#a', await pointIn(page, '#e', { y: 1.2 }), { steps: 3 })
  await assertOrder(page, { ...UNMOVED, one: 'b c d e a' })
})

scenario('Delete does nothing to a drag whose host has no onDropOutside', async (page) => {
  await openSortable(page, TWO_LISTS)
  await keysOn(page, '#a', 'Space', 'Delete')
  assert.equal(await page.evaluate(() => manager.isDragging()), true)
})

scenario('the preview of an item that is dropped outside fades where it is', async (page) => {
  await openSortable(page, TWO_LISTS, { config: { animation: 60_000 } })
  await page.evaluate(() => {
    callbacks.onDropOutside = (element) => element.remove()
  })
  await page.drag('#a', NOWHERE)
  await page.evaluate(() => document.getAnimations().forEach((each) => void each.finish()))
  assertNear(await page.centre('[data-drag-preview]'), NOWHERE)
  assert.equal(await page.evaluate(() => getComputedStyle(probe.find('[data-drag-preview]')).opacity), '0')
})

scenario(
  'a tile is combined on another line of a grid, and the gap holds under a resting pointer',
  async (page) => {
    const css = '#root { display: grid; grid-template-columns: repeat(3, 160px); gap: 8px }'
    await openSortable(page, `<div id="root">${items('a b c d e f')}</div>`, {
      css,
      config: { animation: 0 },
    })
    await spyOn(page, 'onCombine')
    const [foot, last] = [await pointIn(page, '#e', { x: 0.9 }), await page.centre('#f')]
    await page.mouse.press('#a')
    const seen = []
    for (const dx of [0, -20, -120, 0]) {
      await page.mouse.move({ ...foot, x: foot.x + dx })
      await page.frames()
      seen.push(await page.box('#e'))
    }
    assert.deepEqual(seen, Array(4).fill(seen[0]))
    assert.ok(seen[0].x < foot.x - 160)
    await page.mouse.move(last, { steps: 8 })
    await page.mouse.up()
    assert.equal((await page.waitForCall('onCombine'))[2].element, '#f')
  },
)

scenario('rows of a flat tree are combined by their middles, and sorted by their edges', async (page) => {
  await openWith(page, 'onCombine', { indent: 20 })
  await page.drag('#a', '#c')
  await assertClean(page)
  await page.drag('#a', await pointIn(page, '#c', { x: 0.65, y: 0.9 }))
  assert.deepEqual(await page.callNames('onCombine', 'onReorder'), ['onCombine', 'onReorder'])
  assert.deepEqual(await page.all('#c + [aria-level="2"]'), ['#a'])
})

for (const name of ['getItemData', 'getItemId', 'getCompanions']) {
  scenario(`cancel() in ${name}, as a drag starts, leaves nothing behind`, async (page) => {
    await openSortable(page, TWO_LISTS)
    await page.evaluate((name) => {
      callbacks[name] = () => void manager.cancel()
    }, name)
    await dragOver(page, '#a', '#c')
    assert.equal(await page.evaluate(() => manager.isDragging()), false)
    await page.mouse.up()
    await assertClean(page)
    await page.evaluate((name) => delete callbacks[name], name)
    await page.drag('#a', await pointIn(page, '#c', { y: 0.8 }))
    await assertOrder(page, { ...UNMOVED, one: 'b c a d e' })
  })
}
