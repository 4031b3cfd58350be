// Going by ids, so that the page may show any part of the data, or lag behind it.

import type { Move } from '../types/sortable.js'
import { idOf } from './entries.js'
import { type EntryFinder, entryFinder, idsFollowIndexes, MISSING } from './find-entry.js'
import { endOfSubtree, isFlatTree } from './flat-tree.js'
import { isOwn } from './lists.js'
import { pathTo } from './nested-tree.js'
import { type Data, ID, type IdMatcher, NEIGHBOURS, type Options, OUTER, type Position } from './types.js'

/** Returns nothing if the move is to go by index. */
export function matchById(data: Data, move: Move, options: Options): IdMatcher | undefined {
  const { key } = options
  if (key === false) return undefined

  const to: Position = move.to
  const isFlat = isFlatTree(to)
  const [after, before] = [to[NEIGHBOURS]?.after, to[NEIGHBOURS]?.before].map((row): Position | undefined =>
    row
      ? { list: to.list, index: row.index, [ID]: row.id, [OUTER]: to[OUTER], ...(isFlat && { depth: 0 }) }
      : undefined,
  )
  const positions = [...move.items, ...(move.swapped ?? []), ...(move.locked ?? []), after, before, to]
  const paths = positions.flatMap((row) => (row ? [pathTo(row, options)] : []))
  const ownRows = paths.filter(([top]) => isOwn(data, top, options.list)).flat()
  const rows = [...new Set(ownRows)].filter((row) => row[ID] != null)
  const finder = entryFinder(data, options)
  if (rows.length === 0 || (!key && !areEntryIds(rows, finder))) return undefined

  return {
    indexOf: finder.byId,
    insertionPoint(array) {
      const [previous = -1, next = -1] = [after, before].map((row) => row && finder.byId(row, array))
      if (previous < 0) return next < 0 ? undefined : next
      // A drop inside a collapsed row is its last child.
      const isCollapsed =
        isFlat &&
        (options.isCollapsed?.(array[previous]) || move.to.parent?.getAttribute('aria-expanded') === 'false')
      return isCollapsed ? endOfSubtree(array, previous, options) : previous + 1
    },
  }
}

/** Whether the rows' ids are the entries' own, though some of those entries may have gone. */
function areEntryIds(rows: Position[], finder: EntryFinder): boolean {
  if (idsFollowIndexes(rows, finder)) return false
  const indexOf = (row: Position, array: readonly unknown[]) => finder.byId(row, array) ?? row.index
  const isInData = (row: Position) => indexOf(row, finder.arrayAt(row, indexOf)) !== MISSING
  if (rows.some((row) => isInData(row) || idOf(row.data, undefined) === row[ID])) return true
  // The move may name no row but one whose entry has gone. Then the other rows of its list tell.
  const [first] = rows as [Position]
  const others = Array.from(first.list.children ?? [], (row) => row.getAttribute('data-id'))
  const known = others.filter((id) => id !== null && isInData({ ...first, [OUTER]: first[OUTER], [ID]: id }))
  return known.length > 0 && known.length * 2 >= others.length
}
