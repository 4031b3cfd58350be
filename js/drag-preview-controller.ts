import type { DragPreviewControllerOptions } from './types/preview.js'
import type { PointerPosition } from './types/shared.js'
import { engine } from './wasm/engine.js'

/** A copy of an element that the host moves with the pointer. Constructing one touches no DOM or wasm. */
export class DragPreviewController {
  /** @internal */
  private readonly options: DragPreviewControllerOptions
  /** @internal The engine's number for the preview on the page, or 0. */
  private id = 0

  constructor(options: DragPreviewControllerOptions = {}) {
    this.options = { ...options }
  }

  /** Shows a preview of `element`, in place of any earlier one. */
  startFromElement(element: Element): void {
    const id = engine().startPreview(element, this.options)
    this.stop()
    this.id = id
  }

  /** Moves the preview to a point in client coordinates. */
  moveToPointer(pointer: PointerPosition): void {
    if (this.id) engine().movePreview(this.id, pointer)
  }

  /** Removes the preview. It may be repeated. */
  stop(): void {
    if (this.id) engine().stopPreview(this.id)
    this.id = 0
  }

  /** The same as `stop`. */
  destroy(): void {
    this.stop()
  }
}
