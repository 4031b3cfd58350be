import {
  type ComputedRef,
  computed,
  type MaybeRefOrGetter,
  onScopeDispose,
  type ShallowRef,
  shallowRef,
  toValue,
  watch,
} from 'vue'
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
import { type DragStore, runManager, type Selection, type Updatable } from './adapters/run-manager.js'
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

/** A template ref: to an element, or to a component with one root element. */
type ElementRef = MaybeRefOrGetter<Element | { $el: unknown } | null | undefined>
type ManagerRef<TManager> = Readonly<ShallowRef<TManager | null>>

/** Sorts the ref's element, and keeps `items` in order. */
export function useSortable<TData extends Items<TData>>(
  element: ElementRef,
  items: { value: TData },
  config: MaybeRefOrGetter<BoundConfig<ItemOf<TData>>>,
  callbacks: BoundCallbacks<TData> = {},
): ManagerRef<SortableManager> {
  const create = boundSortable(...accessorsOf(items), () => toValue(config), callbacks)
  return useManager(create, element, () => engineConfig(toValue(config)))
}

/** Runs a grid on the ref's element, and keeps the cells of `entries` in step with it. */
export function useGrid<TEntry extends GridEntry>(
  element: ElementRef,
  entries: { value: TEntry[] },
  config: MaybeRefOrGetter<BoundGridConfig>,
  callbacks: BoundGridCallbacks<TEntry> = {},
): ManagerRef<GridManager> {
  return useManager(
    boundGrid(...accessorsOf(entries), () => toValue(config), callbacks),
    element,
    config,
  )
}

/** Runs a canvas on the ref's element, and keeps the boxes of `entries` in step with it. */
export function useCanvas<TEntry extends CanvasEntry>(
  element: ElementRef,
  entries: { value: TEntry[] },
  config: MaybeRefOrGetter<BoundCanvasConfig>,
  callbacks: BoundCanvasCallbacks<TEntry> = {},
): ManagerRef<CanvasManager> {
  return useManager(
    boundCanvas(...accessorsOf(entries), () => toValue(config), callbacks),
    element,
    config,
  )
}

/** Runs a `DragDropManager` on the ref's element. */
export function useDragDrop<TItem = unknown, TPosition = unknown>(
  element: ElementRef,
  config: MaybeRefOrGetter<DragDropConfig>,
  callbacks: DragDropCallbacks<TItem, TPosition>,
): ManagerRef<DragDropManager<TItem, TPosition>> {
  return useManager(
    (container, options) => new DragDropManager(container, options, callbacks),
    element,
    config,
  )
}

/** The drag under way or null; with a selector, what it returns for that. */
export function useDrag<TItem, TPosition, TSelected = never, TPlace = Move['to']>(
  manager: MaybeRefOrGetter<DragStore<TItem, TPosition, TPlace> | null | undefined>,
  selector?: (drag: Drag<TItem, TPosition, TPlace> | null) => TSelected,
): ComputedRef<Selection<TSelected, Drag<TItem, TPosition, TPlace>>> {
  const drag = shallowRef<Drag<TItem, TPosition, TPlace> | null>(null)
  watch(
    () => toValue(manager),
    (store, _, onCleanup) => {
      const refresh = () => {
        drag.value = store?.getDrag() ?? null
      }
      refresh()
      if (store) onCleanup(store.subscribe(refresh))
    },
    { immediate: true },
  )
  return computed(
    () =>
      (selector ? selector(drag.value) : drag.value) as Selection<TSelected, Drag<TItem, TPosition, TPlace>>,
  )
}

function accessorsOf<T>(data: { value: T }): [get: () => T, set: (next: T) => void] {
  const set = (next: T) => {
    data.value = next
  }
  return [() => data.value, set]
}

function useManager<TConfig extends object, TManager extends Updatable<TConfig>>(
  create: (container: Element, config: TConfig) => TManager,
  element: ElementRef,
  config: MaybeRefOrGetter<TConfig>,
): ManagerRef<TManager> {
  const manager: ShallowRef<TManager | null> = shallowRef(null)
  const run = runManager(create, (running) => {
    manager.value = running
  })
  const root = useRootNode(element)
  watch(
    () => [root(), readOptions(toValue(config))] as const,
    // A component that renders nothing has a comment for its root.
    ([node, options]) => run(node && node.nodeType !== node.COMMENT_NODE ? (node as Element) : null, options),
    { immediate: true, flush: 'post' },
  )
  onScopeDispose(() => run())
  return manager
}

/** Returns a reactive getter of the ref's element, or of its component's root node. */
function useRootNode(element: ElementRef): () => Node | null {
  const replacements = shallowRef(0)
  function root(): Node | null {
    void replacements.value
    const target = toValue(element)
    return ((target && '$el' in target ? target.$el : target) as Node | null | undefined) ?? null
  }
  // `$el` is not reactive, but the old root's parent sees a new one take its place.
  watch(
    root,
    (node, _, onCleanup) => {
      const Observer = node?.ownerDocument?.defaultView?.MutationObserver
      if (!node || !Observer) return
      // The node may have been moved instead, as by `<KeepAlive>` or `<Suspense>`.
      const observe = () => node.parentNode && observer.observe(node.parentNode, { childList: true })
      const observer: MutationObserver = new Observer(() =>
        root() === node ? observe() : replacements.value++,
      )
      observe()
      onCleanup(() => observer.disconnect())
    },
    { immediate: true, flush: 'post' },
  )
  return root
}
