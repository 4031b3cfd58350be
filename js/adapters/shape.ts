// Where a bound host's data holds the item that a list shows.

import type { ApplyMoveOptions, SortablePosition } from '../index.js'

/** @internal */
export type Lists = readonly unknown[] | Readonly<Record<string, readonly unknown[]>>

/**
 * Rows with a level if it `isFlat`, nodes with `children` if it has that, or else plain items.
 *
 * @internal
 */
export interface Shape extends Omit<ApplyMoveOptions<unknown>, 'list'> {
  isFlat: boolean
  level: string
}

/**
 * The position of each node on the way to an item, from the top of its tree, and then its own.
 *
 * @internal
 */
export type Path = [SortablePosition, ...SortablePosition[]]

/** @internal */
export const isArray: (lists: Lists) => lists is readonly unknown[] = Array.isArray

const fieldOf = (value: unknown, key: string): unknown =>
  (value as Record<string, unknown> | null | undefined)?.[key]

/**
 * An edit, such as marking an item as being saved, often replaces the object and keeps its `id`.
 *
 * @internal
 */
export const identity = (value: unknown): unknown => fieldOf(value, 'id') ?? value

/** @internal */
export const childrenOf = (node: unknown, { children }: Shape): readonly unknown[] =>
  (children && (fieldOf(node, children) as unknown[])) || []

/** @internal */
export const levelOf = (row: unknown, shape: Shape): number => fieldOf(row, shape.level) as number

/** @internal */
export function valueAt(lists: Lists, [top, ...inner]: Path, shape: Shape): unknown {
  const array = isArray(lists) ? lists : (lists[top.list.getAttribute('data-id') ?? ''] ?? [])
  return inner.reduce((node, { index }) => childrenOf(node, shape)[index], shownRow(array, top.index, shape))
}

/** The list does not count the rows under a collapsed one. */
function shownRow(rows: readonly unknown[], shown: number, shape: Shape): unknown {
  if (!shape.isFlat || !shape.isCollapsed) return rows[shown]
  let index = 0
  for (let passed = 0; passed < shown && index < rows.length; passed++) {
    const row = rows[index++]
    if (shape.isCollapsed(row)) while (levelOf(rows[index], shape) > levelOf(row, shape)) index++
  }
  return rows[index]
}
