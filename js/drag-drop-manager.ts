import * as rust from '#bindings'
import targets from '#parts/targets'
import { startEngine } from '#start'
import { Manager } from './manager.js'
import type { DragDropCallbacks, DragDropConfig, DragState } from './types/drag-drop.js'
import type { Container, Drag } from './types/shared.js'

/** Drags elements marked with `data-kind` on to others, and tells the host. It never moves an element. */
export class DragDropManager<TItem = unknown, TPosition = unknown> extends Manager<
  DragDropConfig,
  Drag<TItem, TPosition>
> {
  constructor(container: Container, config: DragDropConfig, callbacks: DragDropCallbacks<TItem, TPosition>) {
    startEngine(targets)
    super(rust.dragDropManager(container, config, callbacks))
  }

  /** A copy of the state of the press or drag, in dnd-manager's terms. */
  getState(): DragState<TItem, TPosition> {
    const handle = this.handle.get() as rust.ManagerHandle | undefined
    return handle ? rust.dragDropState(handle) : rust.dragDropRestingState()
  }
}
