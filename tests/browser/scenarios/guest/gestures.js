import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, C, dropCalls } from '../../../support/fixtures/board.js'
import { openCells } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const part = (attributes, content = '') => `<div id="part" ${attributes}>${content}</div>`
const box = (style, content) => part(`style="width: 100px; height: 100px; ${style}"`, content)
// The content stays clear of the edges, as a driver may hide the scrollbars.
const TALL = '<div style="width: 20px; height: 400px"></div>'
const WIDE = '<div style="width: 400px; height: 20px"></div>'

scenario('a slider and its kin start no drag', async (page) => {
  for (const role of ['slider', 'scrollbar', 'spinbutton', 'separator', 'textbox']) {
    await openCells(page, { content: part(`role="${role}" tabindex="0"`, 'Mine') })
    await page.drag('#part', C)
    assert.deepEqual(await page.calls(), [], role)
  }
})

scenario("a slider's track starts no drag, and the rest of the item does", async (page) => {
  for (const thumb of ['<span role="slider">o</span>', '<input type="range" hidden>']) {
    await openCells(page, { content: part('style="touch-action: none; height: 20px"', thumb) })
    await page.drag('#part', C)
    assert.deepEqual(await page.calls(), [])
    await page.drag(A, C)
    await assertOutcomes(page, dropCalls('a', 'c'))
  }
})

scenario('an item that is itself a slider is dragged', async (page) => {
  await openCells(page)
  await page.evaluate(() => a.setAttribute('role', 'slider'))
  await page.drag(A, C)
  await assertOutcomes(page, dropCalls('a', 'c'))
})

for (const [name, content, from] of [
  ['a scrollbar on the right', box('overflow: auto', TALL), { x: 246, y: 225 }],
  ['a scrollbar on the left', box('overflow: auto; direction: rtl', TALL), { x: 154, y: 225 }],
  ['a scrollbar at the bottom', box('overflow: auto hidden', WIDE), { x: 175, y: 296 }],
  ['a resize grip', box('overflow: hidden; resize: vertical'), { x: 246, y: 296 }],
  [
    'a resize grip on the left',
    box('overflow: hidden; resize: vertical; direction: rtl'),
    { x: 154, y: 296 },
  ],
]) {
  scenario(`${name} starts no drag, and its box does`, async (page) => {
    await openCells(page, { content })
    await page.drag(from, { x: from.x + 30, y: from.y + 30 })
    assert.deepEqual(await page.calls(), [])
    await page.drag(A, C)
    await assertOutcomes(page, dropCalls('a', 'c'))
  })
}
