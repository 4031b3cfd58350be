// Modifier keys, selections and resting on a target.

import assert from 'node:assert/strict'
import { A, B, BOARD, C, openBoard } from '../../../support/fixtures/board.js'
import { keysOn, spoken } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const HOLD = { release: false }

scenario('getDrag says which keys are held, and a change under a resting pointer is a move', async (page) => {
  await openBoard(page)
  await page.keyboard.down('Shift')
  await page.drag(A, C, HOLD)
  const keys = () => page.evaluate(() => manager.getDrag().keys)
  assert.deepEqual(await keys(), { shift: true, alt: false, control: false, meta: false })
  await page.takeCalls()
  await page.keyboard.up('Shift')
  await page.waitForCall('onDragMove')
  assert.equal((await keys()).shift, false)
  assert.equal(await page.evaluate(() => Object.keys(manager.getDrag()).includes('keys')), false)
})

const SELECTED = BOARD.replace(/id="[ab]"/g, '$& data-selected tabindex="0"')

scenario('with multiple, the selection travels, and onDrop and canDrop get its items', async (page) => {
  await openBoard(page, { html: SELECTED, config: { multiple: true, preview: true } })
  await page.evaluate(() => Object.assign(callbacks, { canDrop: probe.spy('canDrop', () => true) }))
  await page.drag(B, C, HOLD)
  assert.deepEqual(await page.all('#board > [data-dragging]'), ['#a', '#b'])
  await page.mouse.up()
  const told = ['b', 'c', 'item b', ['item a', 'item b']]
  assert.deepEqual((await page.calls('canDrop', 'onDrop')).slice(-2), [
    ['canDrop', ...told],
    ['onDrop', ...told],
  ])
  await keysOn(page, '#a', 'Space')
  assert.match((await spoken(page)).join(), /selection of 2 items/)
})

scenario('without multiple, a selected item goes alone', async (page) => {
  await openBoard(page, { html: SELECTED })
  await page.drag(B, C)
  assert.deepEqual(await page.calls('onDrop'), [['onDrop', 'b', 'c', 'item b']])
})

scenario('onExpand is told of a target that the drag rests on, though it refuses the drop', async (page) => {
  await openBoard(page)
  await page.evaluate(() =>
    Object.assign(callbacks, { canDrop: () => false, onExpand: probe.spy('onExpand') }),
  )
  await page.drag(A, C, HOLD)
  assert.deepEqual(await page.waitForCall('onExpand'), ['onExpand', '#c'])
})
