// A list inside a widget, each under a copy of the library of its own.

import assert from 'node:assert/strict'
import { A_MOVED, assertDrawn, openGrid, START, widgets } from '../../../support/fixtures/grid.js'
import { scenario } from '../../../support/scenario.js'

const row = (id, content = '') => `<li id="${id}" class="row" style="height: 24px">${content}${id}</li>`
const grip = (id) => `<b id="grip-${id}" data-drag-handle>::</b>`

async function open(page, rows, config) {
  const content = { a: `<h3 id="title" style="margin: 0">a</h3><ul id="list" style="margin: 0">${rows}</ul>` }
  const html = widgets(START, { content }).replaceAll(' tabindex="0"', '')
  await openGrid(page, html, { config })
  await page.evaluate((config) => {
    window.sort = new Dragline.SortableManager('#list', { itemSelector: '.row', animation: 0, ...config })
  }, config ?? {})
}

scenario('Tab reaches a focusable list in a focusable widget', async (page) => {
  await open(page, row('one') + row('two'), { focusable: true })
  const visited = []
  for (let left = 2; left > 0; left--) {
    await page.frames()
    await page.keyboard.press('Tab')
    visited.push(await page.evaluate(() => document.activeElement.id))
  }
  assert.deepEqual(visited, ['a', 'one'])
  for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key)
  assert.deepEqual(await page.all('.row'), ['#two', '#one'])
})

scenario("the handles of rows named by a selector are not their widget's", async (page) => {
  await open(page, row('one', grip('one')) + row('two', grip('two')))
  const from = await page.centre('#title')
  await page.drag(from, { x: from.x + 200, y: from.y })
  await assertDrawn(page, A_MOVED)
})

scenario('a row named by a selector takes its own press, inside a widget', async (page) => {
  await open(page, row('one') + row('two'))
  const { x, y } = await page.centre('#two')
  await page.drag('#one', { x, y: y + 8 })
  assert.deepEqual(await page.all('.row:not([data-drag-preview], [data-drag-preview] *)'), ['#two', '#one'])
  assert.deepEqual(await page.calls('onDragEnd'), [])
  await assertDrawn(page, START)
})
