// Taking a move back out of the components' data. The engine says when, in the order that restores the lists.

import type { Returning } from '../data/undo.js'
import type { Move } from '../index.js'
import { report } from '../report.js'
import type { Write } from './shared-state.js'

/** On a move: the function that the engine calls if the move's save fails. */
const UNDO = Symbol.for('dragline.undo')

/** Takes back one component's part of a move. */
interface Undo {
  prepare(returning: Returning): void
  apply(returning: Returning, earlier: Write[]): void
}

/** The undo of the component that received the items is first. */
const undosOf = new WeakMap<Move, Undo[]>()
let lastUndo: Promise<void> = Promise.resolve()

/** @internal */
export function undoIfRejected(move: Move, undo: Undo): void {
  undosOf.set(move, [undo, ...(undosOf.get(move) ?? [])])
  const value = () => {
    lastUndo = lastUndo.then(() => undoMove(undosOf.get(move) ?? [])).catch(report)
  }
  Object.defineProperty(move, UNDO, { value, configurable: true })
}

async function undoMove(undos: Undo[]): Promise<void> {
  // Data that comes down as a prop is current only once the framework has rendered.
  await new Promise((resolve) => setTimeout(resolve))
  const returning: Returning = new Map()
  const writes: Write[] = []
  for (const undo of undos) undo.prepare(returning)
  for (const undo of undos) undo.apply(returning, writes)
}
