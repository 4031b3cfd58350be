import { useInsertionEffect, useMemo, useReducer, useRef, useSyncExternalStore } from 'react'
import {
  type BoundCallbacks,
  type BoundConfig,
  bindItems,
  engineConfig,
  type ItemOf,
  type Items,
} from './adapters/bound-data.js'
import type { DragStore } from './adapters/run-manager.js'
import {
  type Drag,
  type DragDropCallbacks,
  type DragDropConfig,
  DragDropManager,
  type SortableCallbacks,
  type SortableConfig,
  SortableManager,
  type SortableOptions,
} from './index.js'
import { type ElementRef, useManager } from './react/use-manager.js'

export type { BoundCallbacks, BoundConfig }

/** Runs a `DragDropManager` on the ref's element. It is null until that is mounted. */
export function useDragDrop<TItem = unknown, TPosition = unknown>(
  ref: ElementRef,
  config: DragDropConfig,
  callbacks: DragDropCallbacks<TItem, TPosition>,
): DragDropManager<TItem, TPosition> | null {
  return useManager(DragDropManager<TItem, TPosition>, ref, config, callbacks)
}

/** Runs a controlled `SortableManager` on the ref's element: render the new order from `onReorder`. */
export function useSortable(
  ref: ElementRef,
  config: Omit<SortableOptions, 'controlled'>,
  callbacks: SortableCallbacks = {},
): SortableManager | null {
  return useManager(SortableManager, ref, { ...config, controlled: true } as SortableConfig, callbacks)
}

/** Sorts the ref's element, and gives `setItems` each new order of `items`. */
export function useSortableItems<TData extends Items<TData>>(
  ref: ElementRef,
  items: TData,
  setItems: (items: TData) => void,
  config: BoundConfig<ItemOf<TData>>,
  callbacks: BoundCallbacks<TData> = {},
): SortableManager | null {
  const latest = useRef({ items, setItems })
  useInsertionEffect(() => {
    latest.current = { items, setItems }
  })
  const [, render] = useReducer((count: number) => count + 1, 0)

  function set(items: TData): void {
    // Until the next render, the new items count as the data. That render is forced, in case the host ignores them.
    latest.current.items = items
    latest.current.setItems(items)
    render()
  }
  const binding = { get: () => latest.current.items, set, container: () => ref.current, config: () => config }
  return useSortable(ref, engineConfig(config), bindItems(binding, callbacks))
}

/** The drag under way, or null. The component renders on each change. */
export function useDrag<TItem, TPosition>(
  manager: DragStore<TItem, TPosition> | null | undefined,
): Drag<TItem, TPosition> | null
/** Part of the drag under way. The component renders only when `selector` returns something new. */
export function useDrag<TItem, TPosition, TSelected>(
  manager: DragStore<TItem, TPosition> | null | undefined,
  selector: (drag: Drag<TItem, TPosition> | null) => TSelected,
): TSelected
export function useDrag(
  manager: DragStore<unknown, unknown> | null | undefined,
  selector?: (drag: Drag | null) => unknown,
): unknown {
  const subscribe = useMemo(
    () => (listener: () => void) => manager?.subscribe(listener) ?? (() => {}),
    [manager],
  )
  const select = useMemo(() => rememberLast(selector ?? ((drag) => drag)), [selector])
  return useSyncExternalStore(
    subscribe,
    () => select(manager?.getDrag() ?? null),
    () => select(null),
  )
}

/** React needs the same answer for the same drag, though a selector may make a new object each time. */
function rememberLast(selector: (drag: Drag | null) => unknown): (drag: Drag | null) => unknown {
  let last: { drag: Drag | null; selected: unknown } | undefined
  return (drag) => {
    if (!last || last.drag !== drag) last = { drag, selected: selector(drag) }
    return last.selected
  }
}
