import type * as rust from '#bindings'
import { type Handle, hold } from './wasm/handle.js'

/**
 * What all of the engine's managers have. `dragline/lazy` has the same on its `DeferredManager`.
 *
 * @internal
 */
export type EngineManager = Omit<rust.ManagerHandle, symbol>

/** The methods that all managers have. Each forwards to the engine, until `destroy`. */
export abstract class Manager<TConfig, TDrag> {
  /** @internal */
  protected readonly handle: Handle<EngineManager>

  /** @internal */
  protected constructor(manager: EngineManager) {
    this.handle = hold(manager)
  }

  /** Whether a drag is under way. */
  isDragging(): boolean {
    return this.getDrag() !== null
  }

  /** The drag under way, or null. It is the same object until the drag changes. */
  getDrag(): TDrag | null {
    return this.handle.get()?.getDrag() ?? null
  }

  /** Calls `listener` when a drag starts, changes or ends. Returns the function that stops it. */
  subscribe(listener: (drag: TDrag | null) => void): () => void {
    const entry = this.handle.get()?.subscribe(listener)
    return () => this.handle.get()?.unsubscribe(entry)
  }

  /** Changes the options given, without ending a drag. `undefined` restores a default. */
  update(config: Partial<TConfig>): void {
    this.handle.get()?.update(config)
  }

  /** Starts a drag from code. Returns false, and changes nothing, if `element` cannot be dragged now. */
  pickUp(element: Element): boolean {
    return this.handle.get()?.pickUp(element) ?? false
  }

  /** Drops the dragged item. Returns false, and changes nothing, if `element` does not take it. */
  dropOn(element: Element): boolean {
    return this.handle.get()?.dropOn(element) ?? false
  }

  /** Ends the drag without a drop. */
  cancel(): void {
    this.handle.get()?.cancel()
  }

  /** Cancels any drag and removes all that the manager added. It may be repeated. */
  destroy(): void {
    // In this order, so that the callbacks of the cancelled drag can still ask for its state.
    this.handle.get()?.destroy()
    this.handle.release()
  }
}
