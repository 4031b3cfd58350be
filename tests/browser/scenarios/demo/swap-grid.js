import assert from 'node:assert/strict'
import { dragAndLand, landed, moveByKeys, openDemo, texts } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

const AT_FIRST = 'Fe Au - Cu - Co - Ti Li'

const cell = (index) => `#grid [data-index="${index}"]`
const layout = (page) =>
  page.evaluate(() =>
    [...probe.find('#grid').children].map((cell) => cell.querySelector('b')?.textContent ?? '-').join(' '),
  )
const logged = async (page) => (await texts(page, '#log li')).reverse()

for (const [flavour, path] of Object.entries({ 'plain JS': '/swap-grid/', React: '/swap-grid-react/' })) {
  scenario(`${flavour}: tiles swap with each other and move into empty cells`, async (page, t) => {
    await openDemo(page, t, path)
    assert.equal(await layout(page), AT_FIRST)
    await dragAndLand(page, cell(0), cell(5))
    assert.equal(await layout(page), 'Co Au - Cu - Fe - Ti Li')
    await dragAndLand(page, cell(1), cell(4))
    assert.equal(await layout(page), 'Co - - Cu Au Fe - Ti Li')
    assert.deepEqual(await page.all('[data-hovered]'), [])
  })

  scenario(`${flavour}: a click on a tile is logged, and one on an empty cell is not`, async (page, t) => {
    await openDemo(page, t, path)
    await page.mouse.click(cell(2))
    await page.mouse.click(cell(0))
    await page.waitFor(() => probe.find('#log').children.length)
    assert.deepEqual(await logged(page), ['onClick Iron at A1'])
  })

  scenario(`${flavour}: a preview follows the pointer until Escape puts the tile back`, async (page, t) => {
    await openDemo(page, t, path)
    await page.drag(cell(3), cell(4), { release: false })
    const [preview, target] = [await page.centre('.lifted'), await page.centre(cell(4))]
    assert.ok(Math.hypot(preview.x - target.x, preview.y - target.y) < 2)
    await page.keyboard.press('Escape')
    await landed(page)
    assert.equal(await layout(page), AT_FIRST)
    assert.deepEqual(await logged(page), ['onDragStart Copper from A2', 'onDragEnd Cancelled'])
  })

  scenario(`${flavour}: a ticked option applies at once`, async (page, t) => {
    await openDemo(page, t, path)
    await page.mouse.click('[name="tapToMove"]')
    await page.frames()
    await page.mouse.click(cell(0))
    await page.mouse.click(cell(4))
    await landed(page)
    assert.equal(await layout(page), '- Au - Cu Fe Co - Ti Li')
  })

  scenario(`${flavour}: the keyboard moves a tile, and the focus follows`, async (page, t) => {
    await openDemo(page, t, path)
    await moveByKeys(page, cell(0), 'ArrowRight', 'ArrowDown')
    assert.equal(await layout(page), '- Au - Cu Fe Co - Ti Li')
    await page.waitFor((selector) => document.activeElement.matches(selector), cell(4))
  })

  scenario(
    `${flavour}: a finger swaps tiles on a phone`,
    { needs: ['touch'], viewport: { width: 360, height: 740 } },
    async (page, t) => {
      await openDemo(page, t, path)
      await page.touch.swipe(cell(3), cell(5))
      await page.waitFor(() => probe.find('#log').textContent.includes('onDragEnd'))
      assert.equal(await layout(page), 'Fe Au - Co - Cu - Ti Li')
    },
  )
}
