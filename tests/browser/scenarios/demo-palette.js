import assert from 'node:assert/strict'
import { dragAndLand, moveByKeys, openDemo, texts, within } from '../../support/fixtures/demo.js'
import { scenario } from '../../support/scenario.js'

const DATE = '.palette li:nth-child(3)'

scenario('a field is copied into the form, and the palette keeps it', async (page, t) => {
  await openDemo(page, t, '/palette/')
  const palette = await texts(page, '.palette b')
  await dragAndLand(page, DATE, await within(page, '.form', 0.5, 0.7))
  assert.deepEqual(await texts(page, '.form b'), ['Name', 'Email', 'Date'])
  assert.deepEqual(await texts(page, '.palette b'), palette)
  await page.mouse.click('[aria-label="Remove Email"]')
  assert.deepEqual(await texts(page, '.form b'), ['Name', 'Date'])
})

scenario('the keyboard copies a field', async (page, t) => {
  await openDemo(page, t, '/palette/')
  await moveByKeys(page, DATE, 'ArrowRight')
  assert.deepEqual((await texts(page, '.form b')).sort(), ['Date', 'Email', 'Name'])
})
