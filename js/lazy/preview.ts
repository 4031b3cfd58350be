import type * as api from '../api.js'
import type { DragPreviewControllerOptions } from '../types/preview.js'
import type { PointerPosition } from '../types/shared.js'
import { loadedEngine } from './engine.js'

/** A copy of an element that the host moves with the pointer. Constructing one fetches nothing. */
export class DragPreviewController {
  /** @internal */
  private readonly options: DragPreviewControllerOptions
  /** @internal The engine's own, made for the first preview. */
  private controller?: api.DragPreviewController

  constructor(options: DragPreviewControllerOptions = {}) {
    this.options = { ...options }
  }

  /** Shows a preview of `element`, in place of any earlier one. Outside a manager's callbacks, await `ready()` first. */
  startFromElement(element: Element): void {
    this.controller ??= new (loadedEngine('DragPreviewController').DragPreviewController)(this.options)
    this.controller.startFromElement(element)
  }

  /** Moves the preview to a point in client coordinates. */
  moveToPointer(pointer: PointerPosition): void {
    this.controller?.moveToPointer(pointer)
  }

  /** Removes the preview. It may be repeated. */
  stop(): void {
    this.controller?.stop()
  }

  /** The same as `stop`. */
  destroy(): void {
    this.stop()
  }
}
