import type * as api from '../api.js'
import { Manager } from '../manager.js'
import type { DragDropCallbacks, DragDropConfig, DragState } from '../types/drag-drop.js'
import type { Container, Drag } from '../types/shared.js'
import type {
  SortableCallbacks,
  SortableConfig,
  SortableOptions,
  SortablePosition,
  SortableSelectorConfig,
} from '../types/sortable.js'
import type { Handle } from '../wasm/handle.js'
import { type DeferredManager, deferredManager } from './deferred-manager.js'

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
        container,
        config,
        (engine, ...given) => new engine.SortableManager(...given, callbacks),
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
