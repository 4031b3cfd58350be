import assert from 'node:assert/strict'
import { capture, pixelAt } from '../../../support/fixtures/pixels.js'
import {
  board,
  dragOver,
  dropAsShown,
  INPUTS,
  items,
  list,
  openSortable,
  pointIn,
  slidesEnded,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const PLACEHOLDER = '[data-drop-placeholder]'
const config = { placeholder: true, animation: 40 }

for (const input of INPUTS.filter(({ showsNothing }) => !showsNothing)) {
  scenario(
    `the placeholder covers where the item lands, by ${input.name}`,
    { needs: input.needs },
    async (page) => {
      await openSortable(page, TWO_LISTS, { config })
      const drop = await input.carry(page, { from: '#b', to: '#y', keys: 'Right' })
      await slidesEnded(page)
      const shown = await page.box(PLACEHOLDER)
      await dropAsShown(page, drop)
      assert.deepEqual(await page.box('#two > #b'), shown)
    },
  )
}

scenario('the placeholder is at home while the item is over no list, and spans a selection', async (page) => {
  await openSortable(page, board(list('one', items('a b c d', { a: 'data-selected', b: 'data-selected' }))), {
    config,
  })
  const [home, last] = [await page.box('#a'), await page.box('#d')]
  await dragOver(page, '#a', { x: 650, y: 450 })
  assert.deepEqual(await page.box(PLACEHOLDER), home)
  await page.mouse.move(await pointIn(page, '#one', { y: 0.95 }))
  await slidesEnded(page)
  const { y, height } = await page.box(PLACEHOLDER)
  assert.deepEqual([y, height], [last.y - 40, 80])
})

scenario('the placeholder has a look of its own, which any rule of the page overrides', async (page) => {
  await openSortable(page, TWO_LISTS, { config, css: `:where(${PLACEHOLDER}) { background: rgb(1, 2, 3) }` })
  await dragOver(page, '#a', '#c')
  const look = await page.evaluate((selector) => {
    const { backgroundColor, borderTopStyle } = getComputedStyle(probe.find(selector))
    return [backgroundColor, borderTopStyle]
  }, PLACEHOLDER)
  assert.deepEqual(look, ['rgb(1, 2, 3)', 'dashed'])
})

scenario('the placeholder is cut off where its list is', async (page) => {
  await openSortable(page, TWO_LISTS, {
    config: { ...config, autoScroll: false },
    css: `#one { height: 100px; overflow: auto } ${PLACEHOLDER} { background: #f00 }`,
  })
  const { x, y } = await page.box('#one')
  await dragOver(page, '#a', { x: x + 100, y: y + 95 })
  await slidesEnded(page)
  await page.evaluate(() => probe.find('[data-drag-preview]').remove())
  await capture(page, 'placeholder-cut-off')
  assert.deepEqual(await pixelAt(page, { x: x + 100, y: y + 90 }), [255, 0, 0])
  assert.deepEqual(await pixelAt(page, { x: x + 100, y: y + 110 }), [255, 255, 255])
})

scenario('in a modal dialog the placeholder shows, under the preview', async (page) => {
  const css = `${PLACEHOLDER} { background: #f00 } [data-drag-preview] { background: #00f !important }`
  const html = `<dialog id="modal" style="margin: 0">${TWO_LISTS}</dialog><script>modal.showModal()</script>`
  await openSortable(page, html, { config: { ...config, preview: { opacity: 1 } }, css })
  const { x, y } = await page.centre('#c')
  await dragOver(page, '#a', { x: x + 50, y })
  await slidesEnded(page)
  await capture(page, 'placeholder-in-dialog')
  assert.deepEqual(await pixelAt(page, { x: x - 80, y }), [255, 0, 0])
  assert.deepEqual(await pixelAt(page, { x: x + 80, y }), [0, 0, 255])
})
