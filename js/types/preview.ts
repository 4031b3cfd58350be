import type { PointerPosition } from './shared.js'

export interface DragPreviewControllerOptions {
  /** @default 9999 */
  zIndex?: number | undefined
  /** @default 0.95 */
  opacity?: number | undefined
  /** Holds the preview by its centre, or else by its top left corner. A manager holds it where it was grabbed. */
  centerOnCursor?: boolean | undefined
  className?: string | readonly string[] | undefined
  /** CSS properties to copy from the source, beyond those that make the preview look like it. */
  copyComputedStyles?: readonly string[] | undefined
  /** @default document.body */
  appendTo?: Element | null | undefined
  /** The point of the preview under the pointer, from 0 to 1 on each axis. */
  anchor?: PointerPosition | undefined
  /** Pixels from the pointer to the anchor. */
  offset?: PointerPosition | undefined
  /** Makes the preview's content. With no element returned, the source is copied. */
  render?: ((element: HTMLElement) => Element | null | undefined) | undefined
}
