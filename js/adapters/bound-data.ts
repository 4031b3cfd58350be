// What every adapter's `useSortable` does with the host's data: make each move in it, and undo one that fails to save.

import { isArray } from '../data/entries.js'
import { pathTo } from '../data/nested-tree.js'
import type { Shape } from '../data/tree.js'
import { type Data, FOREIGN, ON_TRANSFERS, type Position, type Transfer } from '../data/types.js'
import { type Change, type Undo, undoOf } from '../data/undo.js'
import {
  type ApplyMoveOptions,
  applyMove,
  type Move,
  type SortableCallbacks,
  type SortableConfig,
  SortableManager,
  type SortableOptions,
} from '../index.js'
import { report } from '../report.js'
import { entryLookup } from './entry-lookup.js'
import { type Progress, progressOf, refuse, undoIfRejected } from './failed-save.js'
import { type Write, writeData } from './shared-state.js'

/** An array, or a record of arrays keyed by each list's `data-id`. */
export type Items<TData> = readonly unknown[] | { [Id in keyof TData]: readonly unknown[] }

export type ItemOf<TData> = TData extends readonly (infer TItem)[]
  ? TItem
  : TData[keyof TData] extends readonly (infer TItem)[]
    ? TItem
    : never

/** A bound list is always controlled. */
export interface BoundConfig<TItem = unknown> extends Omit<SortableOptions, 'controlled'> {
  /** As in `applyMove`: the property, or a function, that gives an entry's id. `false` goes by index. */
  key?: string | false | { id(entry: TItem): string | number | null | undefined }['id'] | undefined
  /** How the data holds a tree. */
  tree?:
    | (Pick<ApplyMoveOptions, 'children' | 'level'> & {
        /** In a flat tree, says which rows have descendants that are in the data but not rendered. */
        isCollapsed?(row: TItem): boolean
      })
    | undefined
}

export interface BoundCallbacks<TData> extends Omit<SortableCallbacks, 'onReorder'> {
  /** Called once `items`, the new data, has been set. If it returns a promise that rejects, the move is undone. */
  onReorder?: ((move: Move, items: TData) => unknown) | undefined
}

/**
 * How an adapter reads and sets its component's data.
 *
 * @internal
 */
export interface Binding<TData> {
  get(): TData
  set(items: TData): void
  container(): Element | null | undefined
  config(): BoundConfig
}

/**
 * The options that are the engine's.
 *
 * @internal
 */
export const engineConfig = ({
  tree: _tree,
  key: _key,
  ...config
}: BoundConfig): Omit<SortableOptions, 'controlled'> => config

/**
 * Returns the function that makes a controlled manager, which reads and writes the host's data.
 *
 * @internal
 */
export function boundSortable<TData extends Items<TData>>(
  get: () => TData,
  set: (items: TData) => void,
  config: () => BoundConfig,
  callbacks: BoundCallbacks<TData>,
): (container: Element, options: Omit<SortableOptions, 'controlled'>) => SortableManager {
  return (container, options) =>
    new SortableManager(
      container,
      { ...options, controlled: true } as SortableConfig,
      bindItems({ get, set, config, container: () => container }, callbacks),
    )
}

/**
 * The host's callbacks, with those that keep its data in step with the drags.
 *
 * @internal
 */
