import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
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

scenario('a column shows that it refuses a card, by its kind or by its limit', async (page, t) => {
  await openDemo(page, t, '/kanban/')
  await dropAtEnd(page, 147, 'doing')
  await dropAtEnd(page, 151, 'doing')
  const outlined = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('.column')]
        .filter((column) => getComputedStyle(column).outlineStyle !== 'none')
        .map((column) => column.querySelector('.rule').textContent),
    )
  await page.drag(card(142), card(155), { steps: 4, release: false })
  assert.deepEqual(await outlined(), ['Bugs only'])
  await page.mouse.move(card(139), { steps: 2 })
  await page.frames()
  assert.deepEqual(await outlined(), ['Limit 4'])
  await page.screenshot('demo-kanban-refusal')
  await page.mouse.up()
  await landed(page)
  assert.deepEqual(await outlined(), [])
  assert.deepEqual(await cardsIn(page, 'ideas'), [142])
})

/** Holds `count` files from the desktop over a point, and resolves with the function that drops them. */
async function holdFiles(page, point, count) {
  const session = await page.cdp()
  const data = { dragOperationsMask: 1, items: [], files: Array(count).fill(fileURLToPath(import.meta.url)) }
  const send = (type) => session.send('Input.dispatchDragEvent', { type, ...point, data })
  await send('dragEnter')
  await send('dragOver')
  await page.frames()
  return () => send('drop')
}

scenario('a file becomes a card at the line', { needs: ['cdp'] }, async (page, t) => {
  await openDemo(page, t, '/kanban/')
  const drop = await holdFiles(page, await within(page, card(155), 0.5, 0.2), 1)
  await page.waitFor(() => document.querySelector('[data-drop-line]'))
  await page.screenshot('demo-kanban-file')
  await drop()
  await page.waitFor((added) => document.querySelector(added), card(159))
  assert.deepEqual(await cardsIn(page, 'triage'), [153, 159, 155, 158])
  assert.deepEqual(await texts(page, `${card(159)} :is(.tag, p)`), ['Bug', 'kanban.js'])
  assert.deepEqual(await texts(page, '.count'), ['3', '4', '2', '2'])
})

scenario('files fill a column only up to its limit', { needs: ['cdp'] }, async (page, t) => {
  await openDemo(page, t, '/kanban/')
  const drop = await holdFiles(page, await within(page, card(131), 0.5, 0.2), 3)
  await drop()
  await page.waitFor((added) => document.querySelector(added), card(159))
  assert.deepEqual(await cardsIn(page, 'doing'), [159, 160, 131, 139])
  await holdFiles(page, await within(page, card(131), 0.5, 0.2), 1)
  assert.deepEqual(await page.all('[data-drop-line]'), [])
})
