// Making a move on tracers, so that only `applyMove` need know where each kind of move leaves things.

import type { Move, SortableItem, SortablePosition } from '../index.js'
import { type Branch, descendantsOf, readForest, writeForest } from './forest.js'
import { identity, type Lists, type Shape } from './shape.js'

/**
 * One binding's part in a move.
 *
 * @internal
 */
export interface Half {
  shape: Shape
  /** Whether what leaves for another binding is the item itself, and not something that `getItemData` made of it. */
  sendsItself: boolean
  has(position: SortablePosition): boolean
  valueAt(lists: Lists, position: SortablePosition, shape: Shape): unknown
  apply(lists: Lists, move: Move, shape: Shape): Lists
}

/** Stands for a value in a rehearsal of the move. */
interface Tracer {
  origin: Branch
}

/**
 * Something that the move displaced. It lacks an `origin` or an `arrival` that is in another binding's data.
 *
 * @internal
 */
export interface Trip {
  position: SortablePosition
  origin: Branch | undefined
  arrival: Branch | undefined
  /** The rows that came along, if they arrived in a list that has no levels. */
  followers: Branch[]
}

/**
 * Returns the `trips`, where each branch has `landed`, and the identities of all that the trips `brought` with them.
 *
 * @internal
 */
export function rehearse(move: Move, before: Lists, half: Half) {
  const { isCollapsed } = half.shape
  const originOf = (tracer: unknown) => (tracer as Tracer).origin
  const shape = {
    ...half.shape,
    isCollapsed: isCollapsed && ((row: unknown) => isCollapsed(originOf(row).value)),
  }
  const start = readForest(before, shape)
  const tracers = writeForest(start, before, shape, (origin): Tracer => ({ origin }))

  const origins = new Map<SortablePosition, Branch>()
  const brought = new Set<unknown>()
  function trace<TPosition extends SortablePosition>(position: TPosition): TPosition {
    const value = (position as Partial<SortableItem>).data
    const origin = half.has(position)
      ? originOf(half.valueAt(tracers, position, shape))
      : (readForest([value], shape).children[0]?.children[0] as Branch)
    origins.set(position, origin)
    for (const each of descendantsOf(origin, [origin])) brought.add(identity(each.value))
    return Object.create(position, { data: { value: { origin } } })
  }
  const traced = { ...move, items: move.items.map(trace), swapped: move.swapped?.map(trace) ?? [] }
  const locks = move.locked?.filter(half.has) ?? []
  locks.forEach(trace)
  const end = readForest(half.apply(tracers, traced, shape), shape)

  /** Where each branch of `start`, or newcomer, is in `end`. The copies that a palette gave are apart. */
  const [landed, copies] = [new Map<Branch, Branch>(), new Map<Branch, Branch>()]
  const copied = new Set(move.copy ? move.items.map((item) => origins.get(item)) : [])
  for (const [nth, list] of end.children.entries()) {
    landed.set(start.children[nth] as Branch, list)
    for (const branch of descendantsOf(list)) {
      const origin = originOf(branch.value)
      const isCopy = copied.has(origin) && landed.get(origin.parent as Branch) !== branch.parent
      ;(isCopy ? copies : landed).set(origin, branch)
      branch.value = origin.value
    }
  }

  const trips: Trip[] = []
  for (const position of [...move.items, ...(move.swapped ?? []), ...locks]) {
    const origin = origins.get(position) as Branch
    const isCopy = copied.has(origin)
    const arrival = (isCopy ? copies : landed).get(origin)
    if (!(position as SortableItem).depth) {
      trips.push({
        position,
        origin: half.has(position) && !isCopy ? origin : undefined,
        arrival,
        followers: [],
      })
    } else if (arrival && !shape.isFlat) trips.at(-1)?.followers.push(arrival)
  }
  return { trips, landed, brought }
}
