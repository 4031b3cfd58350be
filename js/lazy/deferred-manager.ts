import type { EngineManager, Manager } from '../manager.js'
import type { Container } from '../types/shared.js'
import type { Engine, PartDownload } from './download.js'
import { runQueued, whenLoaded } from './engine.js'

export interface DeferredManager<TManager> extends EngineManager {
  /** The real manager, once it has started. */
  started(): TManager | undefined
  /** Makes the `call` now, or when the manager starts. */
  whenStarted(call: (manager: TManager) => void): void
}

/** Answers for a manager until the engine arrives, and then forwards to it. */
export function deferredManager<TConfig, TManager extends Manager<TConfig, unknown>>(
  part: PartDownload,
  container: Container,
  config: TConfig,
  create: (engine: Engine, container: Container, config: TConfig) => TManager,
): DeferredManager<TManager> {
  let manager: TManager | undefined
  const queued = new Set<(manager: TManager) => void>()
  const whenStarted = (call: (manager: TManager) => void) => (manager ? call(manager) : queued.add(call))

  // The arguments are copied now, because the host may change them during the download.
  const given = [elementOf(container) ?? container, copyOf(config)] as const
  const cancelStart = whenLoaded(part, (engine) => {
    manager = create(engine, ...given)
    runQueued(queued, manager)
  })

  return {
    started: () => manager,
    whenStarted,
    getDrag: () => manager?.getDrag(),
    pickUp: (element) => manager?.pickUp(element) ?? false,
    dropOn: (element) => manager?.dropOn(element) ?? false,
    cancel: () => manager?.cancel(),
    update(changes) {
      const copy = copyOf(changes)
      whenStarted((manager) => manager.update(copy))
    },
    subscribe(listener) {
      let stop: (() => void) | undefined
      const start = (manager: TManager) => {
        stop = manager.subscribe(listener)
      }
      whenStarted(start)
      return () => queued.delete(start) || stop?.()
    },
    unsubscribe: (stop) => stop(),
    destroy() {
      cancelStart()
      queued.clear()
      manager?.destroy()
    },
    // The real manager frees itself.
    free() {},
  }
}

/** What is not an object is left as it is, for the engine to name in its error. */
export const copyOf = <T>(config: T): T => (config && typeof config === 'object' ? { ...config } : config)

function elementOf(container: Container): Element | null | undefined {
  try {
    if (typeof container === 'string') return document.querySelector(container)
    return 'nodeType' in container ? container : container.current
  } catch {
    // The engine says what is wrong with it.
    return null
  }
}
