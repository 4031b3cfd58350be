import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { fromStore, toStore, writable } from 'svelte/store'
import { type BoundCanvasCallbacks, type BoundCanvasConfig, boundCanvas } from './adapters/bound-canvas.js'
import {
  type BoundCallbacks,
  type BoundConfig,
  boundSortable,
  engineConfig,
  type ItemOf,
  type Items,
} from './adapters/bound-data.js'
import { type BoundGridCallbacks, type BoundGridConfig, boundGrid } from './adapters/bound-grid.js'
import { readOptions } from './adapters/options.js'
import {
  type DragStore,
  type MaybeGetter,
  read,
  runManager,
  type Selection,
  type Updatable,
} from './adapters/run-manager.js'
import {
  type CanvasEntry,
  type CanvasManager,
  type Drag,
  type DragDropCallbacks,
  type DragDropConfig,
  DragDropManager,
  type GridEntry,
  type GridManager,
  type Move,
  type SortableManager,
} from './index.js'

export type {
  BoundCallbacks,
  BoundCanvasCallbacks,
  BoundCanvasConfig,
  BoundConfig,
  BoundGridCallbacks,
  BoundGridConfig,
}

/** For `{@attach}` on the container. */
export interface ManagerAttachment<TManager> {
  (container: Element): () => void
  /** Null while it is attached to nothing. It is reactive. */
  readonly manager: TManager | null
}

/** Sorts the element that it is attached to, and gives `setItems` each new order of `items`. */
export function useSortable<TData extends Items<TData>>(
  items: () => TData,
  setItems: (items: TData) => void,
  config: MaybeGetter<BoundConfig<ItemOf<TData>>>,
  callbacks: BoundCallbacks<TData> = {},
): ManagerAttachment<SortableManager> {
  return attachment(
    boundSortable(items, setItems, () => read(config), callbacks),
    () => engineConfig(read(config)),
  )
}

/** Runs a grid on the element that it is attached to, and gives `setEntries` each new layout of `entries`. */
export function useGrid<TEntry extends GridEntry>(
  entries: () => readonly TEntry[],
  setEntries: (entries: TEntry[]) => void,
  config: MaybeGetter<BoundGridConfig>,
  callbacks: BoundGridCallbacks<TEntry> = {},
): ManagerAttachment<GridManager> {
  return attachment(
    boundGrid(entries, setEntries, () => read(config), callbacks),
    config,
  )
}

/** Runs a canvas on the element that it is attached to, and gives `setEntries` `entries` with their new boxes. */
export function useCanvas<TEntry extends CanvasEntry>(
  entries: () => readonly TEntry[],
  setEntries: (entries: TEntry[]) => void,
  config: MaybeGetter<BoundCanvasConfig>,
  callbacks: BoundCanvasCallbacks<TEntry> = {},
): ManagerAttachment<CanvasManager> {
  return attachment(
    boundCanvas(entries, setEntries, () => read(config), callbacks),
    config,
  )
}

/** Runs a `DragDropManager` on the element that it is attached to. */
export function useDragDrop<TItem = unknown, TPosition = unknown>(
  config: MaybeGetter<DragDropConfig>,
  callbacks: DragDropCallbacks<TItem, TPosition>,
): ManagerAttachment<DragDropManager<TItem, TPosition>> {
  return attachment((container, options) => new DragDropManager(container, options, callbacks), config)
}

/** `current` is the drag under way or null; with a selector, what it returns for that. */
export function useDrag<TItem, TPosition, TSelected = never, TPlace = Move['to']>(
  manager: () => DragStore<TItem, TPosition, TPlace> | null | undefined,
  selector?: (drag: Drag<TItem, TPosition, TPlace> | null) => TSelected,
): { readonly current: Selection<TSelected, Drag<TItem, TPosition, TPlace>> } {
  const trackers = new WeakMap<object, () => void>()
  return {
    get current() {
      const store = manager()
      if (store && !trackers.has(store))
        trackers.set(
          store,
          createSubscriber((update) => store.subscribe(update)),
        )
      if (store) trackers.get(store)?.()
      const drag = store?.getDrag() ?? null
      return (selector ? selector(drag) : drag) as Selection<TSelected, Drag<TItem, TPosition, TPlace>>
    },
  }
}

function attachment<TConfig extends object, TManager extends Updatable<TConfig>>(
  create: (container: Element, config: TConfig) => TManager,
  config: MaybeGetter<TConfig>,
): ManagerAttachment<TManager> {
  const manager = fromStore(writable<TManager | null>(null))
  let attached: TManager | null = null

  function attach(container: Element): () => void {
    let own: TManager | null = null
    const run = runManager(create, (running) => {
      // During a transition, the old element may be removed after the new one has been attached.
      if (running || attached === own) manager.current = attached = running
      own = running
    })
    // The config has an effect of its own: to run the attachment again would end the drag.
    const options = () => readOptions(read(config))
    const stop = untrack(() => toStore(options).subscribe((next) => untrack(() => run(container, next))))
    return () => {
      stop()
      run()
    }
  }
  return Object.defineProperty(attach, 'manager', {
    get: () => manager.current,
  }) as ManagerAttachment<TManager>
}
