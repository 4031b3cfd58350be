import assert from 'node:assert/strict'
import { assertAtRest, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, B, C, marked, OUTCOMES, openBoard } from '../../../support/fixtures/board.js'
import { scenario } from '../../../support/scenario.js'

scenario('positions and items come back as the very objects the host gave', async (page) => {
  await openBoard(page)
  await page.evaluate(() => {
    const positions = { a: { column: 0 }, c: { column: 2 } }
    const item = new Map()
    const check = (...pairs) => probe.record('same', ...pairs.map(([given, got]) => given === got))
    Object.assign(callbacks, {
      getItemPosition: ({ id }) => positions[id],
      getItemData: () => item,
      onDragStart: (_element, from, what) =>
        check([positions.a, from], [item, what], [item, manager.getState().sourceItem]),
      onDrop: (from, to, what) => check([positions.a, from], [positions.c, to], [item, what]),
      onDragEnd: (end) =>
        check([positions.a, end.sourcePosition], [positions.c, end.targetPosition], [item, end.sourceItem]),
    })
  })
  await page.drag(A, C)
  assert.deepEqual(await page.calls('same'), Array(3).fill(['same', true, true, true]))
})

scenario('0 is a position and an item like any other', async (page) => {
  await openBoard(page)
  await page.evaluate(() => Object.assign(callbacks, { getItemPosition: () => 0, getItemData: () => 0 }))
  await page.drag(A, C)
  await page.mouse.click(A)
  await assertOutcomes(page, [
    ['onDragStart', '#a', 0, 0],
    ['onDrop', 0, 0, 0],
    ['onDragEnd', { sourcePosition: 0, targetPosition: 0, sourceItem: 0 }],
    ['onClick', '#a', 0],
  ])
})

for (const name of ['getItemPosition', 'getItemData']) {
  scenario(`every other falsy answer from ${name} means none`, async (page) => {
    await openBoard(page)
    await page.evaluate((name) => {
      const answers = [undefined, null, false, '', Number.NaN]
      callbacks[name] = probe.spy('asked', () => answers.shift())
    }, name)
    for (let press = 0; press < 5; press++) await page.mouse.click(A)
    assert.deepEqual(await page.callNames('asked', ...OUTCOMES), Array(5).fill('asked'))
  })
}

scenario('without getItemData the item is the position', async (page) => {
  await openBoard(page)
  await page.evaluate(() => delete callbacks.getItemData)
  await page.drag(A, C)
  assert.deepEqual(await page.calls('onDrop'), [['onDrop', 'a', 'c', 'a']])
})

scenario('getItemPosition is the only callback needed', async (page) => {
  await openBoard(page, { manage: false })
  await page.evaluate(() => {
    window.manager = new Dragline.DragDropManager('#board', config, { getItemPosition: ({ id }) => id })
  })
  await page.mouse.click(A)
  await page.drag(A, C, { release: false })
  assert.deepEqual(await marked(page), ['#a', '#c'])
  await page.mouse.up()
  await assertAtRest(page)
})

scenario('a callback replaced later is used, even in the middle of a drag', async (page) => {
  await openBoard(page)
  await page.evaluate(() => {
    callbacks.canDrag = ({ id }) => id !== 'a'
  })
  await page.drag(A, C)
  await page.drag(B, C, { release: false })
  await page.evaluate(() => {
    callbacks.onDrop = probe.spy('replacement')
  })
  await page.mouse.up()
  assert.deepEqual(await page.calls('onDrop', 'replacement'), [['replacement', 'b', 'c', 'item b']])
})

scenario('callbacks are called as methods, inherited ones too', async (page) => {
  await openBoard(page, { manage: false })
  await page.evaluate(() => {
    const methods = {}
    const host = Object.create(methods)
    window.calledOnHost = {}
    for (const [name, callback] of Object.entries(callbacks)) {
      methods[name] = function (...args) {
        calledOnHost[name] = this === host
        return callback(...args)
      }
    }
    window.manager = new Dragline.DragDropManager('#board', config, host)
  })
  await page.drag(A, C)
  await page.mouse.click(A)
  assert.deepEqual(await page.evaluate(() => Object.values(calledOnHost)), Array(8).fill(true))
})
