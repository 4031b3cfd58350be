// Components that are inside one another, and keep their data in one immutable state.
//
// A move between them sets both before either has rendered, so the outer one's data still holds the inner one's old
// array. Setting that would bring back what has just left.

import { replaceWithin } from '../data/replace-within.js'
import type { Data } from '../data/types.js'

/** One component's data, as a move or its undo sets it. */
export interface Write {
  container: Element | null | undefined
  before: Data
  after: Data
  set(data: Data): void
}

/** Makes `write`, in step with the `earlier` ones for the same move, and adds it to them. Returns what was set. */
export function writeData(write: Write, earlier: Write[]): Data {
  for (const inner of earlier) include(write, inner)
  write.set(write.after)
  for (const outer of earlier) if (include(outer, write)) outer.set(outer.after)
  earlier.push(write)
  return write.after
}

/** Returns whether `outer` had the old data of `inner` in it. */
function include(outer: Write, inner: Write): boolean {
  const { after } = outer
  if (inner.container && outer.container?.contains(inner.container)) {
    outer.after = replaceWithin(after, inner.before, inner.after) as Data
  }
  return outer.after !== after
}
