import assert from 'node:assert/strict'
import { focusItem, landed, moveByKeys, openDemo, texts, within } from '../../../support/fixtures/demo.js'
import { waitForFocus } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const INDENT = 28
const row = (id) => `#outline [data-id="${id}"]`

/** Each row that shows, as its level and its first word. */
const outline = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('#outline > :not([hidden])')]
      .map((row) => row.getAttribute('aria-level') + row.dataset.id.split('-')[0])
      .join(' '),
  )

/** Carries a row to `y` of the way down `target`, and some `levels` sideways. */
async function carry(page, id, target, y, levels) {
  const to = await within(page, row(target), 0.5, y)
  await page.drag(row(id), { x: to.x + levels * INDENT, y: to.y }, { steps: 4, release: false })
}

async function drop(page) {
  await page.mouse.up()
  await landed(page)
}

scenario('a row takes its children to the level that the pointer asks for', async (page, t) => {
  await openDemo(page, t, '/outliner/')
  await carry(page, 'food', 'over-the-moor', 0.8, 1)
  await drop(page)
  assert.equal(await outline(page), '1plan 2coast 3check 3book 2over 2food 3oats 3bake 1pack 1charge 1water')
  assert.deepEqual(await texts(page, '#status'), ['Moved under “Plan the route”'])
})

scenario('the depth limit counts the hidden children of a folded row', async (page, t) => {
  await openDemo(page, t, '/outliner/')
  await carry(page, 'pack', 'book-the-ferry', 0.8, 3)
  await drop(page)
  assert.match(await outline(page), /^1plan 2coast 3check 3book 2pack 2over 1food/)
  await page.mouse.click(`${row('pack')} .twisty`)
  assert.match(await outline(page), /2pack 3tent 3kitchen 4stove 2over/)
})

scenario('resting inside a folded row opens it', async (page, t) => {
  await openDemo(page, t, '/outliner/')
  await carry(page, 'charge-the-camera', 'pack', 0.8, 1)
  await page.waitFor((selector) => !probe.find(selector).hidden, row('tent'))
  await page.frames()
  await drop(page)
  assert.deepEqual(await texts(page, '#status'), ['Moved under “Pack”'])
})

scenario('Left and Right fold a row at rest, and change its level while it is held', async (page, t) => {
  await openDemo(page, t, '/outliner/')
  await focusItem(page, row('food'))
  await page.keyboard.press('ArrowLeft')
  assert.match(await outline(page), /1food 1charge/)
  await waitForFocus(page, row('food'))
  await page.keyboard.press('ArrowDown')
  await waitForFocus(page, row('charge-the-camera'))
  await moveByKeys(page, row('charge-the-camera'), 'ArrowRight')
  assert.match(await outline(page), /1food 2oats 2bake 2charge 1water/)
  await waitForFocus(page, row('charge-the-camera'))
  await moveByKeys(page, row('coast-path'), 'ArrowLeft', 'ArrowRight')
  assert.match(await outline(page), /^1plan 2coast 3check 3book/)
})
