// What the components that take part in one drop share, and taking the drop back out of their data. The engine says when,
// in the order that restores them all.

import type { Position } from '../data/types.js'
import type { Returning } from '../data/undo.js'
import { report } from '../report.js'
import type { Write } from './shared-state.js'

/** On a move or a change: the function that the engine calls if its save fails. */
const UNDO = Symbol.for('dragline.undo')
/** On each side's description of a trade between managers that are told apart: an object that they share. */
const DEAL = Symbol.for('dragline.deal')

/** Takes back one component's part of a drop. */
interface Undo {
  prepare(returning: Returning): void
  apply(returning: Returning, earlier: Write[]): void
}

/** What the components of a group have done about a drop, as each is told of it in turn. */
export interface Progress {
  writes: Write[]
  /** The items whose `data` a component has put in its own. */
  received: Set<Position>
  isRefused: boolean
  /** That of the component which received the items is first. */
  undos: Undo[]
}

const progress = new WeakMap<object, Progress>()
let lastUndo: Promise<void> = Promise.resolve()

/** @internal */
export function progressOf(description: object): Progress {
  const drop: object = Reflect.get(description, DEAL) ?? description
  if (!progress.has(drop))
    progress.set(drop, { writes: [], received: new Set(), isRefused: false, undos: [] })
  return progress.get(drop) as Progress
}

/**
 * Rejecting has the components that have made their part of the drop take it back.
 *
 * @internal
 */
export function refuse(description: object, reason: unknown): Promise<never> {
  progressOf(description).isRefused = true
  return Promise.reject(reason)
}

/** @internal */
export function undoIfRejected(description: object, undo: Undo): void {
  const { undos } = progressOf(description)
  undos.unshift(undo)
  const value = () => {
    lastUndo = lastUndo.then(() => undoAll(undos.splice(0), DEAL in description)).catch(report)
  }
  Object.defineProperty(description, UNDO, { value, configurable: true })
}

async function undoAll(undos: Undo[], isAllOrNothing: boolean): Promise<void> {
  // Data that comes down as a prop is current only once the framework has rendered.
  await new Promise((resolve) => setTimeout(resolve))
  const returning: Returning = new Map()
  const writes: Write[] = []
  for (const undo of undos) undo.prepare(returning)
  if (isAllOrNothing && [...returning.values()].includes(null)) return
  for (const undo of undos) undo.apply(returning, writes)
}
