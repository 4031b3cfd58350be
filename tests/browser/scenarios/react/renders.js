import assert from 'node:assert/strict'
import { reactScenario, rerender, waitForOrder } from '../../react/open.js'

reactScenario('two grouped hooks with inline options trade under useDrag', async (page, open) => {
  await open('TwoLists')
  await page.drag('#a', '#d', { steps: 4, release: false })
  await page.mouse.moveBy({ y: 20 })
  await page.frames()
  await page.mouse.up()
  await waitForOrder(page, 'bcda')
})

reactScenario('a drag outlasts a render that focuses a field under an inline ref', async (page, open) => {
  await open('FocusesField')
  await page.drag('#a', '#c', { steps: 3, release: false })
  await rerender(page, { hasField: true })
  // `:focus` matches only in an active window, which WebKit's never is on a virtual display.
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'input')
  await page.mouse.up()
  await waitForOrder(page, 'bcad')
})

for (const app of ['LateRows', 'LateSlowRows', 'LateChildren']) {
  const name = `${app} keeps its server HTML, and gets a tab stop once hydrated`
  // Browsers differ in whether a timer gets in between two parts of a render.
  reactScenario(name, { everywhere: app === 'LateSlowRows' }, async (page, open) => {
    await open(app, { hydrate: true, prelude: "window.served = document.querySelector('#a')" })
    const firstRow = () => page.evaluate(() => [served.isConnected, served.getAttribute('tabindex')])
    // The hook looks again by a timer of 100 ms, and timers fire in order. So this lets it look eight times.
    await page.evaluate(async () => {
      for (let looks = 0; looks < 8; looks++) await new Promise((resolve) => setTimeout(resolve, 100))
    })
    assert.deepEqual(await firstRow(), [true, null])
    await page.evaluate(() => load())
    await page.waitFor(() => window.manager && document.querySelector('#a[data-tab-stop]') !== null)
    assert.deepEqual(await firstRow(), [true, '0'])
  })
}
