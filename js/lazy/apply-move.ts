import { applyTransfers } from '../data/apply-transfers.js'
import { readArguments } from '../data/arguments.js'
import { draftOf } from '../data/lists.js'
import { readTransfers } from '../data/read-transfers.js'
import type { Data } from '../data/types.js'
import type { Move } from '../types/sortable.js'
import type { Engine } from './download.js'
import { engine, loadedEngine } from './engine.js'

/**
 * The `applyMove` of `dragline`. Until the engine arrives it goes by index, and throws for a tree: the code for ids
 * and trees is downloaded with the engine, to keep this entry small.
 */
export const applyMove = ((data: Data, move: Move, listOrOptions: Element) => {
  const { list, children } = readArguments(data, move, listOrOptions)
  if (engine || children || move.ids || move.to.level) {
    return loadedEngine('applyMove').applyMove(data as unknown[], move, listOrOptions)
  }
  const draft = draftOf(data, move.to, list)
  applyTransfers(readTransfers(move, draft))
  return draft.result
}) as Engine['applyMove']
