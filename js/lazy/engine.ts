import { report } from '../report.js'
import { downloadEngine, type Engine } from './download.js'

/** @internal */
export let engine: Engine | undefined
let loading: Promise<void> | undefined
/** The managers that wait to start. They are kept after a failed download, so that a later one starts them. */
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

/**
 * Calls `use` with the engine: now if it is here, or else when it arrives. Returns the function that cancels the call.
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
 * Makes the calls that were queued. Their callers have gone, so an error is reported and the rest go on.
 *
 * @internal
 */
export function runQueued<T>(calls: Set<(subject: T) => void>, subject: T): void {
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
  runQueued(waiting, arrived)
}

function fail(cause: unknown): never {
  loading = undefined
  throw new Error(`Dragline could not load its engine (${cause}).`, { cause })
}
