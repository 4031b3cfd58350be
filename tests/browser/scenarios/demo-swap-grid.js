import assert from 'node:assert/strict'
import { openDemo } from '../../support/fixtures/demo.js'
import { scenario } from '../../support/scenario.js'

const AT_FIRST = 'Fe Au - Cu - Co - Ti Li'

const cell = (index) => `#grid [data-index="${index}"]`
const layout = (page) =>
  page.evaluate(() =>
    [...probe.find('#grid').children].map((cell) => cell.firstChild?.textContent ?? '-').join(' '),
  )
const logged = (page) =>
  page.evaluate(() => [...probe.find('#log').children].map((entry) => entry.textContent).reverse())

scenario('tiles swap with each other and move into empty cells', async (page, t) => {
  await openDemo(page, t)
  assert.equal(await layout(page), AT_FIRST)
  await page.drag(cell(0), cell(5))
  assert.equal(await layout(page), 'Co Au - Cu - Fe - Ti Li')
  await page.drag(cell(1), cell(4))
  assert.equal(await layout(page), 'Co - - Cu Au Fe - Ti Li')
  assert.deepEqual(await page.all('.lifted, [data-dragging], [data-hovered]'), [])
})

scenario('a click on a tile is logged, and one on an empty cell is not', async (page, t) => {
  await openDemo(page, t)
  await page.mouse.click(cell(2))
  await page.mouse.click(cell(0))
  assert.deepEqual(await logged(page), ['onClick Iron at A1'])
})

scenario('a preview follows the pointer until Escape puts the tile back', async (page, t) => {
  await openDemo(page, t)
  await page.drag(cell(0), cell(4), { release: false })
  assert.deepEqual(await page.centre('.lifted'), await page.centre(cell(4)))
  await page.keyboard.press('Escape')
  assert.deepEqual(await page.all('.lifted'), [])
  assert.equal(await layout(page), AT_FIRST)
  assert.deepEqual(await logged(page), ['onDragStart Iron from A1', 'onDragEnd Cancelled'])
})

scenario(
  'the page follows the colour scheme',
  { needs: ['cdp'], viewport: { width: 1100, height: 740 } },
  async (page, t) => {
    const backgrounds = []
    for (const scheme of ['light', 'dark']) {
      const features = [{ name: 'prefers-color-scheme', value: scheme }]
      await (await page.cdp()).send('Emulation.setEmulatedMedia', { features })
      await openDemo(page, t)
      backgrounds.push(await page.evaluate(() => getComputedStyle(document.body).backgroundColor))
      await page.screenshot(`swap-grid-${scheme}-at-rest`)
      await page.mouse.click(cell(1))
      await page.drag(cell(0), cell(4), { release: false })
      await page.mouse.moveBy({ x: 35, y: 30 })
      await page.waitFor(() => document.getAnimations().length === 0)
      await page.screenshot(`swap-grid-${scheme}-mid-drag`)
      await page.mouse.up()
    }
    assert.notEqual(backgrounds[0], backgrounds[1])
  },
)

scenario(
  'the page fits a phone, where a finger swaps tiles',
  { needs: ['touch'], viewport: { width: 360, height: 740 } },
  async (page, t) => {
    await openDemo(page, t)
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth))
    await page.touch.swipe(cell(0), cell(1))
    await page.waitFor(() => probe.find('#log').textContent.includes('onDragEnd'))
    assert.equal(await layout(page), 'Au Fe - Cu - Co - Ti Li')
  },
)
