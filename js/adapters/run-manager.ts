import { type Drag, isSupported, type Move } from '../index.js'
import { report } from '../report.js'
import { changedNames, liveOptions, type Options } from './options.js'

export interface Updatable<TConfig> {
  update(config: Partial<TConfig>): void
  destroy(): void
}

/** Any manager, as far as `useDrag` needs it. */
export interface DragStore<TItem = unknown, TPosition = unknown, TPlace = Move['to']> {
  getDrag(): Drag<TItem, TPosition, TPlace> | null
  subscribe(listener: () => void): () => void
}

/** What `useDrag` gives: what its selector returns or, with none, the drag. */
export type Selection<TSelected, TDrag> = [TSelected] extends [never] ? TDrag | null : TSelected

export type MaybeGetter<T> = T | (() => T)

/** @internal */
export const read = <T extends object>(value: MaybeGetter<T>): T =>
  typeof value === 'function' ? value() : value

/**
 * Returns the function that keeps one manager on the latest element, with the latest options. With no element, it
 * destroys the manager.
 *
 * @internal
 */
export function runManager<TConfig extends object, TManager extends Updatable<TConfig>>(
  create: (container: Element, config: TConfig) => TManager,
  onChange: (manager: TManager | null) => void,
): (...next: [element: Element | null | undefined, options: Options<TConfig>] | []) => void {
  let container: Element | null = null
  let manager: TManager | null = null
  let latest: Options<TConfig> | undefined
  let isUnsupported = false
  const pick = (names: string[]) => liveOptions(() => latest?.config, names) as TConfig

  return (...[element = null, options]) => {
    const changed = latest && options ? changedNames(latest.values, options.values) : []
    latest = options ?? latest
    if (element === container) {
      if (changed.length > 0) manager?.update(pick(changed))
      return
    }
    manager?.destroy()
    manager = null
    container = element
    try {
      if (element && options && !isUnsupported) manager = create(element, pick(Object.keys(options.config)))
    } catch (error) {
      if (isSupported()) throw error
      // Where the engine cannot run, the page works without dragging.
      report(error)
      isUnsupported = true
    }
    onChange(manager)
  }
}
