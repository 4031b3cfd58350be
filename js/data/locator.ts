// Where a move's rows are in the data, when that is not simply at their indexes.

import type { Move } from '../types/sortable.js'
import { memoize } from './entries.js'
import { checkIndex } from './errors.js'
import { endOfSubtree, isFlatTree, levelOf, newLevel, shownIndexes } from './flat-tree.js'
import { type IdMatcher, type Locator, type Options, UNSURE } from './types.js'

/** Goes by `ids` if there are any. In a flat tree, a row takes its descendants, and lands where no other gets a new parent. */
export function locatorOf(move: Move, options: Options, ids: IdMatcher | undefined): Locator {
  const shownIn = memoize((array: readonly unknown[]) => shownIndexes(array, options))

  function pointByIndex(array: readonly unknown[]): number {
    let { index } = move.to
    if (!ids) checkIndex(index, 'move.to.index', array.length + 1)
    // `to.index` does not count the dragged rows.
    const dragged = new Set(move.items.map((item) => item.list === move.to.list && item.index))
    for (let row = 0; row < index; row++) if (dragged.has(row)) index++
    return shownIn(array)[index] ?? array.length
  }

  return {
    entriesAt(row, array, leaving) {
      // A descendant is taken with its ancestor.
      if (row.depth) return []
      let start = ids?.indexOf(row, array)
      if (start === undefined ? row[UNSURE] : start < 0) return null
      if (row.depth === undefined) return start === undefined ? undefined : [[start, 0]]
      start ??= shownIn(array)[checkIndex(row.index, "an item's index", array.length)] ?? array.length
      const entries: [number, number][] = []
      for (let index = start, end = endOfSubtree(array, start, options); index < end; index++) {
        // The host may have put one selected row under another.
        if (!leaving.has(index))
          entries.push([index, levelOf(array[index], options) - levelOf(array[start], options)])
      }
      return entries
    },

    insertionPoint(array, leaving) {
      let point = ids?.insertionPoint(array)
      if (!isFlatTree(move.to)) {
        // The neighbours may have left the data, and the index may then be past its end.
        const locks = move.locked?.filter(({ list }) => list === move.to.list) ?? []
        const isPastEnd = ids && move.to.index > array.length - leaving.size + locks.length
        return point ?? (isPastEnd ? array.length : undefined)
      }
      point ??= pointByIndex(array)
      const level = newLevel(move, array, options)
      while (point < array.length && (leaving.has(point) || levelOf(array[point], options) > level)) point++
      return point
    },
  }
}
