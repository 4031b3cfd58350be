// Taking one binding's half of a move back out of data that may have changed since.
//
// Whatever a move displaces, be it a dragged item, its partner in a swap or a lock that others flowed around, is
// taken from where the move left it, with all that is now below it, and put back under its old parent at its old index.

import type { Move, SortablePosition } from '../index.js'
import { type Branch, descendantsOf, detach, indexOf, isWithin, readForest, writeForest } from './forest.js'
import { type Half, rehearse } from './rehearsal.js'
import { identity, type Lists, type Shape } from './shape.js'

/**
 * What the bindings of a move tell each other: the branch, as it is now, that goes back to a position, or null if it
 * has to stay where it is. For a position with no entry, what was there before comes back.
 *
 * @internal
 */
export type Returns = Map<SortablePosition, Branch | null>

/** @internal */
export interface Inverse {
  /** Every binding does this before any reverts. */
  survey(current: Lists, returns: Returns): void
  revert(current: Lists, returns: Returns): Lists
}

/** For each position that will take its branch back as it is, the shape which that must have. */
const claims = new WeakMap<SortablePosition, string>()

/** @internal */
export function inverseOf(move: Move, before: Lists, half: Half): Inverse {
  const { shape } = half
  const form = String([shape.isFlat, shape.level, shape.children])
  const { trips, landed, brought } = rehearse(move, before, half)
  for (const { position, origin, arrival } of trips) {
    if (origin && (arrival || half.sendsItself)) claims.set(position, form)
  }

  /** Where each trip's ends are in `current`. */
  function locate(current: Lists) {
    const root = readForest(current, shape)
    const find = finderIn(root, shape)
    const located = trips.map((trip) => {
      const home = trip.origin?.parent && landed.get(trip.origin.parent)
      return { ...trip, now: trip.arrival && find.inPlace(trip.arrival), home: home && find.anywhere(home) }
    })
    return { root, find, located }
  }

  return {
    survey(current, returns) {
      const { located } = locate(current)
      const moving = located.flatMap(({ position, now }) =>
        now && !move.locked?.includes(position) ? now : [],
      )
      for (const { position, origin, arrival, now, home } of located) {
        const isHomeless = origin && (!home || moving.some((branch) => isWithin(home, branch)))
        if (isHomeless || (arrival && !now)) returns.set(position, null)
        else if (now && claims.get(position) === form && !returns.has(position)) returns.set(position, now)
      }
    },

    revert(current, returns) {
      const { root, find, located } = locate(current)
      const going = located.filter(({ position }) => returns.get(position) !== null)
      const followers = going.flatMap((trip) => trip.followers.flatMap((row) => find.inPlace(row) ?? []))
      for (const row of followers) detach(row)
      for (const { position, now } of going) {
        if (now) detach(now, returns.has(position) ? [] : newcomersIn(now, brought))
      }

      const homing = going.flatMap(({ origin, home, position, now }) =>
        origin && home ? { origin, home, branch: now ?? returns.get(position) ?? origin } : [],
      )
      for (const { origin, home, branch } of homing.sort((a, b) => indexOf(a.origin) - indexOf(b.origin))) {
        branch.step = origin.step
        home.children.splice(indexOf(origin), 0, branch)
      }
      return writeForest(root, current, shape)
    },
  }
}

/** Finds, in `root`, the branches of the tree as the move left it. */
function finderIn(root: Branch, shape: Shape) {
  const matches = new Map<Branch, Branch>()
  const matched = new Set<Branch>()
  const isSame = (branch: Branch) => (other: Branch) => identity(other.value) === identity(branch.value)

  /** Only under the parent that it had. */
  function inPlace(branch: Branch): Branch | undefined {
    if (!branch.parent) return root
    if (matches.has(branch)) return matches.get(branch)
    const siblings = anywhere(branch.parent)?.children ?? []
    // Equal values, such as strings, are told apart by their index.
    const atIndex = siblings[indexOf(branch)]
    const free = [atIndex ?? [], siblings].flat().filter((other) => !matched.has(other))
    const found = free.find(isSame(branch)) ?? (atIndex && isCopyOf(branch, atIndex) ? atIndex : undefined)
    if (found) {
      matches.set(branch, found)
      matched.add(found)
    }
    return found
  }

  const anywhere = (branch: Branch): Branch | undefined =>
    inPlace(branch) ?? root.children.flatMap((list) => descendantsOf(list)).find(isSame(branch))

  /** A move in a tree copies nodes and rows. With no `id`, an unknown object in the same place is taken for the copy. */
  const isCopyOf = (branch: Branch, other: Branch): boolean =>
    Boolean(shape.isFlat || shape.children) &&
    [branch, other].every(({ value }) => typeof value === 'object' && identity(value) === value) &&
    !branch.parent?.children.some(isSame(other))

  return { inPlace, anywhere }
}

/** What has been put under `branch` since the move, and must not be thrown away with it. */
const newcomersIn = (branch: Branch, brought: Set<unknown>): Branch[] =>
  branch.children.flatMap((child) =>
    brought.has(identity(child.value)) ? newcomersIn(child, brought) : child,
  )
