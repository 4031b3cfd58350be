import type { Cells, Kinds, PointerPosition, SharedConfig } from './shared.js'

export interface GridConfig extends Omit<SharedConfig, 'collision' | 'dropEdge' | 'droppableSelector'> {
  /** The children of the container that are widgets. Either this or `itemSelector` is required. */
  itemKind?: Kinds | undefined
  /** The same, as a CSS selector. */
  itemSelector?: string | undefined
  /** Leaves each widget's `grid-area`, and the order of the elements, for the host to render. @default false */
  controlled?: boolean | undefined
  /** Whether widgets rise into free cells. @default 'up' */
  compact?: 'up' | false | undefined
  /** A widget that is moved over most of another takes its place, and the other goes to the cells that were left. @default false */
  swap?: boolean | undefined
  /** Gives a widget's id, in place of its `data-id`. */
  getItemId?: ((element: HTMLElement) => string | number | null | undefined) | undefined
}

export interface LayoutEntry extends Cells {
  /** The widget's `data-id`, or null if it has none. */
  id: string | null
}

export type Layout = LayoutEntry[]

type StoredField = keyof Cells | 'minW' | 'minH' | 'width' | 'height'

/** An entry that `setLayout` takes. Unless it has `x` and `y`, any free place will do. A size is 1 by default. */
export type StoredEntry = { [Field in StoredField]?: number | string | null | undefined } & {
  id?: string | number | null | undefined
  /** react-grid-layout's name for `id`. */
  i?: string | undefined
}

export type StoredLayout = readonly StoredEntry[] | { children?: readonly StoredEntry[] | undefined }

/** What a drop did to the widget that was dragged. */
export interface LayoutChange {
  type: 'move' | 'resize'
  element: HTMLElement
  id: string | null
  from: Cells
  to: Cells
  /** How many columns the grid has now. */
  columns: number
}

export interface GridCallbacks {
  /** If it returns a promise, the new layout holds until that settles, and goes back if it rejects. */
  onLayout?: ((layout: Layout, change: LayoutChange) => unknown) | undefined
  canDrag?: ((element: HTMLElement, cells: Cells) => boolean) | undefined
  canDrop?: ((layout: Layout, change: LayoutChange) => boolean) | undefined
  onDragStart?: ((element: HTMLElement, cells: Cells) => void) | undefined
  onDragMove?: ((pointer: PointerPosition) => void) | undefined
  /** Comes before `onDragEnd(null)` when a drag is cancelled rather than released. */
  onDragCancel?: ((element: HTMLElement, cells: Cells) => void) | undefined
  /** Given null if nothing changed. */
  onDragEnd?: ((change: LayoutChange | null) => void) | undefined
  onClick?: ((element: HTMLElement, cells: Cells) => void) | undefined
  /** The same as the `getLabel` option. */
  getLabel?: ((element: HTMLElement) => string | null | undefined) | undefined
}
