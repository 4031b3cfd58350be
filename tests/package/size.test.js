import assert from 'node:assert/strict'
import { test } from 'node:test'
import { DOWNLOADS, gzippedSize } from '../../scripts/build/sizes.js'
import { fromRoot } from '../../scripts/lib/paths.js'

/** Gzipped bytes. Slim and the script tag are in proportion to `dragline`. */
const BUDGETS = {
  dragline: 80_000,
  'dragline/drag-drop': 50_000,
  'dragline/slim': 78_100,
  'script tag': 80_300,
}

for (const [name, files] of Object.entries(DOWNLOADS)) {
  test(`${name} is within its download budget`, () => {
    const size = files.reduce((sum, file) => sum + gzippedSize(fromRoot('pkg/dist'), file), 0)
    assert.ok(size <= BUDGETS[name], `${size} bytes gzipped is over the budget of ${BUDGETS[name]}`)
  })
}
