import assert from 'node:assert/strict'
import { moveByKeys, openDemo } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

const NOTE = '.note:first-child'
const pose = (page) =>
  page.evaluate((selector) => {
    const { left, top, rotate } = probe.find(selector).style
    return { x: parseFloat(left), y: parseFloat(top), angle: parseFloat(rotate) }
  }, NOTE)

async function dragBy(page, x, y) {
  const from = await page.centre(NOTE)
  await page.drag(from, { x: from.x + x, y: from.y + y })
}

scenario('a note snaps to the grid until snapping is turned off', async (page, t) => {
  await openDemo(page, t, '/canvas/')
  const { x, y } = await pose(page)
  await dragBy(page, 47, 13)
  assert.deepEqual(await pose(page), { x: x + 40, y: y + 20, angle: 0 })
  await page.mouse.click('#snap')
  await dragBy(page, 47, 13)
  assert.deepEqual(await pose(page), { x: x + 87, y: y + 33, angle: 0 })
})

scenario('a note stops at the frame', async (page, t) => {
  await openDemo(page, t, '/canvas/')
  await page.drag(NOTE, { x: 20, y: 20 })
  assert.deepEqual(await pose(page), { x: 0, y: 0, angle: 0 })
})

scenario('the knob turns a note without moving it', async (page, t) => {
  await openDemo(page, t, '/canvas/')
  const [before, centre] = [await pose(page), await page.centre(NOTE)]
  await page.drag(`${NOTE} .knob`, { x: centre.x + 100, y: centre.y + 4 })
  assert.deepEqual(await pose(page), { ...before, angle: 90 })
})

scenario('the keyboard moves and turns a note', async (page, t) => {
  await openDemo(page, t, '/canvas/')
  const { x, y } = await pose(page)
  await moveByKeys(page, `${NOTE} .face`, 'ArrowRight', 'ArrowDown')
  await moveByKeys(page, `${NOTE} .knob`, 'ArrowRight')
  assert.deepEqual(await pose(page), { x: x + 20, y: y + 20, angle: 15 })
})
