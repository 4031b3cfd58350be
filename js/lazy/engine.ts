import { report } from '../report.js'
import type * as sortable from '../sortable-manager.js'
import { downloadEngine, type Engine } from './download.js'

let engine: Engine | undefined
let loading: Promise<void> | undefined
/** They outlast a failed download, so that a later one starts them. */
const waiting = new Set<(engine: Engine) => void>()

/**
 * Fetches the engine, unless that is under way or done, and resolves once the managers made so far have started.
 * After a failure, the next call or the next manager tries again.
 */
export function ready(): Promise<void> {
  if (!loading) {
    loading = downloadEngine().then(start, fail)
    // A manager has no caller to reject to.
    loading.catch(report)
  }
  return loading
}

/** Always true: where WebAssembly may not run, this entry fetches the engine as JavaScript. */
export function isSupported(): boolean {
  return true
}

/** The `applyMove` of `dragline`. Outside a manager's callbacks, await `ready()` first. */
export const applyMove = ((...args: Parameters<typeof sortable.applyMove>) =>
  loadedEngine('applyMove').applyMove(...args)) as typeof sortable.applyMove

/**
 * Calls `use` with the engine: now if it is here, or else when it arrives. Returns the function that calls that off.
 *
 * @internal
 */
export function whenLoaded(use: (engine: Engine) => void): () => void {
  if (engine) use(engine)
  else {
    waiting.add(use)
    ready()
  }
  return () => waiting.delete(use)
}

/**
 * The engine, for a `user` that cannot wait for it.
 *
 * @internal
 */
export function loadedEngine(user: string): Engine {
  if (engine) return engine
  throw new Error(`Dragline: ${user} needs the engine. With 'dragline/lazy', await ready() first.`)
}

/**
 * Makes the calls that were put off. Their callers have gone, so an error is reported and the rest go on.
 *
 * @internal
 */
export function catchUp<T>(calls: Set<(subject: T) => void>, subject: T): void {
  for (const call of calls) {
    calls.delete(call)
    try {
      call(subject)
    } catch (error) {
      report(error)
    }
  }
}

function start(arrived: Engine): void {
  engine = arrived
  catchUp(waiting, arrived)
}

function fail(cause: unknown): never {
  loading = undefined
  throw new Error(`Dragline could not load its engine (${cause}).`, { cause })
}
