import type { Kinds, PointerPosition, SharedConfig } from './shared.js'

export interface DragDropConfig extends SharedConfig {
  /** What can be dragged. Only a manager with `onExternalDrop` may leave it out. */
  draggableKind?: Kinds | undefined
  /** What can be dragged, as a CSS selector, for markup that cannot have a `data-kind`. */
  draggableSelector?: string | undefined
  /** What takes a drop. Without it, drags are free: they only move. */
  droppableKind?: Kinds | undefined
  /** The item's corner keeps to multiples of this, in the pixels of its `left` and `top`. */
  snap?: number | PointerPosition | undefined
  /** Selected items travel with the one that is dragged. @default false */
  multiple?: boolean | undefined
  /** Also finds targets in same-origin frames, and from a frame in the page around it. */
  crossFrames?: boolean | undefined
}

export interface DragEndResult<TItem = unknown, TPosition = unknown> {
  sourcePosition: TPosition
  targetPosition: TPosition
  sourceItem: TItem
}

/** What was dragged in from outside the page. */
export interface ExternalDrop {
  /** A dropped folder gives the files inside it, at any depth. */
  files: File[]
  /** For each of `files`, its path from what was dropped: `notes.txt`, or `photos/2024/beach.jpg`. */
  paths: string[]
  text: string
  urls: string[]
}

export interface DragDropCallbacks<TItem = unknown, TPosition = unknown> {
  /** Says where an item or target is, in the host's terms. A falsy answer other than 0 means nowhere. */
  getItemPosition: (element: HTMLElement, kind: string) => TPosition | null | undefined
  /** Without it, the item is the position. */
  getItemData?: ((element: HTMLElement, position: TPosition) => TItem | null | undefined) | undefined
  canDrag?: ((element: HTMLElement, position: TPosition) => boolean) | undefined
  /** With `onExternalDrop` it is also asked about external drops, with null for the source and the item. */
  canDrop?:
    | ((sourcePosition: TPosition, targetPosition: TPosition, sourceItem: TItem, items?: TItem[]) => boolean)
    | undefined
  onDragStart?: ((element: HTMLElement, position: TPosition, item: TItem) => void) | undefined
  onDragMove?: ((pointer: PointerPosition, hoveredElement: HTMLElement | null) => void) | undefined
  /** With `multiple`, `items` are all that were dragged, in the page's order. */
  onDrop?:
    | ((sourcePosition: TPosition, targetPosition: TPosition, sourceItem: TItem, items?: TItem[]) => void)
    | undefined
  /** The drag has rested on a target, whether or not that takes the drop. */
  onExpand?: ((target: HTMLElement) => void) | undefined
  /** Comes before `onDragEnd(null)` when a drag is cancelled rather than released. */
  onDragCancel?: ((element: HTMLElement, position: TPosition) => void) | undefined
  onDragEnd?: ((result: DragEndResult<TItem, TPosition> | null) => void) | undefined
  onClick?: ((element: HTMLElement, position: TPosition) => void) | undefined
  onExternalDrop?: ((targetPosition: TPosition, drop: ExternalDrop) => void) | undefined
  /** The same as the `getLabel` option. */
  getLabel?: ((element: HTMLElement) => string | null | undefined) | undefined
}

export interface DragState<TItem = unknown, TPosition = unknown> {
  startPosition: PointerPosition | null
  sourceElement: HTMLElement | null
  sourcePosition: TPosition | null
  sourceItem: TItem | null
  activePointerId: number | null
  isDragging: boolean
  lastHoveredElement: HTMLElement | null
  /** The drop's result, while `onDragEnd` runs. */
  lastDropResult: DragEndResult<TItem, TPosition> | null
}
