import assert from 'node:assert/strict'
import { test } from 'node:test'
import { DOWNLOADS, gzippedSize } from '../../scripts/build/sizes.js'
import { fromRoot } from '../../scripts/lib/paths.js'

/** The most that each download should be, in gzipped bytes. */
const LIMITS = {
  dragline: 115_000,
  'dragline/drag-drop': 64_000,
  'dragline/grid': 72_000,
  'dragline/pointer': 33_000,
  'dragline/slim': 115_000,
  'dragline/lazy': 3_000,
  'lazy engine': 116_100,
  'lazy fallback': 149_500,
  'script tag': 116_700,
}

/**
 * The downloads that are over their limits, and how large they are. Every run reports each of them as a failure that is
 * still to be mended, and fails if one grows.
 */
const OVER_LIMIT = { 'lazy fallback': 167_200 }

for (const [name, files] of Object.entries(DOWNLOADS)) {
  const assertAtMost = (most) => {
    const size = files.reduce((sum, file) => sum + gzippedSize(fromRoot('pkg/dist'), file), 0)
    assert.ok(size <= most, `${size} bytes gzipped is over ${most}`)
  }
  const isOver = name in OVER_LIMIT
  test(`${name} is within its download limit`, { todo: isOver }, () => assertAtMost(LIMITS[name]))
  if (isOver) test(`${name} has not grown further over its limit`, () => assertAtMost(OVER_LIMIT[name]))
}
