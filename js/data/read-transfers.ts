// Reads a move against the data. This is the only place that tells insertions, swaps, copies and locks apart.

import type { Move } from '../types/sortable.js'
import { memoize } from './entries.js'
import { check, checkIndex, fail } from './errors.js'
import type { Draft, Locator, Position, Transfer } from './types.js'

/** What `move` does to the data. There are no transfers if the dragged entry, or its new parent, has left the data. */
export function readTransfers(move: Move, { owns, arrayAt }: Draft, locator?: Locator): Transfer[] {
  const { items, to, swapped = [], locked = [] } = move
  const leavingFrom = memoize((_array: unknown[]) => new Set<number>())

  /** The transfers, with no destination yet, of the entries for a row. It is null if they have left the data. */
  function take(position: Position, destination: Position, name = "an item's index"): Transfer[] | null {
    // The side that gives an item refuses too, or the item would be lost.
    if (
      position.data === undefined &&
      position.list !== destination.list &&
      !(owns(position) && owns(destination))
    ) {
      fail('an item that changes lists has no data. Give its manager a getItemData')
    }
    if (!owns(position)) return [{ position, entry: position.data, depth: position.depth ?? 0 }]
    const array = arrayAt(position)
    if (!array) return null
    const leaving = leavingFrom(array)
    const found = locator?.entriesAt(position, array, leaving)
    if (found === null) return null
    return (found ?? [[checkIndex(position.index, name, array.length), 0]]).map(([index, depth]) => {
      check(!leaving.has(index), "each item's index", 'different', index)
      leaving.add(index)
      return { position, entry: array[index], from: [array, index], depth }
    })
  }

  // In a nested tree, asking for an array copies the nodes above it. That must be done before any entry is read.
  const target = owns(to) && arrayAt(to)
  for (const position of [...locked, ...items, ...swapped]) if (owns(position)) arrayAt(position)

  let isLost = target === undefined
  const transfers = items.flatMap((item, nth) => {
    const partner = swapped[nth]
    const taken = take(item, partner ?? to)
    const given = partner ? take(partner, item) : []
    if (!taken || !given) {
      // If the target is another host's, that host takes the rest of a selection whatever happens here.
      if (target && item.element === move.element) isLost = true
      return []
    }
    if (taken[0] && given[0]) [taken[0].to, given[0].to] = [given[0].from, taken[0].from]
    if (move.copy) for (const transfer of taken) transfer.from = undefined
    return [...taken, ...given]
  })
  if (isLost) return []
  if (swapped[0]) return transfers

  const locks = locked.flatMap((lock) => (owns(lock) && take(lock, lock, 'a locked index')) || [])
  const lockedIndexes = new Set<number>()
  for (const lock of locks) {
    lock.to = lock.from
    if (lock.to && lock.to[0] === target) lockedIndexes.add(lock.to[1])
  }
  if (target) {
    const leaving = leavingFrom(target)
    const point = locator?.insertionPoint(target, leaving)
    let index = 0
    if (point === undefined) {
      index = checkIndex(to.index, 'move.to.index', target.length - leaving.size + lockedIndexes.size + 1)
    } else {
      // The entries that stay in front of the point take the first indexes that the locks leave free.
      for (let row = 0; row < point; row++) {
        if (leaving.has(row)) continue
        while (lockedIndexes.has(index)) index++
        index++
      }
    }
    for (const transfer of transfers) {
      while (lockedIndexes.has(index)) index++
      transfer.to = [target, index++]
    }
  }
  return [...transfers, ...locks]
}
