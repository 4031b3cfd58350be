import * as rust from '#bindings'
import { startEngine } from '#start'
import type { DragPreviewControllerOptions } from './types/preview.js'
import type { PointerPosition } from './types/shared.js'
import { type Handle, hold } from './wasm/handle.js'

/** A copy of an element that the host moves with the pointer. Constructing one touches no DOM or wasm. */
export class DragPreviewController {
  /** @internal */
  private readonly options: DragPreviewControllerOptions
  /** @internal The preview that was shown last. */
  private preview?: Handle<rust.DragPreviewController>

  constructor(options: DragPreviewControllerOptions = {}) {
    this.options = { ...options }
  }

  /** Shows a preview of `element`, in place of any earlier one. */
  startFromElement(element: Element): void {
    startEngine()
    const shown = new rust.DragPreviewController(element, this.options)
    this.stop()
    this.preview = hold(shown)
  }

  /** Moves the preview to a point in client coordinates. */
  moveToPointer(pointer: PointerPosition): void {
    this.preview?.get()?.moveToPointer(pointer)
  }

  /** Removes the preview. It may be repeated. */
  stop(): void {
    const { preview } = this
    preview?.get()?.stop()
    preview?.release()
  }

  /** The same as `stop`. */
  destroy(): void {
    this.stop()
  }
}
