import type { DragPreviewControllerOptions } from './preview.js'
import type { Move } from './sortable.js'

/** A point in client coordinates, or a movement. */
export interface PointerPosition {
  x: number
  y: number
}

/** An element, a selector, or a ref that holds an element. */
export type Container = Element | string | { readonly current: Element | null | undefined }

/** A `data-kind` value, or several. */
export type Kinds = string | readonly string[]

/** A rectangle in client coordinates. */
export type Rectangle =
  | { left: number; top: number; right: number; bottom: number }
  | { x: number; y: number; width: number; height: number }

/** A widget's place in a grid. Cells count from 0, with `x` from the start of the line. */
export interface Cells {
  x: number
  y: number
  w: number
  h: number
}

/** An item's border box on a canvas, in the pixels of its `left` and `top`, turned clockwise about its centre by `angle` degrees. */
export interface Box<TId = string> {
  /** The item's `data-id`, or null if it has none. */
  id: TId
  x: number
  y: number
  w: number
  h: number
  angle: number
}

/** A drag under way. */
export interface Drag<TItem = unknown, TPosition = unknown, TPlace = Move['to']> {
  readonly element: HTMLElement
  readonly item: TItem
  readonly position: TPosition
  /** A drag begun by `pickUp` counts as a tap. */
  readonly input: 'mouse' | 'touch' | 'pen' | 'keyboard' | 'tap'
  /** The press point, or the item's centre when nothing was pressed. */
  readonly start: PointerPosition
  /** Where the drag is, after `axis`, `grid`, `bounds` and `modify`. */
  readonly point: PointerPosition
  /** From `start` to `point`. */
  readonly delta: PointerPosition
  /**
   * How far to move the item, in the pixels of its `left` and `top`, to keep it under the pointer. It is not
   * enumerable, and a sort has none.
   */
  readonly offset?: PointerPosition
  readonly hovered: HTMLElement | null
  readonly edge: 'before' | 'after' | 'inside' | null
  /** In a sort, a grid or a canvas, where a drop would land now. It is not enumerable. */
  readonly to?: TPlace | null
  /** In a grid or a canvas, what the drag does. It is not enumerable. */
  readonly type?: 'move' | 'resize' | 'rotate' | 'marquee'
  /** Over a canvas, the boxes that a drop would give. It is not enumerable. */
  readonly boxes?: readonly Box<string | null>[]
  /** The modifier keys that are held. It is not enumerable. */
  readonly keys: {
    readonly shift: boolean
    readonly alt: boolean
    readonly control: boolean
    readonly meta: boolean
  }
}

/** What an announcement can speak of. */
export interface AnnouncementContext {
  element: HTMLElement
  label: string
  /** The target that the item is over, or the tree item that it would go inside. */
  target: HTMLElement | null
  targetLabel: string | null
  listLabel: string | null
  /** Names a list or a target that an arrow key has passed over, as it does not take the item. */
  passedLabel?: string
  /** Counted from 1. It is 0 when the item is over nothing. */
  position: number
  count: number
  delta: PointerPosition
  /** In a grid, where the widget is. */
  cells?: Cells
  /** On a canvas, where the item is. */
  box?: Box<string | null>
  /** In a tree, the level, counted from 1. */
  level?: number
  /** What a drop would do, if it is not to put the item in a place. */
  action?: 'swap' | 'combine' | 'outside' | 'target' | 'copy'
  /** How many selected items are dragged, if there are several. */
  itemCount?: number
}

/** Replacements for the English messages. One that returns no string says nothing. */
export type Announcements = {
  [Moment in 'start' | 'move' | 'refused' | 'drop' | 'cancel']?: (
    context: AnnouncementContext,
  ) => string | null | undefined
} & {
  /** With `focusable`, describes the focused item. `key` is the one that picks it up. */
  hint?: (context: { element: HTMLElement; key: 'Space' | 'Alt+Enter' }) => string | null | undefined
}

export interface AutoScrollOptions {
  /** How speed grows towards the edge. A function returns -1 to 1 for each axis. */
  strength?:
    | 'constant'
    | 'linear'
    | 'quadratic'
    | ((box: Omit<DOMRectReadOnly, 'toJSON'>, point: PointerPosition) => PointerPosition)
    | undefined
  /** The root element stands for the window. */
  canScroll?: ((element: HTMLElement) => boolean) | undefined
  onScroll?: ((element: HTMLElement) => void) | undefined
  /** True makes an element a scroller, whatever its `overflow`. */
  include?: ((element: HTMLElement) => boolean) | undefined
  /** Scrolls an included element, for those that move by a transform or by their own state. */
  scrollBy?: ((element: HTMLElement, distance: PointerPosition) => void) | undefined
}