export function bindItems<TData extends Items<TData>>(
  binding: Binding<TData>,
  callbacks: BoundCallbacks<TData>,
): SortableCallbacks {
  const get = () => binding.get() as Data
  const write = (before: Data, after: Data, earlier: Write[]) =>
    writeData(
      { container: binding.container(), before, after, set: (data) => binding.set(data as TData) },
      earlier,
    )

  function onReorder(move: Move): unknown {
    const progress = progressOf(move)
    if (progress.isRefused) return undefined
    const [shape, sendsEntries] = [shapeOf(binding.config()), !callbacks.getItemData]
    let change: Change | undefined
    let undo: Undo | undefined
    try {
      change = makeMove(binding, move, sendsEntries, progress)
      // With nobody to reject the move, a long list is spared the work of preparing for that.
      if (change && (callbacks.onReorder || binding.config().group))
        undo = undoOf(move, change, shape, sendsEntries)
    } catch (error) {
      report(error)
      return refuse(move, error)
    }
    if (!change) return refuse(move, new Error('Dragline: the dragged entry has left the data'))
    if (!undo) return void write(change.before, change.after, progress.writes)

    const { prepare, apply } = undo
    undoIfRejected(move, {
      prepare: (returning) => prepare(get(), returning),
      apply: (returning, earlier) => write(get(), apply(get(), returning), earlier),
    })
    const items = write(change.before, change.after, progress.writes)
    return callbacks.onReorder?.(move, items as TData)
  }

  /** Every item of a selection is asked about in one go, so they share one reading of the page and the data. */
  let lookup: { data: Data; entryOf(position: Position): unknown } | undefined
  function getItemData(element: HTMLElement, position: Position): unknown {
    if (callbacks.getItemData) return callbacks.getItemData(element, position)
    if (lookup?.data !== get()) {
      lookup = { data: get(), entryOf: entryLookup(get(), shapeOf(binding.config())) }
      Promise.resolve().then(() => {
        lookup = undefined
      })
    }
    return lookup.entryOf(position)
  }

  const bound: SortableCallbacks = { onReorder, getItemData }
  // The engine looks each callback up as it calls it.
  return new Proxy(bound, {
    get: (_, name) => Reflect.get(Object.hasOwn(bound, name) ? bound : callbacks, name),
    ownKeys: () => Reflect.ownKeys(callbacks),
  })
}

const shapeOf = ({ tree, indent, key }: BoundConfig): Shape => ({
  ...tree,
  key,
  level: tree?.level ?? 'level',
  isFlat: Boolean(indent),
})

/** Makes one component's part of `move`. Returns nothing if it cannot be known which entries are meant. */
function makeMove(
  binding: Binding<unknown>,
  move: Move,
  sendsEntries: boolean,
  { received }: Progress,
): Change | undefined {
  const [config, container, before] = [binding.config(), binding.container(), binding.get() as Data]
  const hasLists = config.listKind || config.listSelector
  const owns = ({ list, [FOREIGN]: isForeign }: Position) =>
    !isForeign && (!config.group || list === container || Boolean(hasLists && container?.contains(list)))
  const topListOf = (position: Position) => pathTo(position, shapeOf(config)).find(owns)?.list
  const tops = new Set([move.to, ...move.items].filter(owns).map(topListOf))
  const list = (config.group && (isArray(before) ? tops.size === 1 && [...tops][0] : container)) || undefined

  let transfers: Transfer[] = []
  const options = {
    ...shapeOf(config),
    list,
    [ON_TRANSFERS](made: Transfer[]) {
      transfers = made
    },
  }
  const after = applyMove(before as unknown[], move, options)
  if (transfers.length === 0) return undefined

  const rows: Position[] = [...move.items, ...(move.swapped ?? [])]
  const own = rows.filter(owns)
  const ownSet = new Set(own)
  const taken = transfers.filter(({ position }) => ownSet.has(position))
  const heads = new Map(taken.filter(({ depth }) => !depth).map(({ position, entry }) => [position, entry]))
  const isShared = !owns(move.to) || own.length < rows.length
  // Another component would add an entry that this one has not given up.
  if (isShared && own.some((row) => !row.depth && !heads.has(row))) return undefined
  if (sendsEntries) {
    // What arrives elsewhere must be the very entry that leaves here, with any edit made during the drag.
    const byPosition = taken.length === own.length && !move.swapped
    for (const [nth, row] of own.entries()) {
      const entry = heads.has(row) ? heads.get(row) : byPosition ? taken[nth]?.entry : row.data
      if (received.has(row) && entry !== row.data) return undefined
      row.data = entry
    }
  }
  for (const { position, to } of transfers) if (to && !ownSet.has(position)) received.add(position)
  return { before, after, transfers }
}
