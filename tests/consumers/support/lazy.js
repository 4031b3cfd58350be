import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { after, before, describe, test } from 'node:test'
import { fromRoot } from '../../../scripts/lib/paths.js'
import { useBrowser, useChromium } from '../../package/support/browser.js'
import { poll } from '../../support/poll.js'
import { startRelay } from './servers.js'
import { assertTasksSort } from './sorting.js'

/** The script of a page that makes no manager, and leaves `dragline/lazy` to the test. */
export const EXPOSE_LAZY = "import * as lazy from 'dragline/lazy'; globalThis.lazy = lazy"

/** The configuration that the manual gives for putting the adapters on the lazy entry, as source text. */
export function aliasFor(tool) {
  const manual = readFileSync(fromRoot('docs/packaging.md'), 'utf8')
  return manual.match(new RegExp(`^\\| ${tool} \\| \`(.*dragline/lazy.*)\` \\|$`, 'm'))[1]
}

/** Of the entries that these pages could hold, only the lazy one compiles asynchronously. */
function watchCompiling() {
  const { instantiate } = WebAssembly
  WebAssembly.instantiate = async (...args) => {
    const result = await instantiate(...args)
    window.hasCompiled = true
    return result
  }
}

async function openWith(page, url, script) {
  const session = await page.cdp()
  await session.send('Page.enable')
  await session.send('Page.addScriptToEvaluateOnNewDocument', { source: script })
  await page.openUrl(url)
}

/** These pages do not say when their manager starts, so this tries the keyboard until an item is picked up. */
async function waitForManager(page) {
  const tryPickUp = async () => {
    await page.evaluate(() => document.querySelector('li[tabindex]')?.focus())
    await page.keyboard.press('Space')
    return (await page.all('[data-dragging]')).length > 0
  }
  await poll(tryPickUp, { what: 'the manager to start', timeout: 60_000 })
  await page.keyboard.press('Escape')
  await page.waitFor(() => !document.querySelector('[data-dragging], [data-drag-preview]'))
}

/**
 * Plays pages that use the lazy entry, on the server that `start` resolves with. `pages` maps a path to its scenario.
 * `exposed` is the path of a page with the README's list and `EXPOSE_LAZY`.
 */
export function describeLazyPages(title, { pages, exposed }, start) {
  describe(title, () => {
    const browser = useChromium()
    let server
    before(async () => {
      server = await start()
    })
    after(() => server?.close())

    for (const [path, assertSorts] of Object.entries(pages)) {
      test(`${path} sorts on the wasm that it fetched`, async () => {
        await openWith(browser.page, server.url + path, `(${watchCompiling})()`)
        await waitForManager(browser.page)
        assert.equal(await browser.page.evaluate(() => window.hasCompiled), true)
        await assertSorts(browser.page)
      })

      test(`${path} sorts without WebAssembly`, async () => {
        await openWith(browser.page, server.url + path, 'delete window.WebAssembly')
        await waitForManager(browser.page)
        await assertSorts(browser.page)
      })
    }

    if (!exposed) return
    // Chromium and WebKit would fetch the same URL again by themselves.
    describe('in Firefox', () => {
      const firefox = useBrowser('firefox')
      test('the engine is a download of its own, which is tried again after a failure', async (t) => {
        const { page } = firefox
        const relay = await startRelay(server.url)
        t.after(relay.close)
        await page.openUrl(relay.url + exposed)
        await page.waitFor(() => 'lazy' in window)
        relay.isDown = true
        await assert.rejects(
          page.evaluate(() => lazy.ready()),
          /could not load its engine/,
        )
        assert.equal((await page.takeErrors()).length, 1)

        relay.isDown = false
        await page.evaluate(() => {
          new lazy.SortableManager('#tasks', { itemKind: 'task', focusable: true })
          return lazy.ready()
        })
        await assertTasksSort(page)
      })
    })
  })
}
