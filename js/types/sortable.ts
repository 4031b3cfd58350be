import type { Kinds, PointerPosition, SharedConfig } from './shared.js'

export interface SortableConfig extends SharedConfig {
  /** What moves. */
  itemKind: Kinds
  /** What holds items. Without it, the container is the one list. */
  listKind?: Kinds | undefined
  /** Neighbours slide aside, or a line marks the place. Trees always show a line. @default 'gap' */
  feedback?: 'gap' | 'line' | undefined
  /** Leaves the list's nodes alone, for the host to render. @default false */
  controlled?: boolean | undefined
  /** Managers of one group trade items, wherever their containers are. All must agree on `controlled`. */
  group?: string | undefined
}

export interface SortablePosition {
  list: HTMLElement
  index: number
}

/** What a drop does. */
export interface Move {
  /** The item that was picked up. */
  element: HTMLElement
  from: SortablePosition
  /** `index` is where the first moved item stands afterwards. */
  to: SortablePosition & {
    /** The item or other child, such as a heading, that the items follow; null at the top. It is not enumerable. */
    readonly after?: Element | null
  }
  /** Every moved item, in document order. */
  items: (SortablePosition & {
    element: HTMLElement
    /** What `getItemData` gave, if its manager has that. */
    data?: unknown
  })[]
  /** Whether the items come from a palette, and stay there too. */
  copy: boolean
}

export interface SortableCallbacks {
  /** If it returns a promise, the new order holds until that settles, and goes back if it rejects. */
  onReorder?: ((move: Move) => unknown) | undefined
  canDrag?: ((element: HTMLElement, position: SortablePosition) => boolean) | undefined
  /** Asked as the drag begins. The answer is the item's `data` in a move. */
  getItemData?: ((element: HTMLElement, position: SortablePosition) => unknown) | undefined
  canDrop?: ((move: Move) => boolean) | undefined
  onDragStart?: ((element: HTMLElement, position: SortablePosition, item: HTMLElement) => void) | undefined
  /** `hoveredElement` is the list, or the tree item that the drop would go inside. */
  onDragMove?: ((pointer: PointerPosition, hoveredElement: HTMLElement | null) => void) | undefined
  /** Comes before `onDragEnd(null)` when a drag is cancelled rather than released. */
  onDragCancel?: ((element: HTMLElement, position: SortablePosition) => void) | undefined
  /** Given null if nothing moved. */
  onDragEnd?: ((move: Move | null) => void) | undefined
  onClick?: ((element: HTMLElement, position: SortablePosition) => void) | undefined
  /** The drag has rested on the middle of a tree item. */
  onExpand?: ((element: HTMLElement) => void) | undefined
  /** The same as the `getLabel` option. */
  getLabel?: ((element: HTMLElement) => string | null | undefined) | undefined
}

declare global {
  interface GlobalEventHandlersEventMap {
    /** Sent from the receiving list, after `onReorder`. */
    'dragline:reorder': CustomEvent<Move>
  }
}
