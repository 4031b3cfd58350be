// The entry that a row shows, for a move's `data`, in an adapter whose host has no `getItemData`.

import { entryFinder } from '../data/find-entry.js'
import { areIdsIdentity } from '../data/identity.js'
import type { Shape } from '../data/tree.js'
import { type Data, ID, type Position } from '../data/types.js'

/** Returns the function that finds a row's entry. It is good only until the data or the page changes. */
export function entryLookup(data: Data, shape: Shape): (row: Position) => unknown {
  const finder = entryFinder(data, shape)
  const goesById = new Map<Element, boolean>()
  function indexOf(row: Position, array: readonly unknown[]): number {
    if (row[ID] == null || shape.key === false) return finder.byIndex(row, array)
    if (!goesById.has(row.list))
      goesById.set(row.list, Boolean(shape.key || areIdsIdentity([row], array, finder)))
    return goesById.get(row.list) ? (finder.byId(row, array) as number) : finder.byIndex(row, array)
  }
  return (position) => {
    const row = shape.isFlat ? Object.assign(Object.create(position), { depth: 0 }) : position
    const array = finder.arrayAt(row, indexOf)
    return array[indexOf(row, array)]
  }
}
