import type { ExternalDrop } from './drag-drop.js'
import type { Box, Kinds, PointerPosition, SharedConfig, TradeCallbacks, TradeConfig } from './shared.js'

export interface CanvasConfig extends Omit<SharedConfig, 'collision' | 'dropEdge'>, TradeConfig {
  /** What can be moved. Either this or `itemSelector` is required. */
  itemKind?: Kinds | undefined
  /** The same, as a CSS selector. */
  itemSelector?: string | undefined
  /** Leaves each item's `left`, `top`, `width`, `height` and `rotate` for the host to render. @default false */
  controlled?: boolean | undefined
  /** A move snaps the item's corner to multiples of this, and a resize snaps the edges that move. It is also the arrows' step. */
  snap?: number | PointerPosition | undefined
  /** Edges and centres are drawn to those of other items. @default false */
  guides?: boolean | undefined
  /** Gives an item's id, in place of its `data-id`. */
  getItemId?: ((element: HTMLElement) => string | number | null | undefined) | undefined
}

/** What `useCanvas` binds, besides the host's own fields. */
export type CanvasEntry = { readonly id: string | number } & {
  readonly [Field in Exclude<keyof Box, 'id'>]?: number | undefined
}

/** What a drop did to the item that was dragged. */
export interface CanvasChange<TId = string | null> {
  type: 'move' | 'resize' | 'rotate'
  element: HTMLElement
  id: TId
  from: Box<TId>
  to: Box<TId>
}

interface Trade<TId> extends Pick<CanvasChange<TId>, 'element' | 'id'> {
  copy: boolean
  /** What the giver's `getItemData` said. */
  data?: unknown
}

/** The same, on a canvas that items come to and leave. In `canDrop`, a `target` is the plain target that would get the item. */
export type CanvasTradeChange<TId = string | null> =
  | CanvasChange<TId>
  | (Trade<TId> & { type: 'add'; from: null; to: Box<TId> })
  | (Trade<TId> & { type: 'remove'; from: Box<TId>; to: null; target?: HTMLElement })

/** For items with no ids, `TId` is `string | null`. On a canvas that trades, `TChange` is `CanvasTradeChange`. */
export interface CanvasCallbacks<TId = string, TChange = CanvasChange<TId>> extends TradeCallbacks<Box<TId>> {
  /** A drop changed these boxes, the dragged item's first. If it returns a promise, they go back if that rejects. */
  onPlace?: ((boxes: Box<TId>[], change: TChange) => unknown) | undefined
  /** A drag that began on no item has drawn `box`, which touches these `elements`. */
  onMarquee?: ((elements: HTMLElement[], box: Box<null>) => void) | undefined
  /** Files, text or links were dropped at a point from outside the page. `canDrop` is asked about an `'add'` with no element. */
  onExternalDrop?: ((point: PointerPosition, payload: ExternalDrop) => void) | undefined
  canDrag?: ((element: HTMLElement, box: Box<TId>) => boolean) | undefined
  canDrop?: ((boxes: Box<TId>[], change: TChange) => boolean) | undefined
  /** For a marquee, `element` is the rectangle. */
  onDragStart?: ((element: HTMLElement, box: Box<TId>) => void) | undefined
  onDragMove?: ((pointer: PointerPosition) => void) | undefined
  /** Comes before `onDragEnd(null)` when a drag is cancelled rather than released. */
  onDragCancel?: ((element: HTMLElement, box: Box<TId>) => void) | undefined
  /** Given null if nothing changed. */
  onDragEnd?: ((change: TChange | null) => void) | undefined
  onClick?: ((element: HTMLElement, box: Box<TId>) => void) | undefined
  /** The same as the `getLabel` option. */
  getLabel?: ((element: HTMLElement) => string | null | undefined) | undefined
}
