import { type Accessor, createEffect, createMemo, createSignal, onCleanup, untrack } from 'solid-js'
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

type ElementAccessor = Accessor<Element | null | undefined>

/** Sorts the element, and gives `setItems` each new order of `items`. */
export function useSortable<TData extends Items<TData>>(
  element: ElementAccessor,
  items: Accessor<TData>,
  setItems: (items: TData) => void,
  config: MaybeGetter<BoundConfig<ItemOf<TData>>>,
  callbacks: BoundCallbacks<TData> = {},
): Accessor<SortableManager | null> {
  return useManager(
    boundSortable(items, setItems, () => read(config), callbacks),
    element,
    () => engineConfig(read(config)),
  )
}

/** Runs a grid on the element, and gives `setEntries` each new layout of `entries`. */
export function useGrid<TEntry extends GridEntry>(
  element: ElementAccessor,
  entries: Accessor<readonly TEntry[]>,
  setEntries: (entries: TEntry[]) => void,
  config: MaybeGetter<BoundGridConfig>,
  callbacks: BoundGridCallbacks<TEntry> = {},
): Accessor<GridManager | null> {
  return useManager(
    boundGrid(entries, setEntries, () => read(config), callbacks),
    element,
    config,
  )
}

/** Runs a canvas on the element, and gives `setEntries` `entries` with their new boxes. */
export function useCanvas<TEntry extends CanvasEntry>(
  element: ElementAccessor,
  entries: Accessor<readonly TEntry[]>,
  setEntries: (entries: TEntry[]) => void,
  config: MaybeGetter<BoundCanvasConfig>,
  callbacks: BoundCanvasCallbacks<TEntry> = {},
): Accessor<CanvasManager | null> {
  return useManager(
    boundCanvas(entries, setEntries, () => read(config), callbacks),
    element,
    config,
  )
}

/** Runs a `DragDropManager` on the element. */
export function useDragDrop<TItem = unknown, TPosition = unknown>(
  element: ElementAccessor,
  config: MaybeGetter<DragDropConfig>,
  callbacks: DragDropCallbacks<TItem, TPosition>,
): Accessor<DragDropManager<TItem, TPosition> | null> {
  return useManager(
    (container, options) => new DragDropManager(container, options, callbacks),
    element,
    config,
  )
}

/** The drag under way or null; with a selector, what it returns for that. */
export function useDrag<TItem, TPosition, TSelected = never, TPlace = Move['to']>(
  manager: Accessor<DragStore<TItem, TPosition, TPlace> | null | undefined>,
  selector?: (drag: Drag<TItem, TPosition, TPlace> | null) => TSelected,
): Accessor<Selection<TSelected, Drag<TItem, TPosition, TPlace>>> {
  const [drag, setDrag] = createNullable<Drag<TItem, TPosition, TPlace>>()
  let unsubscribe: (() => void) | undefined
  watch(manager, (store) => {
    const refresh = () => setDrag(store?.getDrag() ?? null)
    unsubscribe?.()
    unsubscribe = store?.subscribe(refresh)
    refresh()
  })
  onCleanup(() => unsubscribe?.())
  return createMemo(
    () => (selector ? selector(drag()) : drag()) as Selection<TSelected, Drag<TItem, TPosition, TPlace>>,
  )
}

function useManager<TConfig extends object, TManager extends Updatable<TConfig>>(
  create: (container: Element, config: TConfig) => TManager,
  element: ElementAccessor,
  config: MaybeGetter<TConfig>,
): Accessor<TManager | null> {
  const [manager, setManager] = createNullable<TManager>()
  const run = runManager(create, (running) => setManager(() => running))
  watch(
    () => [element(), readOptions(read(config))] as const,
    (next) => run(...next),
  )
  onCleanup(() => run())
  return manager
}

/** Solid 2 must be told of a signal that is set while its owner is being disposed. */
const createNullable = <T>() => createSignal<T | null>(null, { ownedWrite: true } as object)

/** Calls `apply` after the first render, and whenever what `source` reads has changed. */
function watch<T>(source: Accessor<T>, apply: (value: T) => void): void {
  // It reads again because Solid 2 tracks before it renders, when a `ref` variable is still unset.
  const effect = () => untrack(() => apply(source()))
  // Solid 2 calls the second argument as the effect. Solid 1 hands it to the first, as the previous value.
  createEffect((previous: unknown) => {
    source()
    if (previous !== effect) return undefined
    effect()
    return effect
  }, effect)
}
