// Plain targets, copies, refusals, and drops from outside the page.

import assert from 'node:assert/strict'
import { bringIn } from '../../../support/fixtures/external.js'
import { assertHovered, keysOn, spoken } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertOrder,
  board,
  dragOver,
  dropAsShown,
  INPUTS,
  item,
  items,
  lastMove,
  list,
  openSortable,
  pointIn,
  slidesEnded,
  spyOn,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const START = { one: 'a b c d e', two: 'x y' }
const BIN =
  '<aside id="bin" data-kind="bin" style="position: absolute; left: 560px; top: 110px; width: 100px; height: 100px">Bin</aside>'

async function openWithBin(page, config) {
  await openSortable(page, TWO_LISTS + BIN, { config: { droppableKind: 'bin', ...config } })
  await spyOn(page, 'onDropOn', 'onDropOutside')
}

async function assertBinned(page) {
  await assertClean(page)
  assert.deepEqual(await page.calls('onDropOn', 'onDropOutside', 'onReorder', 'onDragEnd'), [
    ['onDropOn', '#bin', [{ list: '#one', index: 0, element: '#a' }]],
    ['onDragEnd', null],
  ])
  await assertOrder(page, START)
}

for (const input of INPUTS) {
  scenario(`a card is dropped on a bin by ${input.name}`, { needs: input.needs }, async (page) => {
    await openWithBin(page)
    const drop = await input.carry(page, { from: '#a', to: '#bin', keys: 'Right Right' })
    if (!input.showsNothing) await assertHovered(page, '#bin')
    await drop()
    await assertBinned(page)
  })
}

scenario('dropOn reaches a bin that is found by selector', async (page) => {
  await openWithBin(page, { droppableKind: undefined, droppableSelector: 'aside' })
  assert.ok(await page.evaluate(() => manager.pickUp(probe.find('#a')) && manager.dropOn(probe.find('#bin'))))
  await assertBinned(page)
})

scenario('the arrows name a bin, and lead back from it', async (page) => {
  await openWithBin(page)
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'ArrowRight')
  await assertHovered(page, '#bin')
  assert.match((await spoken(page)).join(), /over Bin/)
  await page.keyboard.press('ArrowLeft')
  await dropAsShown(page, () => page.keyboard.press('Space'))
  assert.equal((await lastMove(page)).to[0], '#two')
})

scenario('a list or target that refuses says so, and to says where a drop would land', async (page) => {
  await openWithBin(page)
  await page.evaluate(() => {
    callbacks.canDrop = ({ to, target }) => !target && to.list.id === 'one'
  })
  const state = () =>
    page.evaluate(() => [manager.getDrag().to, ...document.querySelectorAll('[data-refused]')])
  await dragOver(page, '#a', await pointIn(page, '#c', { y: 0.8 }))
  await page.frames()
  assert.deepEqual(await state(), [{ list: '#one', index: 2 }])
  for (const [over, refused] of [
    ['#y', '#two'],
    ['#bin', '#bin'],
  ]) {
    await page.mouse.move(over)
    await page.frames()
    assert.deepEqual(await state(), [null, refused])
  }
  await page.mouse.up()
  await assertClean(page)
  assert.deepEqual(await page.all('[data-refused]'), [])
  assert.deepEqual(await page.calls('onDropOn', 'onDropOutside', 'onReorder'), [])
})

scenario('the copy key may be pressed and released during a drag', async (page) => {
  await openSortable(page, TWO_LISTS, { config: { copyKey: 'Shift' } })
  const cursor = () => page.evaluate(() => getComputedStyle(probe.find('#x')).cursor)
  await dragOver(page, '#a', await pointIn(page, '#y', { y: 0.1 }))
  await page.keyboard.down('Shift')
  await page.frames()
  assert.equal(await cursor(), 'copy')
  await page.keyboard.up('Shift')
  await page.frames()
  assert.notEqual(await cursor(), 'copy')
  await page.keyboard.down('Shift')
  await dropAsShown(page)
  assert.equal((await lastMove(page)).copy, true)
  await assertOrder(page, { ...START, two: 'x a y' })
  assert.notEqual(await cursor(), 'copy')
})

scenario('a keyboard drag announces a copy, which may stay in its own list', async (page) => {
  await openSortable(page, TWO_LISTS, { config: { copyKey: 'Shift' } })
  await keysOn(page, '#a', 'Space', 'ArrowDown', 'ArrowDown')
  await page.keyboard.down('Shift')
  await page.frames()
  assert.match((await spoken(page)).join(), /copy/i)
  await page.keyboard.press('Space')
  await page.keyboard.up('Shift')
  await assertClean(page)
  await assertOrder(page, { ...START, one: 'a b c a d e' })
})

const TEXT = { items: [{ mimeType: 'text/plain', data: 'hello' }] }

