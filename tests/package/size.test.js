import assert from 'node:assert/strict'
import { test } from 'node:test'
import { DOWNLOADS, gzippedSize } from '../../scripts/build/sizes.js'
import { fromRoot } from '../../scripts/lib/paths.js'

/** Gzipped bytes. They leave about 2% over today's sizes, for differences between toolchains. */
const BUDGETS = { 'dragline/slim': 68_700, dragline: 70_400, 'script tag': 70_700 }

for (const [name, files] of Object.entries(DOWNLOADS)) {
  test(`${name} is within its download budget`, () => {
    const size = files.reduce((sum, file) => sum + gzippedSize(fromRoot('pkg/dist'), file), 0)
    assert.ok(size <= BUDGETS[name], `${size} bytes gzipped is over the budget of ${BUDGETS[name]}`)
  })
}
