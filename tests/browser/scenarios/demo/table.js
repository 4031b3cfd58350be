import assert from 'node:assert/strict'
import { dragAndLand, landed, moveByKeys, openDemo, texts, within } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

const handle = (name) => `tbody [aria-label="Move ${name}"]`

scenario('a row moves by its handle, and the score follows', async (page, t) => {
  await openDemo(page, t, '/table/')
  await dragAndLand(page, handle('Earth'), handle('Venus'))
  assert.deepEqual((await texts(page, 'tbody th')).slice(0, 4), ['Mercury', 'Venus', 'Earth', 'Mars'])
  assert.deepEqual(await texts(page, '#score'), ['4 of 8 in the right place'])
})

scenario('a heading takes its column with it', async (page, t) => {
  await openDemo(page, t, '/table/')
  await dragAndLand(page, '[data-id="Year"]', await within(page, '[data-id="Type"]', 0.1, 0.5))
  assert.deepEqual(await texts(page, 'thead th'), ['Planet', 'Year', 'Type', 'Diameter', 'Gravity'])
  assert.deepEqual(await texts(page, '[data-id="Earth"] td'), ['365 days', 'Rocky', '12,756 km', '9.8 m/s²'])
})

scenario('the keyboard moves a row and a column, and the focus follows', async (page, t) => {
  await openDemo(page, t, '/table/')
  await moveByKeys(page, handle('Earth'), 'ArrowDown')
  await page.waitFor((selector) => document.activeElement.matches(selector), handle('Earth'))
  await moveByKeys(page, '[data-id="Type"]', 'ArrowRight')
  assert.deepEqual(await texts(page, 'tbody tr:nth-child(2) > :nth-child(-n + 2)'), ['Earth', '12,756 km'])
})

scenario('cells keep under their headings during a drag, and after it is cancelled', async (page, t) => {
  await openDemo(page, t, '/table/')
  const waitForType = (x) =>
    page.waitFor(
      (x) => ['[data-id="Type"]', '[data-id="Mars"] td'].every((part) => Math.abs(probe.box(part).x - x) < 1),
      x,
    )
  const [type, year] = [await page.box('[data-id="Type"]'), await page.box('[data-id="Year"]')]
  await page.drag('[data-id="Year"]', await within(page, '[data-id="Type"]', 0.1, 0.5), {
    steps: 4,
    release: false,
  })
  await waitForType(type.x + year.width)
  assert.match(
    await page.evaluate(() => probe.find('[data-drag-preview]').textContent),
    /^Year365 days88 days/,
  )
  await page.screenshot('demo-table')
  await page.keyboard.press('Escape')
  await landed(page)
  await waitForType(type.x)
  await page.waitFor(() =>
    [...document.querySelectorAll('td')].every((cell) => getComputedStyle(cell).opacity === '1'),
  )
})
