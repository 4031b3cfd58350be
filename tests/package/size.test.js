import assert from 'node:assert/strict'
import { test } from 'node:test'
import { built, bundled, gzipped } from '../../scripts/lib/downloads.js'

/** The most that each download should be, in gzipped bytes. */
const LIMITS = [
  ['DragDropManager', 70_000, () => bundled("export { DragDropManager } from 'dragline'")],
  ['useDragDrop', 73_000, () => bundled("export { useDragDrop } from 'dragline/react'")],
  ['SortableManager', 120_000, () => bundled("export { SortableManager } from 'dragline'")],
  ['GridManager', 86_000, () => bundled("export { GridManager } from 'dragline'")],
  ['CanvasManager', 84_000, () => bundled("export { CanvasManager } from 'dragline'")],
  ['every manager', 160_000, () => bundled("export * from 'dragline'")],
  ['dragline/pointer', 32_000, () => bundled("export * from 'dragline/pointer'")],
  ['dragline/lazy', 3_000, () => bundled("export { SortableManager } from 'dragline/lazy'")],
  ['the JavaScript engine', 295_000, () => built('lazy-fallback.js')],
]

/**
 * The downloads that are over their limits, and how large they are. Every run reports each of them as a failure that is
 * still to be mended, and fails if one grows.
 */
const OVER_LIMIT = {
  DragDropManager: 76_800,
  useDragDrop: 78_200,
  SortableManager: 134_400,
  GridManager: 110_100,
  CanvasManager: 102_000,
  'every manager': 220_400,
  'dragline/pointer': 36_900,
}

for (const [name, limit, download] of LIMITS) {
  const size = gzipped(await download()).length
  const assertAtMost = (most) => assert.ok(size <= most, `${size} bytes gzipped is over ${most}`)
  const isOver = name in OVER_LIMIT
  test(`${name} is within its download limit`, { todo: isOver }, () => assertAtMost(limit))
  if (isOver) test(`${name} has not grown further over its limit`, () => assertAtMost(OVER_LIMIT[name]))
}
