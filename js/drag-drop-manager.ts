import { Manager } from './manager.js'
import type { DragDropCallbacks, DragDropConfig, DragState } from './types/drag-drop.js'
import type { Container } from './types/shared.js'
import { engine } from './wasm/engine.js'

/** Drags elements marked with `data-kind` on to others, and tells the host. It never moves an element. */
export class DragDropManager<TItem = unknown, TPosition = unknown> extends Manager<
  DragDropConfig,
  TItem,
  TPosition
> {
  constructor(container: Container, config: DragDropConfig, callbacks: DragDropCallbacks<TItem, TPosition>) {
    super(engine().create(container, config, callbacks, false))
  }

  /** A copy of the state of the press or drag, in dnd-manager's terms. */
  getState(): DragState<TItem, TPosition> {
    return engine().getState(this.id)
  }
}
