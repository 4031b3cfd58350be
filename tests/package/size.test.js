import assert from 'node:assert/strict'
import { test } from 'node:test'
import { DOWNLOADS, gzippedSize } from '../../scripts/build/sizes.js'
import { fromRoot } from '../../scripts/lib/paths.js'

/** Gzipped bytes, about 2% over what is built, so that growth is noticed. */
const BUDGETS = {
  dragline: 116_500,
  'dragline/drag-drop': 65_100,
  'dragline/grid': 72_000,
  'dragline/pointer': 33_000,
  'dragline/slim': 115_000,
  // The promise that this entry makes, and not a measure of today's.
  'dragline/lazy': 3_000,
  'lazy engine': 116_100,
  'lazy fallback': 149_500,
  'script tag': 116_700,
}

for (const [name, files] of Object.entries(DOWNLOADS)) {
  test(`${name} is within its download budget`, () => {
    const size = files.reduce((sum, file) => sum + gzippedSize(fromRoot('pkg/dist'), file), 0)
    assert.ok(size <= BUDGETS[name], `${size} bytes gzipped is over the budget of ${BUDGETS[name]}`)
  })
}
