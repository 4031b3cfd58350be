// What every adapter's `useGrid` does with the host's entries.

import { cellsOf } from '../data/cells.js'
import {
  type GridCallbacks,
  type GridConfig,
  type GridEntry,
  GridManager,
  type Layout,
  type TradeChange,
} from '../index.js'
import { bindEntries, byId, type Entry, type EntryBinding, type Place, withPlaces } from './bound-entries.js'

/** A bound grid is always controlled. */
export type BoundGridConfig = Omit<GridConfig, 'controlled'>

export interface BoundGridCallbacks<TEntry>
  extends Omit<GridCallbacks<string, TradeChange<string>>, 'onLayout'> {
  /** Called once `entries`, the new data, has been set. If it returns a promise that rejects, the drop is undone. */
  onLayout?: ((layout: Layout<string>, change: TradeChange<string>, entries: TEntry[]) => unknown) | undefined
}

/** The engine calls this whenever it has fitted a controlled grid. */
const FITTED = Symbol.for('dragline.fitted')
const CELLS = ['x', 'y', 'w', 'h']

/** For each container, the entries from before a drop at too few columns for them, and that number of columns. */
const wideLayouts = new WeakMap<Element, { entries: readonly GridEntry[]; columns: number }>()

const columnsOf = new WeakMap<Element, number>()

const overflows = (entries: readonly GridEntry[], columns: number) =>
  entries.map(cellsOf).some(({ corner, w }) => (corner?.x ?? 0) + w > columns)

/** The entries are put in reading order too, which is that of the Tab key. */
function place<TEntry extends Entry>(
  entries: readonly TEntry[],
  places: readonly (Entry | Place)[],
): TEntry[] {
  const ranks = new Map([...byId(places).keys()].map((id, rank) => [id, rank]))
  const rankOf = ({ id }: Entry) => ranks.get(`${id}`) ?? ranks.size
  return withPlaces(entries, places, CELLS).sort((a, b) => rankOf(a) - rankOf(b))
}

/**
 * The host's callbacks, with those that keep its entries in step with the grid.
 *
 * @internal
 */
export function bindGrid<TEntry extends GridEntry>(
  binding: EntryBinding<TEntry>,
  callbacks: BoundGridCallbacks<TEntry>,
): GridCallbacks {
  function placeAndRemember(entries: readonly TEntry[], places: readonly (Entry | Place)[]): TEntry[] {
    const container = binding.container()
    const columnsNow = (container && columnsOf.get(container)) ?? Infinity
    if (container && !wideLayouts.has(container) && overflows(binding.get(), columnsNow)) {
      wideLayouts.set(container, { entries: binding.get(), columns: columnsNow })
    }
    return place(entries, places)
  }

  /** `rendered` is where the page's CSS has the widgets, and `shown` is where they fit. */
  function onFitted(rendered: Layout, shown: Layout, columns: number): void {
    const [entries, container] = [binding.get(), binding.container() as Element]
    const wide = wideLayouts.get(container)
    if (wide && wide.columns !== columns) {
      wideLayouts.delete(container)
      binding.set(place(entries, wide.entries))
      return
    }
    // What fits only for now, in too few columns or under a filter, would spoil the layout that the host stores.
    const inPage = byId(rendered)
    const isRendered = (entry: TEntry) => {
      const [cells, { corner }] = [inPage.get(`${entry.id}`), cellsOf(entry)]
      return cells && (!corner || (cells.x === corner.x && cells.y === corner.y))
    }
    const isCurrent = entries.length === rendered.length && entries.every(isRendered)
    const hasChanged = withPlaces(entries, shown, CELLS).some((entry, nth) => entry !== entries[nth])
    if (isCurrent && hasChanged && !overflows(entries, columns)) binding.set(place(entries, shown))
  }

  /** A trade outlasts later saves of these entries, and those must stand. */
  const placesToRestore = (
    current: readonly TEntry[],
    before: readonly TEntry[],
    after: readonly TEntry[],
  ) =>
    before.length === after.length ||
    placeAndRemember(current, after).every((entry) => current.includes(entry))
      ? before
      : []

  return bindEntries(
    binding,
    callbacks,
    { onDrop: 'onLayout', place: placeAndRemember, placesToRestore },
    {
      [FITTED](...fit: Parameters<typeof onFitted>) {
        const container = binding.container()
        if (!container) return
        columnsOf.set(container, fit[2])
        // The engine may be in the middle of a framework's render.
        Promise.resolve().then(() => onFitted(...fit))
      },
    },
  )
}

/**
 * Returns the function that makes a controlled manager, which reads and writes the host's entries.
 *
 * @internal
 */
export function boundGrid<TEntry extends GridEntry>(
  get: () => readonly TEntry[],
  set: (entries: TEntry[]) => void,
  config: () => BoundGridConfig,
  callbacks: BoundGridCallbacks<TEntry>,
): (container: Element, options: BoundGridConfig) => GridManager {
  return (container, options) =>
    new GridManager(
      container,
      { ...options, controlled: true },
      bindGrid({ get, set, config, container: () => container }, callbacks),
    )
}
