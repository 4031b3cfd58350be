// Going by ids, so that the page may show any part of the data, or lag behind it.

import type { Move } from '../types/sortable.js'
import { memoize } from './entries.js'
import { type EntryFinder, entryFinder } from './find-entry.js'
import { endOfSubtree, isFlatTree } from './flat-tree.js'
import { areIdsIdentity } from './identity.js'
import { isOwn } from './lists.js'
import { pathTo } from './nested-tree.js'
import {
  type Data,
  ID,
  type IdMatcher,
  NEIGHBOURS,
  type Options,
  OUTER,
  type Position,
  ROWS,
} from './types.js'

/** Returns nothing if the move is to go by index. */
export function matchById(data: Data, move: Move, options: Options): IdMatcher | undefined {
  const { key } = options
  if (key === false) return undefined

  const to: Position = move.to
  const isFlat = isFlatTree(to)
  const [after, before] = [to[NEIGHBOURS]?.after, to[NEIGHBOURS]?.before].map((row): Position | undefined =>
    row
      ? {
          list: to.list,
          index: row.index,
          [ID]: row.id,
          [OUTER]: to[OUTER],
          [ROWS]: to[ROWS],
          ...(isFlat && { depth: 0 }),
        }
      : undefined,
  )
  const positions = [...move.items, ...(move.swapped ?? []), ...(move.locked ?? []), after, before, to]
  const paths = positions.flatMap((row) => (row ? [pathTo(row, options)] : []))
  const ownRows = paths.filter(([top]) => isOwn(data, top, options.list)).flat()
  const rows = [...new Set(ownRows)].filter((row) => row[ID] != null)
  const finder = entryFinder(data, options)
  const byIndex = rows.length > 0 && (key ? new Set() : listsByIndex(rows, finder))
  if (!byIndex) return undefined
  const indexOf: IdMatcher['indexOf'] = (row, array) =>
    byIndex.has(row.list) ? undefined : finder.byId(row, array)

  return {
    indexOf,
    insertionPoint(array) {
      const [previous = -1, next = -1] = [after, before].map((row) => row && indexOf(row, array))
      if (previous < 0) return next < 0 ? undefined : next
      // A drop inside a collapsed row is its last child.
      const isCollapsed =
        isFlat &&
        (options.isCollapsed?.(array[previous]) || move.to.parent?.getAttribute('aria-expanded') === 'false')
      return isCollapsed ? endOfSubtree(array, previous, options) : previous + 1
    },
  }
}

/**
 * With no `key`: the lists of the move whose rows' ids are not their entries' own, or nothing if that is all of them.
 * Lists may differ, as when a palette's rows are named after their types.
 */
function listsByIndex(rows: Position[], finder: EntryFinder): Set<Element> | undefined {
  const rowsIn = memoize((_list: Element): Position[] => [])
  for (const row of rows) rowsIn(row.list).push(row)
  const verdicts = new Map<Element, boolean | undefined>()
  // A node's list is judged before the lists inside the node, since those are found through it.
  function indexOf(row: Position, array: readonly unknown[]): number {
    if (row[ID] != null && !verdicts.has(row.list))
      verdicts.set(row.list, areIdsIdentity(rowsIn(row.list), array, finder))
    return (verdicts.get(row.list) === false ? undefined : finder.byId(row, array)) ?? row.index
  }
  for (const row of rows) if (!verdicts.has(row.list)) indexOf(row, finder.arrayAt(row, indexOf))
  const byIndex = new Set([...verdicts.keys()].filter((list) => verdicts.get(list) === false))
  return [...verdicts.values()].includes(true) ? byIndex : undefined
}
