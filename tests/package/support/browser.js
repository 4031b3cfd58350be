import assert from 'node:assert/strict'
import { after, afterEach, before } from 'node:test'
import { launch } from '../../support/browsers.js'
import { Page } from '../../support/page.js'
import { startPageServer } from '../../support/page-server.js'

/** Keeps Chromium open for the enclosing `describe`. The result gains its `page` before the first test. */
export function useChromium() {
  const browser = {}
  let driver
  let server
  before(async () => {
    driver = await launch('chromium')
    server = await startPageServer()
    browser.page = new Page(driver, server)
  })
  afterEach(() => browser.page?.resetInput())
  after(() => Promise.all([driver?.close(), server?.close()]))
  return browser
}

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
