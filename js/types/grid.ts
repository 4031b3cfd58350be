import type { ExternalDrop } from './drag-drop.js'
import type { Cells, Kinds, PointerPosition, SharedConfig, TradeCallbacks, TradeConfig } from './shared.js'

export interface GridConfig extends Omit<SharedConfig, 'collision' | 'dropEdge'>, TradeConfig {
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

export interface LayoutEntry<TId = string | null> extends Cells {
  /** The widget's `data-id`, or null if it has none. */
  id: TId
}

export type Layout<TId = string | null> = LayoutEntry<TId>[]

/** What `useGrid` binds, besides the host's own fields. One with no `x` and `y` is given a place. */
export type GridEntry = { readonly id: string | number } & {
  readonly [Field in keyof Cells]?: number | null | undefined
}

type StoredField = keyof Cells | 'minW' | 'minH' | 'width' | 'height'

/** An entry that `setLayout` takes. Unless it has `x` and `y`, any free place will do. A size is 1 by default. */
export type StoredEntry = { [Field in StoredField]?: number | string | null | undefined } & {
  id?: string | number | null | undefined
  /** react-grid-layout's name for `id`. */
  i?: string | undefined
}

export type StoredLayout = readonly StoredEntry[] | { children?: readonly StoredEntry[] | undefined }

/** What a drop did to the widget that was dragged. */
export interface LayoutChange<TId = string | null> {
  type: 'move' | 'resize'
  element: HTMLElement
  id: TId
  from: Cells
  to: Cells
  /** How many columns the grid has now. */
  columns: number
}

interface Trade<TId> extends Omit<LayoutChange<TId>, 'type' | 'from' | 'to'> {
  copy: boolean
  /** What the giver's `getItemData` said. */
  data?: unknown
}

/** The same, in a grid that widgets come to and leave. In `canDrop`, a `target` is the plain target that would get the widget. */
export type TradeChange<TId = string | null> =
  | LayoutChange<TId>
  | (Trade<TId> & { type: 'add'; from: null; to: Cells })
  | (Trade<TId> & { type: 'remove'; from: Cells; to: null; target?: HTMLElement })

/** For widgets with no ids, `TId` is `string | null`. In a grid that trades, `TChange` is `TradeChange`. */
export interface GridCallbacks<TId = string, TChange = LayoutChange<TId>> extends TradeCallbacks<Cells> {
  /** If it returns a promise, the new layout holds until that settles, and goes back if it rejects. */
  onLayout?: ((layout: Layout<TId>, change: TChange) => unknown) | undefined
  /** Files, text or links were dropped on a cell from outside the page. `canDrop` is asked about an `'add'` with no element. */
  onExternalDrop?: ((cells: Cells, payload: ExternalDrop) => void) | undefined
  canDrag?: ((element: HTMLElement, cells: Cells) => boolean) | undefined
  canDrop?: ((layout: Layout<TId>, change: TChange) => boolean) | undefined
  onDragStart?: ((element: HTMLElement, cells: Cells) => void) | undefined
  onDragMove?: ((pointer: PointerPosition) => void) | undefined
  /** Comes before `onDragEnd(null)` when a drag is cancelled rather than released. */
  onDragCancel?: ((element: HTMLElement, cells: Cells) => void) | undefined
  /** Given null if nothing changed. */
  onDragEnd?: ((change: TChange | null) => void) | undefined
  onClick?: ((element: HTMLElement, cells: Cells) => void) | undefined
  /** The same as the `getLabel` option. */
  getLabel?: ((element: HTMLElement) => string | null | undefined) | undefined
}
