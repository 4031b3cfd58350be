import assert from 'node:assert/strict'
import { dragAndLand, landed, moveByKeys, openDemo, texts } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

const row = (id) => `#rows [data-id="${id}"]`
const indexOf = (page, id) => page.evaluate((selector) => Number(probe.find(selector).dataset.index), row(id))

scenario('a row moves halfway down 100,000, with few of them in the page', async (page, t) => {
  await openDemo(page, t, '/windowed/')
  await page.mouse.click('#jump button')
  await page.waitFor((selector) => document.querySelector(selector), row(50_004))
  await dragAndLand(page, row(50_002), row(50_004))
  assert.deepEqual(await texts(page, '#status'), ['Row 50002 moved to 50004'])
  assert.equal(await indexOf(page, 50_002), 50_003)
  assert.ok((await page.all('#rows li')).length < 30)
})

scenario('a row is carried on after its own place has left the page', async (page, t) => {
  await openDemo(page, t, '/windowed/')
  await page.drag(row(3), row(5), { release: false })
  await page.evaluate(() => probe.find('#scroller').scrollTo(0, 44 * 1000))
  await page.waitFor((selector) => document.querySelector(selector), row(1005))
  await page.frames()
  await page.mouse.up()
  await landed(page)
  assert.equal(await indexOf(page, 3), 1004)
})

scenario('the wheel scrolls the list under a held row', async (page, t) => {
  await openDemo(page, t, '/windowed/')
  await page.drag(row(3), row(5), { release: false })
  await page.mouse.wheel({ y: 600 })
  await page.waitFor(() => probe.find('#scroller').scrollTop > 100)
  assert.equal((await page.all('[data-drag-preview]')).length, 1)
})

scenario('the keyboard carries a row beyond the first window', async (page, t) => {
  await openDemo(page, t, '/windowed/')
  await moveByKeys(page, row(1), ...Array(20).fill('ArrowDown'))
  assert.deepEqual(await texts(page, '#status'), ['Row 1 moved to 21'])
  await page.waitFor(() => document.activeElement.dataset.id === '1')
})
