import assert from 'node:assert/strict'
import { after, afterEach, before } from 'node:test'
import { launch } from '../../support/browsers.js'
import { Page } from '../../support/page.js'
import { startPageServer } from '../../support/page-server.js'

/** Keeps a browser open for the enclosing `describe`. The result gains its `page` before the first test. */
export function useBrowser(engine) {
  const browser = {}
  let driver
  let server
  before(async () => {
    driver = await launch(engine)
    server = await startPageServer()
    browser.page = new Page(driver, server)
  })
  afterEach(async () => {
    await browser.page?.resetInput()
    await driver?.resetSession?.()
  })
  after(() => Promise.all([driver?.close(), server?.close()]))
  return browser
}

export const useChromium = () => useBrowser('chromium')

/** Drags on a page that runs fixtures/grid.js. */
export async function assertGridSwaps(page) {
  const texts = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('[data-kind]')].map((cell) => cell.textContent).join(''),
    )
  await page.waitFor(() => document.querySelector('#cell-8') !== null)
  assert.equal(await texts(), 'ABCDEFGHI')

  await page.drag('#cell-0', '#cell-4', { steps: 3, release: false })
  assert.deepEqual(await page.all('[data-hovered]'), ['#cell-4'])
  assert.equal((await page.all('.preview')).length, 1)
  await page.mouse.up()

  assert.equal(await texts(), 'EBCDAFGHI')
  assert.deepEqual(await page.takeErrors(), [])
}
