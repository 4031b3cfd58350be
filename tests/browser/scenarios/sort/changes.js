import assert from 'node:assert/strict'
import {
  assertClean,
  assertOrder,
  dragOver,
  dropAsShown,
  INPUTS,
  item,
  items,
  lastMove,
  list,
  openSortable,
  pointIn,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const CHANGES = [
  ['adds an item below', (html) => e.insertAdjacentHTML('afterend', html), 'a c d b e new'],
  ['removes an item below', () => e.remove(), 'a c d b'],
  ['swaps an item above for another', (html) => Object.assign(a, { outerHTML: html }), 'new c d b e'],
  ['renders every item anew', () => one.replaceChildren(...one.cloneNode(true).children), 'a c d b e'],
]

for (const [name, change, one] of CHANGES) {
  for (const input of INPUTS.filter(({ showsNothing }) => !showsNothing)) {
    scenario(
      `a drag by ${input.name} goes on when the host ${name}`,
      { needs: input.needs },
      async (page) => {
        await openSortable(page, TWO_LISTS)
        const drop = await input.carry(page, { from: '#b', to: '#d', keys: 'Down Down' })
        await page.evaluate(change, item('new'))
        await dropAsShown(page, drop)
        await assertOrder(page, { one, two: 'x y' })
      },
    )
  }
}

scenario('the move has the indexes of the list as it is at the drop', async (page) => {
  await openSortable(page, TWO_LISTS)
  await dragOver(page, '#b', '#d')
  await page.evaluate(() => a.remove())
  await dropAsShown(page)
  assert.deepEqual(await lastMove(page), { from: ['#one', 0], to: ['#one', 3], items: ['#b'], copy: false })
})

scenario('removing the dragged item cancels the drag', async (page) => {
  await openSortable(page, TWO_LISTS)
  await dragOver(page, '#b', '#d')
  await page.evaluate(() => probe.find('#one > #b').remove())
  await assertClean(page)
  assert.deepEqual(await page.calls(), [['onDragEnd', null]])
})

scenario('a list that is added mid-drag takes the drop, and one that is removed does not', async (page) => {
  await openSortable(page, TWO_LISTS)
  await dragOver(page, '#b', '#y')
  await page.evaluate((html) => Object.assign(two, { outerHTML: html }), list('three', item('p') + item('q')))
  await dropAsShown(page)
  await assertOrder(page, { one: 'a c d e', three: 'p b q' })
})

scenario('the gap fits an item that the host resizes as the drag starts', async (page) => {
  await openSortable(page, TWO_LISTS, { css: '#b { height: 100px } #b.folded { height: 40px }' })
  await page.evaluate(() => {
    callbacks.onDragStart = (element) => element.classList.add('folded')
  })
  await dragOver(page, '#b', { x: 160, y: 250 })
  await dropAsShown(page)
  await assertOrder(page, { one: 'a c d b e', two: 'x y' })
})

for (const name of ['canDrop', 'onDragStart', 'onReorder', 'onDragEnd']) {
  scenario(`destroy() from ${name} leaves the page clean`, async (page) => {
    await openSortable(page, TWO_LISTS)
    await page.evaluate((name) => {
      callbacks[name] = () => manager.destroy() ?? true
    }, name)
    await page.drag('#b', '#y', { steps: 3 })
    await assertClean(page)
    const dropped = ['onReorder', 'onDragEnd'].includes(name)
    await assertOrder(page, dropped ? { one: 'a c d e', two: 'x b y' } : { one: 'a b c d e', two: 'x y' })
  })
}

scenario('cancel() from canDrop at the release moves nothing', async (page) => {
  await openSortable(page, TWO_LISTS)
  await dragOver(page, '#b', '#y')
  await page.evaluate(() => {
    callbacks.canDrop = () => manager.cancel() ?? true
  })
  await page.mouse.up()
  await assertClean(page)
  assert.deepEqual(await page.calls(), [['onDragEnd', null]])
})

for (const [name, gone, left] of [
  ['the dragged row', '#b', { one: 'a c d e', two: 'x y' }],
  ['the row beside the place', '#y', { one: 'a b c d e', two: 'x' }],
]) {
  scenario(`nothing moves if getItemData removes ${name} at the drop`, async (page) => {
    await openSortable(page, TWO_LISTS)
    await page.evaluate((gone) => {
      callbacks.getItemData = () => 'data'
      manager.pickUp(probe.find('#b'))
      callbacks.getItemData = () => document.querySelector(gone)?.remove()
      manager.dropOn(probe.find('#y'))
    }, gone)
    await assertClean(page)
    assert.deepEqual(await page.calls('onReorder', 'onDragEnd'), [['onDragEnd', null]])
    await assertOrder(page, left)
  })
}

for (const [name, one] of [
  ['removes', 'a c d e'],
  ['moves', 'a c d e y'],
]) {
  scenario(`the drag goes on if canDrop ${name} the row that it is asked about`, async (page) => {
    await openSortable(page, TWO_LISTS, { css: '#x { height: 60px }' })
    await page.evaluate((isMoved) => {
      const row = probe.find('#y')
      callbacks.canDrop = ({ to }) => {
        if (to.list === row.parentNode && to.list.id === 'two' && to.index > 0)
          isMoved ? probe.find('#one').append(row) : row.remove()
        return true
      }
    }, name === 'moves')
    await dragOver(page, '#b', '#y')
    await dropAsShown(page)
    await assertOrder(page, { one, two: 'x b' })
  })
}

scenario('a change is followed though canDrop calls dropOn straight after it', async (page) => {
  await openSortable(page, TWO_LISTS)
  await page.evaluate(() => {
    callbacks.canDrop = () => {
      document.querySelector('#a')?.remove()
      return !manager.dropOn(probe.find('#x'))
    }
    manager.pickUp(probe.find('#b'))
    manager.dropOn(probe.find('#y'))
  })
  assert.deepEqual((await lastMove(page)).from, ['#one', 0])
})

scenario('an onReorder that throws is reported, and the next drag works', async (page) => {
  await openSortable(page, TWO_LISTS)
  await page.evaluate(() => {
    callbacks.onReorder = () => {
      callbacks.onReorder = undefined
      throw new Error('no')
    }
  })
  await page.drag('#a', '#b', { steps: 2 })
  await assertClean(page)
  assert.deepEqual(await page.takeErrors(), ['no'])
  await page.drag('#x', '#y', { steps: 2 })
  await assertOrder(page, { one: 'b a c d e', two: 'y x' })
})

const RESTYLES = {
  'the list is pushed down': () => root.style.setProperty('margin-top', '190px'),
  'a row below the item grows': () => b.style.setProperty('height', '120px'),
}

for (const [name, restyle] of Object.entries(RESTYLES)) {
  scenario(`the next move knows that ${name}, though a style sends no event`, async (page) => {
    await openSortable(page, `<div id="root">${items('a b c d e f')}</div>`, {
      config: { feedback: 'line' },
    })
    await dragOver(page, '#a', await pointIn(page, '#e', { y: 0.75 }))
    await page.evaluate(restyle)
    await page.mouse.moveBy({ y: 1 })
    await page.frames()
    assert.deepEqual(await page.all('[data-drop-edge=after]'), ['#c'])
  })
}
