import { useMemo, useSyncExternalStore } from 'react'
import { type BoundCanvasCallbacks, type BoundCanvasConfig, bindCanvas } from './adapters/bound-canvas.js'
import {
  type BoundCallbacks,
  type BoundConfig,
  bindItems,
  engineConfig,
  type ItemOf,
  type Items,
} from './adapters/bound-data.js'
import { type BoundGridCallbacks, type BoundGridConfig, bindGrid } from './adapters/bound-grid.js'
import type { DragStore } from './adapters/run-manager.js'
import {
  type CanvasEntry,
  CanvasManager,
  type Drag,
  type DragDropCallbacks,
  type DragDropConfig,
  DragDropManager,
  type GridEntry,
  GridManager,
  type Move,
  type SortableCallbacks,
  type SortableConfig,
  SortableManager,
  type SortableOptions,
} from './index.js'
import { useData } from './react/use-data.js'
import { type ElementRef, useManager } from './react/use-manager.js'

export type {
  BoundCallbacks,
  BoundCanvasCallbacks,
  BoundCanvasConfig,
  BoundConfig,
  BoundGridCallbacks,
  BoundGridConfig,
}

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
  const binding = { ...useData(ref, items, setItems), config: () => config }
  return useSortable(ref, engineConfig(config), bindItems(binding, callbacks))
}

/** Runs a grid on the ref's element, and gives `setEntries` each new layout of `entries`. */
export function useGrid<TEntry extends GridEntry>(
  ref: ElementRef,
  entries: readonly TEntry[],
  setEntries: (entries: TEntry[]) => void,
  config: BoundGridConfig,
  callbacks: BoundGridCallbacks<TEntry> = {},
): GridManager | null {
  const binding = { ...useData(ref, entries as TEntry[], setEntries), config: () => config }
  return useManager(GridManager<string>, ref, { ...config, controlled: true }, bindGrid(binding, callbacks))
}

/** Runs a canvas on the ref's element, and gives `setEntries` `entries` with their new boxes. */
export function useCanvas<TEntry extends CanvasEntry>(
  ref: ElementRef,
  entries: readonly TEntry[],
  setEntries: (entries: TEntry[]) => void,
  config: BoundCanvasConfig,
  callbacks: BoundCanvasCallbacks<TEntry> = {},
): CanvasManager | null {
  const binding = { ...useData(ref, entries as TEntry[], setEntries), config: () => config }
  return useManager(
    CanvasManager<string>,
    ref,
    { ...config, controlled: true },
    bindCanvas(binding, callbacks),
  )
}

/** The drag under way, or null. The component renders on each change. */
export function useDrag<TItem, TPosition, TPlace>(
  manager: DragStore<TItem, TPosition, TPlace> | null | undefined,
): Drag<TItem, TPosition, TPlace> | null
/** Part of the drag under way. The component renders only when `selector` returns something new. */
export function useDrag<TItem, TPosition, TSelected, TPlace = Move['to']>(
  manager: DragStore<TItem, TPosition, TPlace> | null | undefined,
  selector: (drag: Drag<TItem, TPosition, TPlace> | null) => TSelected,
): TSelected
export function useDrag(
  manager: DragStore<unknown, unknown, unknown> | null | undefined,
  selector?: (drag: AnyDrag | null) => unknown,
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

type AnyDrag = Drag<unknown, unknown, unknown>

/** React needs the same answer for the same drag, though a selector may make a new object each time. */
function rememberLast(selector: (drag: AnyDrag | null) => unknown): (drag: AnyDrag | null) => unknown {
  let last: { drag: AnyDrag | null; selected: unknown } | undefined
  return (drag) => {
    if (!last || last.drag !== drag) last = { drag, selected: selector(drag) }
    return last.selected
  }
}
