// Finding the entry that a row shows.

import { fieldOf, idOf, isArray, memoize } from './entries.js'
import { shownIndexes } from './flat-tree.js'
import { listId } from './lists.js'
import { pathTo } from './nested-tree.js'
import { type Data, ID, type Options, type Position } from './types.js'

/** In place of an index, as `indexOf` gives: no entry has the id, or several do. */
export const MISSING = -1
const AMBIGUOUS = -2

export interface EntryFinder {
  /** The index that the row's own index stands for. */
  byIndex(row: Position, array: readonly unknown[]): number
  /** The index of the entry with the row's id, or `MISSING`, or `AMBIGUOUS`. It is undefined if the row has no id. */
  byId(row: Position, array: readonly unknown[]): number | undefined
  /** The array that the row's list shows, given how to find each node on the way to it. */
  arrayAt(row: Position, indexOf: (row: Position, array: readonly unknown[]) => number): readonly unknown[]
}

/** Each array is indexed at most once, so the finder is good only until the data changes. */
export function entryFinder(data: Data, options: Options): EntryFinder {
  const shownIn = memoize((array: readonly unknown[]) => shownIndexes(array, options))
  const indexesById = memoize((array: readonly unknown[]) => {
    const indexes = new Map<string | undefined, number>()
    for (const [index, entry] of array.entries()) {
      const id = idOf(entry, options.key)
      indexes.set(id, indexes.has(id) ? AMBIGUOUS : index)
    }
    return indexes
  })
  const byIndex = (row: Position, array: readonly unknown[]) =>
    options.isCollapsed && row.depth !== undefined ? (shownIn(array)[row.index] ?? MISSING) : row.index

  return {
    byIndex,
    byId(row, array) {
      const id = row[ID]
      if (id == null) return undefined
      // The index tells apart entries that share an id, as a palette's copies do.
      const index = byIndex(row, array)
      return index in array && idOf(array[index], options.key) === id
        ? index
        : (indexesById(array).get(id) ?? MISSING)
    },
    arrayAt(row, indexOf) {
      const path = pathTo(row, options)
      let array = orEmpty(isArray(data) ? data : data[listId(path[0])])
      for (const parent of path.slice(0, -1)) {
        array = orEmpty(fieldOf(array[indexOf(parent, array)], options.children as string))
      }
      return array
    },
  }
}

const orEmpty = (value: unknown): readonly unknown[] => (isArray(value) ? value : [])
