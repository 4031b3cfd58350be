import type { Drag } from './types/shared.js'
import { engine } from './wasm/engine.js'

/** The methods that both managers have. Each forwards to the engine. */
export abstract class Manager<TConfig, TItem, TPosition> {
  /** @internal */
  protected readonly id: number

  /** @internal */
  protected constructor(id: number) {
    this.id = id
  }

  /** Whether a drag is under way. */
  isDragging(): boolean {
    return this.getDrag() !== null
  }

  /** The drag under way, or null. It is the same object until the drag changes. */
  getDrag(): Drag<TItem, TPosition> | null {
    return engine().getDrag(this.id)
  }

  /** Calls `listener` when a drag starts, changes or ends. Returns the function that stops it. */
  subscribe(listener: (drag: Drag<TItem, TPosition> | null) => void): () => void {
    const entry = engine().subscribe(this.id, listener)
    return () => engine().unsubscribe(this.id, entry)
  }

  /** Changes the options given, without ending a drag. `undefined` restores a default. */
  update(config: Partial<TConfig>): void {
    engine().update(this.id, config)
  }

  /** Starts a drag from code. Returns false, and changes nothing, if `element` cannot be dragged now. */
  pickUp(element: Element): boolean {
    return engine().pickUp(this.id, element)
  }

  /** Drops the dragged item. Returns false, and changes nothing, if `element` does not take it. */
  dropOn(element: Element): boolean {
    return engine().dropOn(this.id, element)
  }

  /** Ends the drag without a drop. */
  cancel(): void {
    engine().cancel(this.id)
  }

  /** Cancels any drag and removes all that the manager added. It may be repeated. */
  destroy(): void {
    engine().destroy(this.id)
  }
}
