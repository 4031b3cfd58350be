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
  if (idsFollowIndexes(rows, finder)) return undefined
  const indexOf = (row: Position, array: readonly unknown[]) => finder.byId(row, array) ?? row.index
  const isInData = (row: Position) => indexOf(row, finder.arrayAt(row, indexOf)) !== MISSING
  const matching = new Set(
    rows.filter((row) => isInData(row) || idOf(row.data, undefined) === row[ID]).map(({ list }) => list),
  )
  const byIndex = new Set<Element>()
  for (const [list, row] of new Map(rows.map((row) => [row.list, row]))) {
    if (matching.has(list)) continue
    // The entries of the move's rows may have gone. The list's other rows tell whether that is so.
    const shown = Array.from(list.children ?? [], (other) => other.getAttribute('data-id'))
    const known = shown.filter((id) => id !== null && isInData({ ...row, [OUTER]: row[OUTER], [ID]: id }))
    const entry = finder.arrayAt(row, indexOf)[row.index]
    const lacksId = entry !== undefined && idOf(entry, undefined) === undefined
    if (known.length > 0 && known.length * 2 >= shown.length) matching.add(list)
    else if (known.length === 0 && (lacksId || (entry !== undefined && shown.length > 1))) byIndex.add(list)
  }
  return matching.size > 0 ? byIndex : undefined
}
