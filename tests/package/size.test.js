import assert from 'node:assert/strict'
import { test } from 'node:test'
import { DOWNLOADS, gzippedSize } from '../../scripts/build/sizes.js'
import { fromRoot } from '../../scripts/lib/paths.js'

/** Gzipped bytes, about 2% over what is built, so that growth is noticed. */
const BUDGETS = {
  dragline: 93_000,
  'dragline/drag-drop': 56_500,
  'dragline/slim': 91_700,
  // The promise that this entry makes, and not a measure of today's.
  'dragline/lazy': 3_000,
  'lazy engine': 92_800,
  'lazy fallback': 119_800,
  'script tag': 93_200,
}

for (const [name, files] of Object.entries(DOWNLOADS)) {
  test(`${name} is within its download budget`, () => {
    const size = files.reduce((sum, file) => sum + gzippedSize(fromRoot('pkg/dist'), file), 0)
    assert.ok(size <= BUDGETS[name], `${size} bytes gzipped is over the budget of ${BUDGETS[name]}`)
  })
}
