import puppeteer from 'puppeteer-core'
import { findExecutable, PROGRAMS } from '../../../scripts/lib/executable.js'
import { drivePuppeteer } from '../../support/drivers/puppeteer.js'
import { Page } from '../../support/page.js'
import { startPageServer } from '../../support/page-server.js'
import { poll } from '../../support/poll.js'
import { startDesktop } from './desktop.js'

const OPTIONS = {
  chromium: {
    pipe: true,
    args: [
      '--force-renderer-accessibility',
      '--disable-gpu',
      ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: { browser: 'firefox', args: ['--kiosk'] },
}

/** A browser with a window, as a headless one stays off the bus, and a `reader` that reaches its `page` through the bus. */
export async function startSession(engine) {
  const desktop = await startDesktop()
  const browser = await puppeteer.launch({
    ...OPTIONS[engine],
    executablePath: findExecutable(PROGRAMS[engine]),
    env: desktop.env,
    headless: false,
    networkEnabled: false,
    defaultViewport: null,
  })
  const { commands } = await drivePuppeteer(browser)
  const server = await startPageServer()
  const page = new Page({ engine, ...commands }, server)

  const reader = {
    /** Clicks the object with this accessible name, and waits until the page has had the click. */
    async click(name) {
      // The URL tells this page from the last, which may still be on the bus. Chromium may never pass a new title on.
      const url = await page.evaluate(() => {
        window.hasClicked = false
        // A drag swallows the click that ends it, which only an earlier listener hears.
        window.noteClick ??= () => Object.assign(window, { hasClicked: true })
        addEventListener('click', noteClick, true)
        return location.href
      })
      await poll(() => desktop.ask('click', url, name), { what: `"${name}" on the bus`, timeout: 30_000 })
      await page.waitFor(() => hasClicked)
    },
    /** What live regions have put on the bus since the page was opened. */
    heard: () => desktop.ask('heard'),
  }

  return {
    page,
    reader,
    env: desktop.env,
    async reset() {
      await page.resetInput()
      await desktop.ask('forget')
    },
    async close() {
      await Promise.all([commands.close(), server.close()])
      await desktop.stop()
    },
  }
}
