import type { ApplyMoveOptions, Move } from '../types/sortable.js'
import { applyTransfers } from './apply-transfers.js'
import { readArguments, readOptions } from './arguments.js'
import { setLevels } from './flat-tree.js'
import { locatorOf } from './locator.js'
import { matchById } from './match-by-id.js'
import { nestedDraftOf } from './nested-tree.js'
import { readTransfers } from './read-transfers.js'
import { type Data, ON_TRANSFERS } from './types.js'
import { checkKey } from './warnings.js'

/**
 * Returns a new array with `move` made in it. Throws if the move does not fit.
 * Given the array's `list`, it makes that list's half of a move within a group. Options say how it holds a tree,
 * and what identifies an entry.
 */
export function applyMove<TItem>(
  data: readonly TItem[],
  move: Move,
  listOrOptions: Element | ApplyMoveOptions<TItem>,
): TItem[]
export function applyMove<TItem>(data: readonly TItem[], move: Move): TItem[]
/**
 * Returns a new record of arrays, keyed by each list's `data-id`, with `move` made in it.
 * Given the `container` of those lists, it makes their half of a move within a group.
 */
export function applyMove<TData extends { [Id in keyof TData]: readonly unknown[] }>(
  data: TData,
  move: Move,
  containerOrOptions: Element | ApplyMoveOptions<TData[keyof TData][number]>,
): TData
export function applyMove<TData extends { [Id in keyof TData]: readonly unknown[] }>(
  data: TData,
  move: Move,
): TData
export function applyMove(data: object, move: Move, listOrOptions?: object): object {
  const options = readOptions(readArguments(data, move, listOrOptions))
  if (DEVELOPMENT) checkKey(data as Data, move.items?.[0], options)
  const ids = matchById(data as Data, move, options)
  const draft = nestedDraftOf(data as Data, move.to, options, ids)
  const transfers = readTransfers(move, draft, locatorOf(move, options, ids))
  setLevels(transfers, move, options)
  applyTransfers(transfers)
  options[ON_TRANSFERS]?.(transfers)
  return transfers.length > 0 ? draft.result : data
}
