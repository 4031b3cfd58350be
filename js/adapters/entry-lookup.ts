// The entry that a row shows, for a move's `data`, in an adapter whose host has no `getItemData`.

import { memoize } from '../data/entries.js'
import { entryFinder, idsFollowIndexes } from '../data/find-entry.js'
import type { Shape } from '../data/tree.js'
import { type Data, ID, OUTER, type Position } from '../data/types.js'
import type { Markup } from './markup.js'

/** Returns the function that finds a row's entry. It is good only until the data changes. */
export function entryLookup(data: Data, shape: Shape): (row: Position) => unknown {
  const finder = entryFinder(data, shape)
  function indexOf(row: Position, array: readonly unknown[]): number {
    const byIndex = finder.byIndex(row, array)
    const byId = shape.key === false ? byIndex : (finder.byId(row, array) ?? byIndex)
    if (shape.key || byId === byIndex) return byId
    return byId < 0 || idsFollowIndexes([row], finder) ? byIndex : byId
  }
  return (position) => {
    const row = shape.isFlat ? Object.assign(Object.create(position), { depth: 0 }) : position
    const array = finder.arrayAt(row, indexOf)
    return array[indexOf(row, array)]
  }
}

/**
 * Returns the function that gives a row its id and its ancestors, as a move would, for when there is no move yet.
 * It is good only until the page changes.
 */
export function rowReader(
  container: Element | null | undefined,
  { anyItem, anyList, hasLists, idOf }: Markup,
): (element: HTMLElement, position: Position) => Position {
  const listOf = (item: Element | null) => item?.parentElement?.closest<HTMLElement>(anyList)
  const indexesIn = memoize((list: Element) => {
    const items = [...list.querySelectorAll(anyItem)].filter((item) => listOf(item) === list)
    return new Map(items.map((item, index) => [item, index]))
  })
  const parentOf = memoize((inner: Element): Position | undefined => {
    const item = inner.closest<HTMLElement>(anyItem)
    const list = listOf(item)
    if (!item || !list || !container?.contains(list)) return undefined
    return read(item, { list, index: Number(item.getAttribute('data-index') ?? indexesIn(list).get(item)) })
  })
  const read = (element: HTMLElement, { list, index }: Position): Position => ({
    list,
    index,
    [ID]: idOf(element),
    [OUTER]: hasLists ? parentOf(list) : undefined,
  })
  return read
}