scenario('text from outside lands at the place that a line shows', { needs: ['cdp'] }, async (page) => {
  await openSortable(page, TWO_LISTS)
  await spyOn(page, 'onExternalDrop')
  await page.evaluate(() => {
    callbacks.canDrop = ({ to }) => to.list.id === 'one'
  })
  const [refused, place] = [await page.centre('#x'), await pointIn(page, '#c', { y: 0.2 })]
  const send = await bringIn(page, TEXT, refused)
  assert.deepEqual(await page.all('[data-drop-line], [data-hovered]'), [])
  await send('dragOver', place)
  const line = await page.box('[data-drop-line]')
  assert.ok(Math.abs(line.y + line.height / 2 - 190) <= 1, `the line is at ${line.y}`)
  await send('drop', place)
  const [, to, { text }] = await page.waitForCall('onExternalDrop')
  assert.deepEqual([to, text], [{ list: '#one', index: 2 }, 'hello'])
  await assertClean(page)
  await assertOrder(page, START)
})

const section = (id, content, attributes) =>
  item(id).replace('</div>', () => `${list(`in-${id}`, content, attributes)}</div>`)
const SECTIONS =
  'div[data-kind=item]:has(> div) { height: auto } [data-kind=list] [data-kind=list] { width: auto; min-height: 10px }'

scenario('text from outside lands inside a tree', { needs: ['cdp'] }, async (page) => {
  await openSortable(page, board(list('page', section('hero', items('a b')) + items('c'))), { css: SECTIONS })
  await spyOn(page, 'onExternalDrop')
  const place = await pointIn(page, '#b', { y: 0.2 })
  await (await bringIn(page, TEXT, place))('drop', place)
  assert.deepEqual((await page.waitForCall('onExternalDrop'))[1], { list: '#in-hero', index: 1 })
})

scenario('nested lists that ask for a gap open one, which is steady at every point', async (page) => {
  const gap = 'data-feedback="gap"'
  const html = board(
    list('page', section('hero', items('a b c'), gap) + section('footer', items('x y'), gap)),
  )
  await openSortable(page, html, { css: SECTIONS, config: { animation: 0, autoScroll: false } })
  const [start, end] = [await page.centre('#a'), await pointIn(page, '#y', { y: 0.2 })]
  await dragOver(page, '#a', { x: start.x, y: start.y + 15 })
  for (let y = start.y + 15; y < end.y; y += 9) {
    const places = new Set()
    for (const x of [start.x, start.x + 1, start.x]) {
      await page.mouse.move({ x, y })
      await page.frames()
      places.add(await page.evaluate(() => `${manager.getDrag().to?.list.id} ${manager.getDrag().to?.index}`))
    }
    assert.equal(places.size, 1, `at ${y} the place went between ${[...places]}`)
  }
  await page.mouse.move(end)
  await slidesEnded(page)
  assert.deepEqual(await page.all('[data-drop-line]'), [])
  const [x, y] = [await page.box('#root #x'), await page.box('#root #y')]
  assert.equal(Math.round(y.y - x.y), 80)
  await page.screenshot('nested-gap')
  await page.mouse.up()
  await assertClean(page)
  await assertOrder(page, { page: 'hero footer', 'in-hero': 'b c', 'in-footer': 'x a y' })
})

scenario("in an unsorted list, a folder's whole row takes the drop", async (page) => {
  const html = board(list('files', section('folder', '', 'hidden') + items('a b'), 'data-unsorted'))
  await openSortable(page, html)
  await page.drag('#b', await pointIn(page, '#folder', { y: 0.1 }))
  await assertOrder(page, { files: 'folder a', 'in-folder': 'b' })
})

scenario(
  'the line for text from outside goes, though the row under it was removed',
  { needs: ['cdp'] },
  async (page) => {
    await openSortable(page, TWO_LISTS)
    await spyOn(page, 'onExternalDrop')
    const send = await bringIn(page, TEXT, await page.centre('#c'))
    assert.equal((await page.all('[data-drop-line]')).length, 1)
    await page.evaluate(() => c.remove())
    await send('dragOver', { x: -20, y: -20 })
    await send('dragCancel', { x: -20, y: -20 })
    await page.waitFor(() => !document.querySelector('[data-drop-line], [data-hovered]'))
  },
)

scenario('a copyKey that is set during a drag counts', async (page) => {
  await openSortable(page, TWO_LISTS)
  await dragOver(page, '#a', await pointIn(page, '#y', { y: 0.1 }))
  await page.evaluate(() => manager.update({ copyKey: 'Shift' }))
  await page.keyboard.down('Shift')
  await dropAsShown(page)
  await assertOrder(page, { ...START, two: 'x a y' })
})

scenario(
  'a copy that is dropped outside does nothing, and a bin is told that it has a copy',
  async (page) => {
    await openWithBin(page, { copyKey: 'Shift' })
    await spyOn(page, 'onDropOutside')
    for (const to of [{ x: 700, y: 500 }, '#bin']) {
      await dragOver(page, '#a', to)
      await page.keyboard.down('Shift')
      await page.frames()
      await page.mouse.up()
      await page.keyboard.up('Shift')
      await assertClean(page)
    }
    const calls = await page.calls('onDropOutside', 'onDropOn')
    assert.deepEqual(
      calls.map(([name, target, , isCopy]) => [name, target, isCopy]),
      [['onDropOn', '#bin', true]],
    )
  },
)
