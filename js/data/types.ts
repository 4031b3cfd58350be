// The words of this folder. An *entry* is a value in the host's data, and a *row* is the element that shows it.

import type { ApplyMoveOptions, SortableItem, SortablePosition } from '../types/sortable.js'

/** On a position in a nested tree: the position of the item whose list it is in. */
export const OUTER: unique symbol = Symbol.for('dragline.outer')
/** On a position: its row's id, or null. */
export const ID: unique symbol = Symbol.for('dragline.id')
/** On a position: the ids of all the rows of its list and, if that is virtual, their indexes. */
export const ROWS: unique symbol = Symbol.for('dragline.rows')
/** On a position: true if it is in a grid or on a canvas, and so in no array of a sort's. */
export const FOREIGN: unique symbol = Symbol.for('dragline.foreign')
/** On an item: true if the data has changed around its unmounted row, so that only its id can find it. */
export const UNSURE: unique symbol = Symbol.for('dragline.unsure')
/** On `move.to`: the rows on each side of the place. */
export const NEIGHBOURS: unique symbol = Symbol.for('dragline.neighbours')
/** An option of `applyMove` for the adapters: a function that is given the transfers. */
export const ON_TRANSFERS: unique symbol = Symbol.for('dragline.transfers')

/** One array, or a record of arrays keyed by each list's `data-id`. */
export type Data = readonly unknown[] | Readonly<Record<string, readonly unknown[]>>

/** Any position in a move, with what the engine adds to it for this folder. */
export interface Position extends SortablePosition, Partial<Omit<SortableItem, keyof SortablePosition>> {
  [OUTER]?: Position | undefined
  [ID]?: string | null
  [ROWS]?: { ids: (string | null)[]; indexes: number[] | null } | undefined
  [FOREIGN]?: boolean
  [UNSURE]?: boolean
  [NEIGHBOURS]?: Record<'after' | 'before', { index: number; id: string | null } | null>
}

export interface Options extends ApplyMoveOptions<unknown> {
  level: string
  [ON_TRANSFERS]?: (transfers: Transfer[]) => void
}

/** An index in one of the arrays of the new data. */
export type Slot = [array: unknown[], index: number]

/**
 * One entry that a move displaces. Every kind of move is a list of these: a swap has two that trade indexes, a lock
 * arrives at the index that it left, and a copy leaves nothing.
 */
export interface Transfer {
  /** The item, swap partner or lock in the move. A flat tree's descendants share that of the row they go with. */
  position: Position
  entry: unknown
  /** Its index before the move. There is none for a copy, or for an entry from another host's data. */
  from?: Slot | undefined
  /** Its index after the move. There is none if it goes to another host's data. */
  to?: Slot | undefined
  /** In a flat tree, how many levels it is below the row that takes it along. */
  depth: number
}

/** The new data while it is being made. It shares each array with the old data until `arrayAt` asks for it. */
export interface Draft {
  result: object
  /** Whether the data is for the list at `position`. In a group, some lists of a move belong to other hosts. */
  owns(position: Position): boolean
  /** The draft's own copy of that list's array. There is none if a node above the list has left the data. */
  arrayAt(position: Position): unknown[] | undefined
}

/** Finds entries that are not simply at their rows' indexes. Where it answers `undefined`, the move's index is used. */
export interface Locator {
  /** The entries that go with `row`, other than those `leaving` already. It is null if they have left the data. */
  entriesAt(
    row: Position,
    array: unknown[],
    leaving: Set<number>,
  ): [index: number, depth: number][] | null | undefined
  /** The index, before the move, of the entry in `array` that the items go in front of. */
  insertionPoint(array: unknown[], leaving: Set<number>): number | undefined
}

/** Finds a move's rows in the data by their ids. Where it answers `undefined`, the move's index is used. */
export interface IdMatcher {
  /** The index of the entry that the row at `position` shows, or a negative number if that has gone or cannot be told from another. */
  indexOf(position: Position, array: readonly unknown[]): number | undefined
  /** The index, before the move, of the entry in `array` that the items go in front of. */
  insertionPoint(array: readonly unknown[]): number | undefined
}
