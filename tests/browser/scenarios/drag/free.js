import assert from 'node:assert/strict'
import { assertAtRest } from '../../../support/fixtures/assertions.js'
import { A, C, NOWHERE, OUTCOMES } from '../../../support/fixtures/board.js'
import { keysOn, openCells, spoken } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

/** Opens the board with no targets, under a host that moves the item and undoes that on a cancel. */
async function openFree(page, config) {
  await openCells(page, { config: { droppableKind: null, ...config } })
  await page.evaluate(() => {
    callbacks.onDragMove = () => {
      const { element, delta } = manager.getDrag()
      element.style.translate = `${delta.x}px ${delta.y}px`
    }
    callbacks.onDragCancel = probe.spy('onDragCancel', (element) => element.style.removeProperty('translate'))
  })
}

async function assertMoved(page, x, y) {
  const centre = await page.centre('#a')
  assert.deepEqual([centre.x - A.x, centre.y - A.y], [x, y])
}

const SHAPES = {
  nothing: [{}, 133, 68],
  'axis x': [{ axis: 'x' }, 133, 0],
  'axis y': [{ axis: 'y' }, 0, 68],
  'a grid': [{ grid: 25 }, 125, 75],
  'a rectangle': [{ bounds: { left: 0, top: 0, right: 300, bottom: 320 } }, 50, 20],
  'a grid within a rectangle': [{ grid: 30, bounds: { x: 0, y: 0, width: 300, height: 320 } }, 30, 0],
}

for (const [name, [config, x, y]] of Object.entries(SHAPES)) {
  scenario(`a free drag shaped by ${name}`, async (page) => {
    await openFree(page, config)
    await page.drag(A, { x: A.x + 133, y: A.y + 68 })
    await assertMoved(page, x, y)
    assert.deepEqual(await page.callNames('onDragCancel', ...OUTCOMES), ['onDragStart', 'onDragEnd'])
  })
}

scenario("an element as bounds holds the item's box, wherever it is grabbed", async (page) => {
  await openFree(page)
  await page.evaluate(() => manager.update({ bounds: board }))
  await page.drag({ x: 160, y: 210 }, { x: 680, y: 450 })
  await assertMoved(page, 300, 0)
})

scenario('modify has the last word', async (page) => {
  await openFree(page, { grid: 50 })
  await page.evaluate(() => manager.update({ modify: ({ x }) => ({ x: x + 1, y: x / 2 }) }))
  await page.drag(A, { x: A.x + 110, y: A.y })
  await assertMoved(page, 101, 50)
})

scenario('a cancel calls onDragCancel before onDragEnd', async (page) => {
  await openFree(page)
  await page.drag(A, C, { release: false })
  await page.keyboard.press('Escape')
  assert.deepEqual(await page.calls('onDragCancel', 'onDragEnd'), [
    ['onDragCancel', '#a', 'a'],
    ['onDragEnd', null],
  ])
  await assertMoved(page, 0, 0)
})

scenario('arrows move a free drag by keyboardStep', async (page) => {
  await openFree(page)
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'ArrowRight')
  await page.evaluate(() => manager.update({ keyboardStep: 3 }))
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await assertMoved(page, 20, 3)
  assert.deepEqual(await spoken(page), ['Dropped A, moved 20 across and 3 down.'])
})

scenario('arrows step a whole grid cell, and store nothing up against a bound', async (page) => {
  await openFree(page, { grid: 40, bounds: { left: 150, top: 0, right: 800, bottom: 600 } })
  await keysOn(page, '#a', 'Space', 'ArrowLeft', 'ArrowLeft', 'ArrowRight')
  await assertMoved(page, 40, 0)
})

scenario('a second tap puts the centre of a free item there', async (page) => {
  await openFree(page, { tapToMove: true })
  await page.mouse.click({ x: 160, y: 210 })
  await page.mouse.click(NOWHERE)
  await assertMoved(page, 100, -100)
  await assertAtRest(page)
})