/** The options by which a manager's items may leave it. */
export interface TradeConfig {
  /** Lists, grids and canvases with the same group trade items. */
  group?: string | undefined
  /** A drop copies the item while this key is held. */
  copyKey?: 'Alt' | 'Control' | 'Meta' | 'Shift' | undefined
  /** Plain targets anywhere in the page, such as a bin. A drop on one calls `onDropOn`. */
  droppableKind?: Kinds | undefined
}

/** A config with which items do come and go. */
export type Trading<TConfig> = TConfig &
  ({ group: string } | { copyKey: string } | { droppableKind: Kinds } | { droppableSelector: string })

/** An item of a grid or a canvas that is dropped on a plain target, or outside. */
export interface LeavingItem {
  /** The container. */
  list: HTMLElement
  /** In reading order. */
  index: number
  element: HTMLElement
  id: string | null
  data?: unknown
}

/** The callbacks by which a grid's or a canvas's items come and go. `TPlace` is cells, or a box. */
export interface TradeCallbacks<TPlace> {
  /** On the giver: what travels, as `change.data`. If that has an `id`, it is the new entry's. */
  getItemData?: ((element: HTMLElement) => unknown) | undefined
  /** On a receiver that is not controlled: the element to add for a copy, in place of a clone. */
  getCopy?: { make(element: HTMLElement, data: unknown): Element | null | undefined }['make'] | undefined
  /** The item was released on a plain target. Nothing moves. `isCopy` is given if it is a copy. */
  onDropOn?:
    | ((target: HTMLElement, items: [LeavingItem, ...LeavingItem[]], isCopy?: true) => void)
    | undefined
  /** The item was released well outside the container, or Delete was pressed. Nothing moves. */
  onDropOutside?:
    | ((element: HTMLElement, place: TPlace, items: [LeavingItem, ...LeavingItem[]]) => void)
    | undefined
  /** The drag has rested on a plain target, such as a tab that could open. */
  onExpand?: ((target: HTMLElement) => void) | undefined
  /** The same as the `getItemId` option. */
  getItemId?: ((element: HTMLElement) => string | number | null | undefined) | undefined
}

/** The options that every manager takes. */
export interface SharedConfig {
  /** Nothing starts, nothing is taken, and a drag under way is cancelled. @default false */
  disabled?: boolean | undefined
  /** Parts that match act as if they had `data-drag-handle`. */
  handleSelector?: string | undefined
  /** Parts that match act as if they had `data-no-drag`. */
  noDragSelector?: string | undefined
  /** What takes a drop, as a CSS selector. */
  droppableSelector?: string | undefined
  /** The drag starts at this distance from the press. @default 10 */
  dragThreshold?: number | undefined
  /** A release nearer than this, with no drag, is a click. @default 10 */
  clickThreshold?: number | undefined
  /** The width of the autoscroll zone at each edge. @default 100 */
  scrollThreshold?: number | undefined
  /** Pixels a frame at 60 Hz. The default is 10. A sort by default suits its speed to the scroller, and builds it up. */
  scrollSpeed?: number | undefined
  autoScroll?: boolean | AutoScrollOptions | undefined
  /** @default true */
  cancelOnEscape?: boolean | undefined
  /** Leaving the window cancels. The default is true, or false for sorting and free drags. */
  cancelOnPointerLeave?: boolean | undefined
  /** Milliseconds that a finger or pen rests before it drags. @default 250 */
  touchDelay?: number | undefined
  /** How far it may stray in that time. @default 8 */
  touchTolerance?: number | undefined
  /**
   * Whether the page's other gestures, such as a bottom sheet's, stop hearing a pointer once it drags.
   * The default is true for a finger or pen, and false for a mouse.
   */
  exclusive?: boolean | undefined
  /** @default true */
  keyboard?: boolean | undefined
  /** Each list is one tab stop, arrows move the focus, and the focused item says how to pick it up. @default false */
  focusable?: boolean | undefined
  /** Pixels an arrow key moves a free drag. @default 10 */
  keyboardStep?: number | undefined
  /** Tap the item, then the target. @default false */
  tapToMove?: boolean | undefined
  /** Names items, targets and lists in announcements. */
  getLabel?: ((element: HTMLElement) => string | null | undefined) | undefined
  announcements?: Announcements | boolean | undefined
  /** Sets `data-drop-edge` on the target. @default false */
  dropEdge?: boolean | undefined
  /** @default 'pointer' */
  collision?: 'pointer' | 'nearest' | undefined
  axis?: 'x' | 'y' | null | undefined
  /** Movement snaps to multiples of this many pixels. */
  grid?: number | undefined
  /** The item's box stays inside this. */
  bounds?: Element | Rectangle | null | undefined
  /** Has the last word on the movement from the press point. */
  modify?: ((delta: PointerPosition) => PointerPosition) | undefined
  /** Has the manager run a preview. It is on by default when sorting. */
  preview?: boolean | DragPreviewControllerOptions | undefined
  /** Milliseconds that items and the preview take to slide. @default 200 */
  animation?: number | undefined
}
