import assert from 'node:assert/strict'
import { OLD_CHROME } from '../../../support/fixtures/old-chrome.js'
import { scenario } from '../../../support/scenario.js'
import { reactScenario, waitForOrder } from '../../react/open.js'

scenario(
  'isSupported is false where the engine is too large to compile synchronously',
  { needs: ['wasm'] },
  async (page) => {
    await page.open(`<script>${OLD_CHROME}</script>`)
    assert.equal(await page.evaluate(() => Dragline.isSupported()), false)
    await assert.rejects(
      page.evaluate(() => new Dragline.SortableManager('body', { itemKind: 'item' })),
      /needs Chrome 115.*dragline\/slim/,
    )
  },
)

reactScenario(
  'where the engine is too large to compile, the page still renders',
  { needs: ['wasm'] },
  async (page, open) => {
    await open('Readout', { prelude: OLD_CHROME })
    await waitForOrder(page, 'abcd')
    const errors = await page.takeErrors()
    assert.equal(errors.length, 1)
    assert.match(errors[0], /needs Chrome 115/)
  },
)
