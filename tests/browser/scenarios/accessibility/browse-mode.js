import { assertOrder, board, item, list, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const row = (id) => item(id).replace(`>${id}<`, `><button data-drag-handle>Move ${id}</button><`)

/** In browse mode the page hears no arrows: the screen reader moves the focus itself. */
const browseTo = (page, id) => page.evaluate((id) => probe.find(`#${id} button`).focus(), id)

async function pickUpA(page) {
  await openSortable(page, board(list('one', [...'abcd'].map(row).join(''))))
  await browseTo(page, 'a')
  await page.keyboard.press('Space')
}

for (const key of ['Space', 'Enter']) {
  scenario(`${key} on another handle drops there`, async (page) => {
    await pickUpA(page)
    await browseTo(page, 'c')
    await page.keyboard.press(key)
    await assertOrder(page, { one: 'b c a d' })
  })
}

scenario('once the arrows have chosen a place, the focus does not change it', async (page) => {
  await pickUpA(page)
  await page.keyboard.press('ArrowDown')
  await browseTo(page, 'd')
  await page.keyboard.press('Space')
  await assertOrder(page, { one: 'b a c d' })
})
