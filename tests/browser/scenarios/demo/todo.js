import assert from 'node:assert/strict'
import { dragAndLand, moveByKeys, openDemo, texts } from '../../../support/fixtures/demo.js'
import { keysOn, waitForFocus } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const handle = (nth) => `#tasks li:nth-child(${nth}) [data-drag-handle]`
const firstWords = async (page) =>
  (await texts(page, '#tasks label')).map((text) => text.split(' ')[0]).join(' ')

scenario('a task moves by its handle, with the mouse or the keyboard', async (page, t) => {
  await openDemo(page, t, '/todo/')
  await dragAndLand(page, handle(2), handle(4))
  assert.equal(await firstWords(page), 'Renew Return Fix Book Repot Back')
  await moveByKeys(page, handle(3), 'ArrowUp')
  assert.equal(await firstWords(page), 'Renew Fix Return Book Repot Back')
})

scenario('a new task is shown as text, and can be dragged and removed', async (page, t) => {
  await openDemo(page, t, '/todo/')
  await page.mouse.click('#add input')
  await page.keyboard.type('<b>')
  await page.keyboard.press('Enter')
  await dragAndLand(page, handle(2), handle(3))
  assert.equal(await firstWords(page), 'Renew Book <b> Return Fix Repot Back')
  await page.mouse.click('[aria-label="Remove <b>"]')
  assert.equal(await firstWords(page), 'Renew Book Return Fix Repot Back')
})

scenario('a pinned task keeps its place until it is unpinned', async (page, t) => {
  await openDemo(page, t, '/todo/')
  await page.mouse.click('[aria-label="Pin Return the library books"]')
  await dragAndLand(page, handle(5), handle(1))
  assert.equal(await firstWords(page), 'Renew Repot Return Book Fix Back')
  await page.mouse.click('[aria-label="Pin Renew the passport"]')
  await dragAndLand(page, handle(2), handle(1))
  assert.equal(await firstWords(page), 'Repot Renew Return Book Fix Back')
})

scenario('a pinned task keeps its place as others are added and removed', async (page, t) => {
  await openDemo(page, t, '/todo/')
  await page.mouse.click('[aria-label="Pin Return the library books"]')
  await page.mouse.click('#add input')
  await page.keyboard.type('Call')
  await page.keyboard.press('Enter')
  assert.equal(await firstWords(page), 'Renew Call Return Book Fix Repot Back')
  await page.mouse.click('[aria-label="Remove Call"]')
  assert.equal(await firstWords(page), 'Renew Book Return Fix Repot Back')
  await keysOn(page, '[aria-label^="Remove Renew"]', 'Enter')
  assert.equal(await firstWords(page), 'Book Fix Return Repot Back')
  await waitForFocus(page, '#tasks li:first-child button')
})
