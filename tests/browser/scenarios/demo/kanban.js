import assert from 'node:assert/strict'
import { dragAndLand, landed, moveByKeys, openDemo, texts, within } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

const card = (id) => `.column [data-id="${id}"]`
const column = (id) => `ul[data-id="${id}"]`
const cardsIn = (page, id) =>
  page.evaluate(
    (selector) => [...probe.find(selector).children].map((card) => Number(card.dataset.id)),
    column(id),
  )
const dropAtEnd = async (page, id, name) =>
  dragAndLand(page, card(id), await within(page, column(name), 0.5, 0.76))

scenario('a card moves to another column, and the counts follow', async (page, t) => {
  await openDemo(page, t, '/kanban/')
  await dropAtEnd(page, 142, 'done')
  assert.deepEqual(await cardsIn(page, 'done'), [118, 126, 142])
  assert.deepEqual(await texts(page, '.count'), ['2', '3', '2', '3'])
})

scenario('Triage refuses a feature and takes a bug', async (page, t) => {
  await openDemo(page, t, '/kanban/')
  await dropAtEnd(page, 131, 'triage')
  await dragAndLand(page, card(126), await within(page, card(153), 0.5, 0.1))
  assert.deepEqual(await cardsIn(page, 'triage'), [126, 153, 155, 158])
})

scenario('selected cards move together, up to the limit of the column', async (page, t) => {
  await openDemo(page, t, '/kanban/')
  await page.mouse.click(card(142))
  await page.mouse.click(`${card(155)} input`)
  await dropAtEnd(page, 155, 'doing')
  assert.deepEqual(await cardsIn(page, 'doing'), [131, 139, 142, 155])
  assert.deepEqual(await page.all('[data-selected], input:checked'), [])
  await dropAtEnd(page, 147, 'doing')
  assert.deepEqual(await cardsIn(page, 'doing'), [131, 139, 142, 155])
})

scenario('an arrow key passes over the column that refuses the card', async (page, t) => {
  await openDemo(page, t, '/kanban/')
  await moveByKeys(page, card(142), 'ArrowRight')
  assert.deepEqual(await cardsIn(page, 'doing'), [142, 131, 139])
})

scenario('a placeholder marks where the card will land', async (page, t) => {
  await openDemo(page, t, '/kanban/')
  await page.drag(card(142), await within(page, column('done'), 0.5, 0.76), { steps: 4, release: false })
  const marked = await page.box('[data-drop-placeholder]')
  await page.mouse.up()
  await landed(page)
  const { x, y } = await page.box(card(142))
  assert.ok(Math.hypot(marked.x - x, marked.y - y) < 1.5)
  assert.deepEqual(await page.all('[data-drop-placeholder]'), [])
})
