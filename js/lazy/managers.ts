import type * as api from '../lazy-fallback.js'
import { Manager } from '../manager.js'
import type { CanvasCallbacks, CanvasConfig, CanvasTradeChange } from '../types/canvas.js'
import type { DragDropCallbacks, DragDropConfig, DragState } from '../types/drag-drop.js'
import type { GridCallbacks, GridConfig, Layout, StoredLayout, TradeChange } from '../types/grid.js'
import type { Box, Cells, Container, Drag, Trading } from '../types/shared.js'
import type {
  SortableCallbacks,
  SortableConfig,
  SortableOptions,
  SortablePosition,
  SortableSelectorConfig,
} from '../types/sortable.js'
import type { Handle } from '../wasm/handle.js'
import { copyOf, type DeferredManager, deferredManager } from './deferred-manager.js'
import { canvas, grid, sort, targets } from './parts.js'

/** Drags elements marked with `data-kind` on to others, and tells the host. It starts when the engine arrives. */
export class DragDropManager<TItem = unknown, TPosition = unknown> extends Manager<
  DragDropConfig,
  Drag<TItem, TPosition>
> {
  /** @internal */
  declare protected readonly handle: Handle<DeferredManager<api.DragDropManager<TItem, TPosition>>>

  constructor(container: Container, config: DragDropConfig, callbacks: DragDropCallbacks<TItem, TPosition>) {
    super(
      deferredManager(
        targets,
        container,
        config,
        (engine, ...given) => new engine.DragDropManager(...given, callbacks),
      ),
    )
  }

  /** A copy of the state of the press or drag, in dnd-manager's terms. */
  getState(): DragState<TItem, TPosition> {
    return this.handle.get()?.started()?.getState() ?? { ...AT_REST }
  }
}

/** Sorts elements marked with `data-kind`, within a list and between lists. It starts when the engine arrives. */
export class SortableManager extends Manager<SortableOptions, Drag<HTMLElement, SortablePosition>> {
  constructor(
    container: Container,
    config: SortableConfig | SortableSelectorConfig,
    callbacks?: SortableCallbacks,
  ) {
    super(
      deferredManager(
        sort,
        container,
        config,
        (engine, ...given) => new engine.SortableManager(...given, callbacks),
      ),
    )
  }
}

/** Moves and resizes the children of a CSS grid. It starts when the engine arrives. */
export class GridManager<TId extends string | null = string> extends Manager<
  GridConfig,
  Drag<HTMLElement, Cells, Cells>
> {
  /** @internal */
  declare protected readonly handle: Handle<DeferredManager<api.GridManager<TId>>>

  constructor(
    container: Container,
    config: Trading<GridConfig>,
    callbacks?: GridCallbacks<TId, TradeChange<TId>>,
  )
  constructor(container: Container, config: GridConfig, callbacks?: GridCallbacks<TId>)
  constructor(container: Container, config: GridConfig, callbacks?: object) {
    super(
      deferredManager(
        grid,
        container,
        config,
        (engine, ...given) => new engine.GridManager<TId>(...given, callbacks),
      ),
    )
  }

  /** Where the widgets are, in reading order. Until the manager has started, it is empty. */
  getLayout(): Layout<TId> {
    return this.handle.get()?.started()?.getLayout() ?? []
  }

  /** Puts the widgets where `layout` says, and returns the result. Until the manager has started, it returns `layout` as it is. */
  setLayout(layout: StoredLayout): Layout<TId> {
    const deferred = this.handle.get()
    const manager = deferred?.started()
    if (manager || !deferred) return manager?.setLayout(layout) ?? []
    // What is not an array is left for the engine to name in its error.
    const copy = Array.isArray(layout) ? layout.map(copyOf) : layout
    deferred.whenStarted((started) => started.setLayout(copy))
    return layout as Layout<TId>
  }
}

/** Moves, resizes and turns elements on the surface that they are positioned on. It starts when the engine arrives. */
export class CanvasManager<TId extends string | null = string> extends Manager<
  CanvasConfig,
  Drag<HTMLElement, Box<TId>, Box<TId>>
> {
  constructor(
    container: Container,
    config: Trading<CanvasConfig>,
    callbacks?: CanvasCallbacks<TId, CanvasTradeChange<TId>>,
  )
  constructor(container: Container, config: CanvasConfig, callbacks?: CanvasCallbacks<TId>)
  constructor(container: Container, config: CanvasConfig, callbacks?: object) {
    super(
      deferredManager(
        canvas,
        container,
        config,
        (engine, ...given) => new engine.CanvasManager<TId>(...given, callbacks),
      ),
    )
  }
}

const AT_REST: DragState<never, never> = {
  startPosition: null,
  sourceElement: null,
  sourcePosition: null,
  sourceItem: null,
  activePointerId: null,
  isDragging: false,
  lastHoveredElement: null,
  lastDropResult: null,
}
