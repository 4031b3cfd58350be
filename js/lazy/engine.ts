import { report } from '../report.js'
import { downloadEngine, type Engine, type PartDownload } from './download.js'
import * as everyManager from './parts.js'

/** @internal */
export let engine: Engine | undefined
let loading: Promise<void> | undefined
/** For each kind of manager that has been asked for, whether it has arrived. */
const wanted = new Map<PartDownload, boolean>()
/** The managers that wait to start. They are kept after a failed download, so that a later one starts them. */
const waiting = new Set<(engine: Engine) => void>()

/**
 * Fetches the engine, unless that is under way or done, and resolves once the managers made so far have started.
 * Before the first manager, it fetches every kind. After a failure, the next call or the next manager tries again.
 */
export function ready(): Promise<void> {
  if (wanted.size === 0) for (const part of Object.values(everyManager)) wanted.set(part, false)
  if (!loading) {
    // The managers that are made in one task share one round of requests.
    loading = Promise.resolve().then(download).catch(fail)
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
 * Calls `use` with the engine: now if that has the `part`, or else when it arrives. Returns the function that cancels the call.
 *
 * @internal
 */
export function whenLoaded(part: PartDownload, use: (engine: Engine) => void): () => void {
  if (engine && wanted.get(part)) use(engine)
  else {
    wanted.set(part, false)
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

async function download(): Promise<void> {
  const missing = () => [...wanted.keys()].filter((part) => !wanted.get(part))
  let arrived = engine
  for (let next = missing(); next.length > 0; next = missing()) {
    arrived = await downloadEngine(next)
    for (const part of next) wanted.set(part, true)
  }
  ;[engine, loading] = [arrived, undefined]
  // One of them may make a manager of another kind, which must go on waiting.
  const due = [...waiting]
  runQueued(new Set(due.map((use) => () => waiting.delete(use) && use(arrived as Engine))), undefined)
}

function fail(cause: unknown): never {
  loading = undefined
  throw new Error(`Dragline could not load its engine (${cause}).`, { cause })
}
