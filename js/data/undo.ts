// Taking a move's transfers back out of data that may have changed since.
//
// Each entry is taken from where its transfer left it, with all that is now below it, and is put back under its old
// parent at its old index. Dragged items, their partners in a swap and locks are all treated alike.

import type { Move } from '../types/sortable.js'
import { memoize, merge } from './entries.js'
import { contentOf, identityOf, nodeFinder } from './match-nodes.js'
import { descendantsOf, readTree, type Shape, type TreeNode, writeTree } from './tree.js'
import type { Data, Position, Slot, Transfer } from './types.js'

/**
 * What the hosts of a move in a group tell each other: the node, as it is now, that goes back to a position, or null if
 * it has to stay where it is. For a position that is not listed, what was there before comes back.
 */
export type Returning = Map<Position, TreeNode | null>

export interface Undo {
  /** Says what can go back. Every host of the move does this before any applies its undo. */
  prepare(current: Data, returning: Returning): void
  apply(current: Data, returning: Returning): Data
}

/** A move that has been made in one host's data. */
export interface Change {
  before: Data
  after: Data
  transfers: Transfer[]
}

/** A transfer in reverse. It lacks the end that is in another host's data. */
interface Reversal {
  position: Position
  /** Where the entry arrived, in the tree of the data after the move. */
  arrival: TreeNode | undefined
  /** A flat tree's descendants that came along, if they arrived in a list that has no levels. */
  followers: TreeNode[]
  /** The entry as it was, and its old parent in the tree of the data after the move. */
  origin: { node: TreeNode; index: number; parent: TreeNode | undefined } | undefined
}

/** For each position that will take its entry back as it is now, the shape which that must have. */
const wantedShapes = new WeakMap<Position, string>()

/** `sendsEntries` is false if what leaves for another host is something that `getItemData` made of the entry. */
export function undoOf(move: Move, change: Change, shape: Shape, sendsEntries: boolean): Undo {
  const shapeName = String([shape.isFlat, shape.level, shape.children])
  const locks = new Set(move.locked)
  const reversals = reverse(change, shape)
  for (const { position, origin, arrival } of reversals) {
    if (origin && (arrival || sendsEntries)) wantedShapes.set(position, shapeName)
  }

  /** Each reversal with its entry, and the parent that it goes back to, in `current`. */
  function locate(current: Data) {
    const { root } = readTree(current, shape)
    const find = nodeFinder(root, shape)
    const located = reversals.map((reversal) => ({
      ...reversal,
      node: reversal.arrival && find.inPlace(reversal.arrival),
      parent: reversal.origin?.parent && find.anywhere(reversal.origin.parent),
    }))
    return { root, find, located }
  }

  /** What the host has put under `node` since the move, and must not be thrown away with it. */
  function addedUnder(node: TreeNode, arrival: TreeNode): TreeNode[] {
    const signOf = (each: TreeNode) => contentOf(each, shape) ?? identityOf(each, shape)
    const brought = new Set(descendantsOf(arrival).map(signOf))
    const added = ({ children }: TreeNode): TreeNode[] =>
      children.flatMap((child) => (brought.has(signOf(child)) ? added(child) : child))
    return added(node).map((child) => ({ ...child, step: node.step }))
  }

  return {
    prepare(current, returning) {
      const { located } = locate(current)
      const moving = new Set(
        located.flatMap(({ position, node }) => (node && !locks.has(position) ? node : [])),
      )
      const isMoving = (node: TreeNode | undefined): boolean =>
        node !== undefined && (moving.has(node) || isMoving(node.parent))
      for (const { position, origin, arrival, node, parent } of located) {
        const hasNoWayBack = origin && (!parent || isMoving(parent))
        if (hasNoWayBack || (arrival && !node)) returning.set(position, null)
        else if (node && wantedShapes.get(position) === shapeName && !returning.has(position)) {
          returning.set(position, node)
        }
      }
    },

    apply(current, returning) {
      const { root, find, located } = locate(current)
      const replacements = new Map<TreeNode, TreeNode[]>()
      const arrivals = new Map<TreeNode, TreeNode[]>()
      function arrivalsUnder(parent: TreeNode): TreeNode[] {
        if (!arrivals.has(parent)) arrivals.set(parent, [])
        return arrivals.get(parent) as TreeNode[]
      }
      function takeOut(node: TreeNode | undefined, replacement: TreeNode[] = []): void {
        if (!node?.parent) return
        replacements.set(node, replacement)
        arrivalsUnder(node.parent)
      }

      for (const { position, arrival, followers, origin, node, parent } of located) {
        if (returning.get(position) === null) continue
        for (const follower of followers) takeOut(find.inPlace(follower))
        if (node && arrival) takeOut(node, returning.has(position) ? [] : addedUnder(node, arrival))
        if (origin && parent) {
          const back = node ?? returning.get(position) ?? origin.node
          back.step = origin.node.step
          // Two old parents may have become one, and then two entries want the same index.
          let { index } = origin
          while (index in arrivalsUnder(parent)) index++
          arrivalsUnder(parent)[index] = back
        }
      }
      for (const [parent, placed] of arrivals) {
        parent.children = merge(
          placed,
          parent.children.flatMap((child) => replacements.get(child) ?? child),
        )
      }
      return writeTree(root, current, shape)
    },
  }
}

function reverse({ before, after, transfers }: Change, shape: Shape): Reversal[] {
  const { arrays } = readTree(after, shape)
  const treeBefore = memoize((data: Data) => readTree(data, shape).root)
  const rowsBefore = memoize((list: TreeNode) =>
    descendantsOf(treeBefore(before).children[list.index] as TreeNode),
  )
  const nodesByEntry = memoize(
    (list: TreeNode) => new Map(descendantsOf(list).map((node) => [node.entry, node])),
  )

  function originOf([array, index]: Slot, entry: unknown): Reversal['origin'] {
    const holder = arrays.get(array)?.holder
    if (!shape.isFlat || !holder) {
      return {
        node: readTree([entry], shape).root.children[0]?.children[0] as TreeNode,
        index,
        parent: holder,
      }
    }
    const node = rowsBefore(holder)[index] as TreeNode
    const isAtTop = !node.parent?.parent?.parent
    return {
      node,
      index: node.index,
      parent: isAtTop ? holder : nodesByEntry(holder).get(node.parent?.entry),
    }
  }

  // An index that its array does not reach, as a lock's may not, counts as the end.
  const ends = new Map<unknown[], number>()
  const nodeAt = new Map<Slot, TreeNode | undefined>()
  for (const slot of transfers.flatMap(({ to }) => (to ? [to] : [])).sort((a, b) => b[1] - a[1])) {
    const [array, wanted] = slot
    ends.set(array, Math.min(wanted, (ends.get(array) ?? array.length) - 1))
    nodeAt.set(slot, arrays.get(array)?.nodes[ends.get(array) as number])
  }

  const reversals: Reversal[] = []
  for (const { position, entry, from, to, depth } of transfers) {
    const arrival = to && nodeAt.get(to)
    if (!depth) reversals.push({ position, arrival, followers: [], origin: from && originOf(from, entry) })
    else if (arrival && !shape.isFlat) reversals.at(-1)?.followers.push(arrival)
  }
  return reversals
}
