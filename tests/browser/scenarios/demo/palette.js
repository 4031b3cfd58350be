import assert from 'node:assert/strict'
import {
  dragAndLand,
  focusItem,
  landed,
  moveByKeys,
  openDemo,
  texts,
  within,
} from '../../../support/fixtures/demo.js'
import { waitForFocus } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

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

scenario('a field that is dropped outside the form is removed, until that is undone', async (page, t) => {
  await openDemo(page, t, '/palette/')
  await dragAndLand(page, DATE, '.lede')
  assert.deepEqual(await texts(page, '.form b'), ['Name', 'Email'])
  await page.drag('.form li:first-child b', '.lede', { steps: 4, release: false })
  await page.waitFor(() => document.querySelector('.removing'))
  await page.mouse.up()
  await landed(page)
  assert.deepEqual(await texts(page, '.form b'), ['Email'])
  await page.mouse.click('#undo')
  assert.deepEqual(await texts(page, '.form b'), ['Name', 'Email'])
})

scenario('Delete removes the field that is held, and the focus passes on', async (page, t) => {
  await openDemo(page, t, '/palette/')
  await focusItem(page, '.form li:first-child')
  for (const key of ['Space', 'Delete']) await page.keyboard.press(key)
  await landed(page)
  assert.deepEqual(await texts(page, '.form b'), ['Email'])
  await waitForFocus(page, '.form li')
})

scenario('a field that is held over the palette is shown as leaving, and leaves', async (page, t) => {
  await openDemo(page, t, '/palette/')
  await page.drag('.form li:first-child b', '.lede', { release: false })
  await page.waitFor(() => document.querySelector('.removing'))
  await page.mouse.move(DATE, { steps: 1 })
  await page.waitFor(() => document.querySelector('.removing .palette[data-hovered]'))
  await page.mouse.up()
  await landed(page)
  assert.deepEqual(await texts(page, '.form b'), ['Email'])
})
