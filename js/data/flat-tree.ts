// The data of a flat tree. It may have entries with no row: unmounted ones, and those under a collapsed row.

import type { Move } from '../types/sortable.js'
import { fieldOf, isObject, withField } from './entries.js'
import { check, fail } from './errors.js'
import type { Options, Position, Transfer } from './types.js'

/** Only a flat tree gives a destination whose `level` is enumerable. */
export const isFlatTree = (to: Position): boolean => Object.keys(to).includes('level')

/** An entry's level, as the data counts them, which may be from 0. */
export function levelOf(entry: unknown, options: Options): number {
  const level = fieldOf(entry, options.level)
  check(typeof level === 'number', options.level, 'a number in each row of a flat tree', level)
  return level
}

/** The index after the descendants of the entry at `index`. */
export function endOfSubtree(array: readonly unknown[], index: number, options: Options): number {
  const level = levelOf(array[index], options)
  do index++
  while (index < array.length && levelOf(array[index], options) > level)
  return index
}

/** The index in `array` for each index that the page counts, which leaves out what is under a collapsed row. */
export function shownIndexes(array: readonly unknown[], options: Options): number[] {
  const indexes = []
  for (let index = 0; index < array.length; ) {
    indexes.push(index)
    index = options.isCollapsed?.(array[index]) ? endOfSubtree(array, index, options) : index + 1
  }
  return indexes
}

/** Gives each entry that arrives in a flat tree its new level. Only those whose level changes are copied. */
export function setLevels(transfers: Transfer[], move: Move, options: Options): void {
  const moved = transfers.filter(({ position }) => position.depth !== undefined)
  if (moved.length > move.items.length && !moved[0]?.to) {
    fail("a row with descendants that are not in its list cannot go to another host's data")
  }
  if (!isFlatTree(move.to)) return
  const locks = new Set(move.locked)
  for (const transfer of transfers) {
    const { position, entry, to, depth } = transfer
    if (!to || locks.has(position)) continue
    check(isObject(entry), 'a row of a flat tree', 'an object', entry)
    const level = newLevel(move, to[0], options) + depth
    if (fieldOf(entry, options.level) !== level) transfer.entry = withField(entry, options.level, level)
  }
}

/** The level of the drop, as `array` counts them. */
export const newLevel = ({ to }: Move, array: readonly unknown[], options: Options): number =>
  (to.level as number) + (array.length > 0 ? levelOf(array[0], options) - 1 : 0)
