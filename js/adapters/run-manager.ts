import { type Drag, isSupported } from '../index.js'
import { report } from '../report.js'

export interface Updatable<TConfig> {
  update(config: Partial<TConfig>): void
  destroy(): void
}

/** Either manager, as far as `useDrag` needs it. */
export interface DragStore<TItem = unknown, TPosition = unknown> {
  getDrag(): Drag<TItem, TPosition> | null
  subscribe(listener: () => void): () => void
}

export type MaybeGetter<T> = T | (() => T)

/** @internal */
export const read = <T extends object>(value: MaybeGetter<T>): T =>
  typeof value === 'function' ? value() : value

/**
 * Where the engine cannot run, this reports the error and the page works without dragging. Any other error is thrown.
 *
 * @internal
 */
export function reportIfUnsupported(error: unknown): void {
  if (isSupported()) throw error
  report(error)
}

/**
 * Returns the function that keeps one manager on the latest element, with the latest config. With no element, it destroys the manager.
 *
 * @internal
 */
export function runManager<TConfig extends object, TManager extends Updatable<TConfig>>(
  create: (container: Element, config: TConfig) => TManager,
  onChange: (manager: TManager | null) => void,
): (...next: [element: Element | null | undefined, config: TConfig] | []) => void {
  let container: Element | null = null
  let manager: TManager | null = null
  let applied: TConfig | undefined
  let isUnsupported = false

  return (...[element = null, config]) => {
    const changes = applied && config && changedOptions(applied, config)
    applied = config
    if (element === container) {
      if (changes) manager?.update(changes)
      return
    }
    manager?.destroy()
    manager = null
    container = element
    try {
      if (element && config && !isUnsupported) manager = create(element, config)
    } catch (error) {
      reportIfUnsupported(error)
      isUnsupported = true
    }
    onChange(manager)
  }
}

/**
 * The options that differ, with `undefined` for those that have gone; null if there are none.
 *
 * @internal
 */
export function changedOptions<TConfig extends object>(
  before: TConfig,
  after: TConfig,
): Partial<TConfig> | null {
  const names = Object.keys({ ...before, ...after }) as (keyof TConfig)[]
  const changed = names.filter((name) => before[name] !== after[name])
  if (changed.length === 0) return null
  return Object.fromEntries(changed.map((name) => [name, after[name]])) as Partial<TConfig>
}
