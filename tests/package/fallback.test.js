// When dragline/lazy fetches the JavaScript engine. tests/browser/without-wasm.test.js checks how that one behaves.

import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { assertNextDragWorks } from '../support/fixtures/assertions.js'
import { assertDrawn, assertLayout, STYLE, widgets } from '../support/fixtures/grid.js'
import { ENGINE, FALLBACK, manage, openLazy, ready } from '../support/fixtures/lazy.js'
import { useBrowser } from './support/browser.js'

const STRICT = {
  headers: {
    'content-security-policy': "script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'",
  },
}
const REFUSE = 'WebAssembly.instantiate = () => Promise.reject(new WebAssembly.CompileError())'

const CASES = [
  ["the policy is script-src 'self' with Trusted Types", STRICT, [FALLBACK]],
  ['WebAssembly is turned off', { prelude: 'delete window.WebAssembly' }, [FALLBACK]],
  ['the browser runs the probe but refuses the wasm', { prelude: REFUSE }, [ENGINE, FALLBACK]],
  ['wasm may run', {}, [ENGINE]],
]

for (const engine of ['chromium', 'firefox', 'webkit']) {
  describe(`dragline/lazy in ${engine}`, () => {
    const browser = useBrowser(engine)

    for (const [where, options, downloads] of CASES) {
      test(`fetches ${downloads.join(', then ')} and drags where ${where}`, async () => {
        const { page } = browser
        const network = await openLazy(page, options)
        await manage(page)
        await ready(page)
        await assertNextDragWorks(page)
        assert.deepEqual(network.downloads(), downloads)
        assert.deepEqual(await page.takeErrors(), [])
      })
    }

    for (const [where, prelude, downloads] of [
      ['wasm may run', '', [ENGINE, 'part-grid.js']],
      ['WebAssembly is turned off', 'delete window.WebAssembly', [FALLBACK]],
    ]) {
      test(`a dashboard fetches ${downloads.join(' and ')}, takes a layout and drags where ${where}`, async () => {
        const { page } = browser
        await openLazy(page, {
          prelude,
          html: `${STYLE}<div id="root">${widgets('a 0 0 1 1, b 1 0 1 1')}</div>`,
        })
        await page.evaluate(() => {
          window.manager = new Dragline.GridManager('#root', { itemKind: 'widget', swap: true })
          manager.setLayout([{ id: 'b', x: 3, y: 0 }])
          return Dragline.ready()
        })
        await assertDrawn(page, 'a 0 0 1 1, b 3 0 1 1')
        await page.drag('#a', '#b')
        await assertLayout(page, 'b 0 0 1 1, a 3 0 1 1')
        assert.deepEqual(
          page
            .requests()
            .filter((name) => /^(lazy-|part-)/.test(name))
            .sort(),
          downloads,
        )
      })
    }

    test('tries the fallback again after a failure, under the strict policy', async () => {
      const { page } = browser
      const network = await openLazy(page, STRICT)
      network.isDown = true
      await assert.rejects(ready(page), /could not load its engine/)
      network.isDown = false
      await manage(page)
      await ready(page)
      await assertNextDragWorks(page)
      assert.equal((await page.takeErrors()).length, 1)
    })
  })
}
