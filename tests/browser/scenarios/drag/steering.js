import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, B, C, cancelCalls, dropCalls } from '../../../support/fixtures/board.js'
import { assertHovered, keysOn, openCells, openRows } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const edges = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('[data-drop-edge]')].map((each) => [each.id, each.dataset.dropEdge]),
  )

async function moveTo(page, place) {
  await page.mouse.move(place)
  await page.frames()
}

scenario('a target that canDrop refuses is not hovered and takes no drop', async (page) => {
  await openCells(page)
  await page.evaluate(() => {
    callbacks.canDrop = probe.spy('canDrop', () => false)
  })
  await page.drag(A, C, { release: false })
  await assertHovered(page)
  await page.mouse.up()
  assert.deepEqual((await page.calls('canDrop')).at(-1), ['canDrop', 'a', 'c', 'item a'])
  await assertOutcomes(page, cancelCalls('a'))
})

scenario('after a refusal the droppable ancestor is asked', async (page) => {
  await openCells(page)
  await page.evaluate(() => {
    board.dataset.kind = 'cell'
    callbacks.canDrop = (_source, target) => target === 'board'
  })
  await page.drag(A, C)
  await assertOutcomes(page, dropCalls('a', 'board'))
})

const FLOWS = {
  'a row': ['', { x: -20, y: 20 }],
  'a right-to-left row': ['direction: rtl', { x: 20, y: 20 }],
  'a column': ['flex-direction: column; top: 100px', { x: 20, y: -20 }],
}

for (const [name, [style, early]] of Object.entries(FLOWS)) {
  scenario(`data-drop-edge follows the flow of ${name}`, async (page) => {
    await openCells(page, { config: { dropEdge: true }, extra: `<style>#board { ${style} }</style>` })
    const { x, y } = await page.centre('#c')
    await page.drag('#a', { x: x + early.x, y: y + early.y }, { release: false })
    assert.deepEqual(await edges(page), [['c', 'before']])
    await moveTo(page, { x: x - early.x, y: y - early.y })
    assert.deepEqual(await edges(page), [['c', 'after']])
    await page.evaluate(() => {
      callbacks.onDrop = () => probe.record('edge', manager.getDrag().edge)
    })
    await page.mouse.up()
    assert.deepEqual(await page.calls('edge'), [['edge', 'after']])
    assert.deepEqual(await edges(page), [])
  })
}

scenario('by keyboard the edge is the far side of the target', async (page) => {
  await openCells(page, { config: { dropEdge: true } })
  await keysOn(page, '#b', 'Space', 'ArrowRight')
  assert.deepEqual(await edges(page), [['c', 'after']])
  await page.keyboard.press('ArrowLeft', { times: 2 })
  assert.deepEqual(await edges(page), [['a', 'before']])
})

scenario('nearest collision finds a target across a gap', async (page) => {
  await openCells(page, { config: { collision: 'nearest' } })
  await page.drag(A, { x: C.x, y: 150 })
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('nearest collision passes over rows that are scrolled out of sight', async (page) => {
  await openRows(page, { config: { collision: 'nearest' } })
  await page.drag('#r1', { x: 400, y: 480 })
  await assertOutcomes(page, dropCalls('r1', 'r5'))
})

scenario('the target is looked up at the constrained point', async (page) => {
  await openCells(page, { config: { axis: 'x' } })
  await page.drag(A, { x: C.x, y: 450 })
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('getDrag describes the drag, and is one object until it changes', async (page) => {
  await openCells(page)
  await page.drag(A, C, { release: false })
  assert.deepEqual(await page.evaluate(() => manager.getDrag()), {
    element: '#a',
    item: 'item a',
    position: 'a',
    input: 'mouse',
    start: A,
    point: C,
    delta: { x: 200, y: 0 },
    hovered: '#c',
    edge: null,
  })
  await page.evaluate(() => {
    window.earlier = manager.getDrag()
  })
  await page.frames()
  assert.equal(await page.evaluate(() => earlier === manager.getDrag()), true)
  await moveTo(page, B)
  assert.equal(await page.evaluate(() => earlier === manager.getDrag()), false)
})

scenario('subscribe reports each change until it is undone', async (page) => {
  await openCells(page)
  await page.evaluate(() => {
    window.undo = manager.subscribe((drag) => probe.record('heard', drag?.hovered ?? null))
  })
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'ArrowUp', 'Space')
  await page.evaluate(() => undo())
  await page.drag(A, C)
  assert.deepEqual(await page.calls('heard'), [
    ['heard', '#a'],
    ['heard', '#b'],
    ['heard', null],
  ])
})

scenario('update applies to a drag under a resting pointer', async (page) => {
  await openCells(page)
  await page.drag(A, { x: C.x, y: 150 }, { release: false })
  await assertHovered(page)
  await page.evaluate(() => manager.update({ axis: 'x' }))
  await page.waitFor(() => c.dataset.hovered)
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('a bad value in update throws, naming it, and leaves the old options', async (page) => {
  await openCells(page, { config: { axis: 'x' } })
  const bad = {
    axis: 'z',
    grid: -1,
    bounds: {},
    modify: 3,
    collision: 'closest',
    touchDelay: 'long',
    announcements: 'off',
  }
  for (const [name, value] of Object.entries(bad)) {
    const message = await page.evaluate(
      (change) => {
        try {
          manager.update({ droppableKind: 'other', ...change })
        } catch (error) {
          return error.message
        }
        return 'accepted'
      },
      { [name]: value },
    )
    assert.match(message, new RegExp(name))
  }
  await page.drag(A, { x: C.x, y: 450 })
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('undefined in update restores a default', async (page) => {
  await openCells(page, { config: { axis: 'y' } })
  await page.evaluate(() => manager.update({ axis: undefined }))
  await page.drag(A, C)
  await assertOutcomes(page, dropCalls('a', 'c'))
})
