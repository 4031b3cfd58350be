import type { ExternalDrop } from './drag-drop.js'
import type { Kinds, PointerPosition, SharedConfig } from './shared.js'

export interface SortableConfig extends SortableOptions {
  itemKind: Kinds
}

/** The config for items that are found by a selector. */
export interface SortableSelectorConfig extends SortableOptions {
  itemSelector: string
}

/** Every option of a sort. A config has these, with an `itemKind` or an `itemSelector`. */
export interface SortableOptions extends SharedConfig {
  /** What moves. */
  itemKind?: Kinds | undefined
  /** What moves, as a CSS selector, for markup that cannot have a `data-kind`. */
  itemSelector?: string | undefined
  /** What holds items. Without it, the container is the one list. */
  listKind?: Kinds | undefined
  /** What holds items, as a CSS selector. */
  listSelector?: string | undefined
  /** Plain targets anywhere in the page, such as a bin. A drop on one calls `onDropOn`. */
  droppableKind?: Kinds | undefined
  /** While this key is held, a drop copies. */
  copyKey?: 'Alt' | 'Control' | 'Meta' | 'Shift' | undefined
  /** The siblings that belong to an item and move with it, such as a table's detail row. */
  getCompanions?: ((element: HTMLElement) => Iterable<Element> | Element | null | undefined) | undefined
  /** Neighbours slide aside, or a line marks the place. Trees always show a line. @default 'gap' */
  feedback?: 'gap' | 'line' | undefined
  /** Leaves the list's nodes alone, for the host to render. @default false */
  controlled?: boolean | undefined
  /** Managers of one group trade items, wherever their containers are. All must agree on `controlled`. */
  group?: string | undefined
  /** The item and the one that it is dropped on change places. @default false */
  swap?: boolean | undefined
  /** Makes each list a flat tree of rows with `aria-level`, at this many pixels a level. */
  indent?: number | undefined
  /** Covers the gap with a `[data-drop-placeholder]` box. @default false */
  placeholder?: boolean | undefined
  /** Gives an item's id, in place of its `data-id`. */
  getItemId?: ((element: HTMLElement) => string | number | null | undefined) | undefined
}

export interface SortablePosition {
  list: HTMLElement
  index: number
}

/** An item, and where it stands before the drop. */
export interface SortableItem extends SortablePosition {
  element: HTMLElement
  /** What `getItemData` gave, if its manager has that. */
  data?: unknown
  /** In a flat tree, its `aria-level`. */
  level?: number
  /** In a flat tree, how many levels it is below the row that takes it along; 0 for that row. */
  depth?: number
}

/** A move as plain data, ready for a server. An id is null where there is no such row or list, or it has no id. */
export interface MoveIds {
  /** The moved items. */
  items: (string | null)[]
  /** The list that the picked-up item left. */
  from: string | null
  /** The list that the items joined. */
  list: string | null
  /** The item that they now come after. */
  after: string | null
  /** The item that they now come before. */
  before: string | null
  /** The tree item that they are now children of. */
  parent: string | null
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
    /** The level there, counted from 1. It is enumerable only in a flat tree. */
    readonly level?: number
    /** The tree item that the items become children of; null at the top. It is enumerable only in a flat tree. */
    readonly parent?: HTMLElement | null
  }
  /** Every moved item, in document order. */
  items: SortableItem[]
  /** Whether the items come from a palette, and stay there too. */
  copy: boolean
  /** With `swap`, the item that each of `items` changes places with. */
  swapped?: SortableItem[]
  /** The `data-locked` items in the lists of the move, if there are any. */
  locked?: SortablePosition[]
  /** Only for `canDrop`: the item that a drop would be combined with. */
  onto?: SortableItem
  /** Only for `canDrop`: the plain target that the drop would be on. */
  target?: HTMLElement
  /** The move by ids. It is not enumerable. Every move from a manager has it, and one written for a test need not. */
  readonly ids?: MoveIds
}

/** How `applyMove` finds its way in the data. */
export interface ApplyMoveOptions<TItem = never> {
  /**
   * The property, or a function, that gives the id which an entry's row has in the page. `false` goes by index.
   * By default it is `id` where the rows' ids are those of the entries.
   */
  key?: string | ((entry: TItem) => string | number | null | undefined) | false | undefined
  /** The key of a node's array of children, in a nested tree. */
  children?: string | undefined
  /** The key of a row's level, in a flat tree. @default 'level' */
  level?: string | undefined
  /** In a flat tree, says which rows have descendants that are in the data but not rendered. */
  isCollapsed?: ((row: TItem) => boolean) | undefined
  /** The list or container that the data is for, to make only its half of a move within a group. */
  list?: Element | undefined
}

export interface SortableCallbacks {
  /** If it returns a promise, the new order holds until that settles, and goes back if it rejects. */
  onReorder?: ((move: Move) => unknown) | undefined
  canDrag?: ((element: HTMLElement, position: SortablePosition) => boolean) | undefined
  /** Asked as the drag begins, and again at the drop. The answer is the item's `data` in a move. */
  getItemData?: ((element: HTMLElement, position: SortablePosition) => unknown) | undefined
  canDrop?: ((move: Move) => boolean) | undefined
  onDragStart?: ((element: HTMLElement, position: SortablePosition, item: HTMLElement) => void) | undefined
  /** `hoveredElement` is the list, or the item that the drop would go inside or on. */
  onDragMove?: ((pointer: PointerPosition, hoveredElement: HTMLElement | null) => void) | undefined
  /** Comes before `onDragEnd(null)` when a drag is cancelled rather than released. */
  onDragCancel?: ((element: HTMLElement, position: SortablePosition) => void) | undefined
  /** Given null if nothing moved. */
  onDragEnd?: ((move: Move | null) => void) | undefined
  onClick?: ((element: HTMLElement, position: SortablePosition) => void) | undefined
  /** The items were released over no list. Nothing is removed unless you remove it. */
  onDropOutside?:
    | ((element: HTMLElement, position: SortablePosition, items: SortableItem[]) => void)
    | undefined
  /** Turns on dropping on the middle half of another item. Nothing moves. */
  onCombine?: ((items: SortableItem[], target: SortableItem) => void) | undefined
  /** The items were released on a plain target. Nothing moves. `isCopy` is given if they are copies. */
  onDropOn?: ((target: HTMLElement, items: SortableItem[], isCopy?: true) => void) | undefined
  /** Files, text or links were dropped from outside the page. `canDrop` is asked with no items and a null `from`. */
  onExternalDrop?: ((position: Move['to'], drop: ExternalDrop) => void) | undefined
  /** The same as the `getCompanions` option. */
  getCompanions?: SortableConfig['getCompanions']
  /** The drag has rested where a drop would go inside a tree item. */
  onExpand?: ((element: HTMLElement) => void) | undefined
  /** The same as the `getItemId` option. */
  getItemId?: SortableConfig['getItemId']
  /** The same as the `getLabel` option. */
  getLabel?: ((element: HTMLElement) => string | null | undefined) | undefined
}

declare global {
  interface GlobalEventHandlersEventMap {
    /** Sent from the receiving list, after `onReorder`. */
    'dragline:reorder': CustomEvent<Move>
  }
}
