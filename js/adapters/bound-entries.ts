// What `useGrid` and `useCanvas` do with the host's entries: write each drop's places into them, and undo one that fails to save.

import { fieldOf, isObject, withField } from '../data/entries.js'
import type { Data, Position } from '../data/types.js'
import { report } from '../report.js'
import { progressOf, refuse, undoIfRejected } from './failed-save.js'
import { type Write, writeData } from './shared-state.js'

export interface Entry {
  readonly id: string | number
}

/** A widget's cells or an item's box, with its id. */
export interface Place {
  id: string | null
}

/** @internal */
export interface Change {
  type: string
  id: string | null
  from: unknown
  to: unknown
  data?: unknown
}

type GetItemId = ((element: HTMLElement) => string | number | null | undefined) | undefined

/**
 * How an adapter reads and sets its component's entries.
 *
 * @internal
 */
export interface EntryBinding<TEntry> {
  get(): readonly TEntry[]
  set(entries: TEntry[]): void
  container(): Element | null | undefined
  config(): { getItemId?: GetItemId }
}

/** @internal */
export const byId = <T extends Entry | Place>(all: readonly T[]): Map<string, T> =>
  new Map(all.map((each) => [`${each.id}`, each]))

/**
 * The `entries`, each with the `fields` of its place. One that has them already is not copied.
 *
 * @internal
 */
export function withPlaces<TEntry extends Entry>(
  entries: readonly TEntry[],
  places: readonly (Entry | Place)[],
  fields: string[],
): TEntry[] {
  const known = byId(places)
  return entries.map((entry) => {
    const place = known.get(`${entry.id}`)
    const changed = place ? fields.filter((name) => fieldOf(place, name) !== fieldOf(entry, name)) : []
    let copy = entry
    for (const name of changed) {
      const value = fieldOf(place, name)
      copy = withField(copy, name, value) as TEntry
      // An undo takes away a field that the drop has added.
      if (value === undefined) Reflect.deleteProperty(copy, name)
    }
    return copy
  })
}

/** @internal */
export interface Kind<TEntry> {
  /** The callback that a drop calls. */
  onDrop: string
  /** The entries after a drop gave these `places`. With no `change`, the places are being restored. */
  place(entries: readonly TEntry[], places: readonly (Entry | Place)[], change?: Change): TEntry[]
  /** The places that go back when a drop fails to save, given the entries now, before the drop and after it. */
  placesToRestore(
    current: readonly TEntry[],
    before: readonly TEntry[],
    after: readonly TEntry[],
  ): readonly Entry[]
}

/**
 * The host's `callbacks`, with those that keep its entries in step with the drags, and any `more` of the adapter's own.
 *
 * @internal
 */
export function bindEntries<TEntry extends Entry>(
  binding: EntryBinding<TEntry>,
  callbacks: { getItemId?: GetItemId },
  { onDrop, place, placesToRestore }: Kind<TEntry>,
  more?: object,
): object {
  const write = (before: readonly TEntry[], after: TEntry[], earlier: Write[]) =>
    writeData(
      { container: binding.container(), before, after, set: (data: Data) => binding.set(data as TEntry[]) },
      earlier,
    )

  function drop(places: Place[], change: Change): unknown {
    const [before, progress] = [binding.get(), progressOf(change)]
    if (progress.isRefused) return undefined
    if (
      change.type !== 'add' &&
      (change.id === null || (before.length > 0 && before.every(({ id }) => id == null)))
    ) {
      const error = new Error('Dragline: each entry needs an id, and its element needs that as its data-id')
      report(error)
      return refuse(change, error)
    }
    const added = change.type === 'add' ? (newEntry(change) as TEntry) : undefined
    const removed = change.type === 'remove' ? byId(before).get(`${change.id}`) : undefined
    if (change.type === 'remove' && !removed)
      return refuse(change, new Error('Dragline: the dragged entry has left the data'))
    if (added && byId(before).has(`${added.id}`))
      return refuse(change, new Error(`Dragline: the data has the id "${added.id}" already`))
    const placed = added
      ? places.map((each) => (each.id === change.id ? { ...each, id: added.id } : each))
      : places
    const after = place(
      [...before.filter((entry) => entry !== removed), ...(added ? [added] : [])],
      placed,
      change,
    )

    undoIfRejected(change, {
      prepare(returning) {
        // An entry that has gone on from here must not come back to where it was as well.
        if (added && !byId(binding.get()).has(`${added.id}`)) returning.set({} as Position, null)
      },
      apply(_, earlier) {
        const current = binding.get()
        const entries = current.filter(({ id }) => id !== added?.id)
        if (removed && !byId(current).has(`${removed.id}`))
          entries.splice(before.indexOf(removed), 0, removed)
        const places = placesToRestore(current, before, after)
        write(current, places.length > 0 ? place(entries, places) : entries, earlier)
      },
    })
    const entries = write(before, after, progress.writes)
    return (fieldOf(callbacks, onDrop) as ((...all: unknown[]) => unknown) | undefined)?.call(
      callbacks,
      places,
      change,
      entries,
    )
  }

  function getItemData(element: HTMLElement): unknown {
    const id =
      (binding.config().getItemId ?? callbacks.getItemId)?.(element) ?? element.getAttribute('data-id')
    return binding.get().find((entry) => `${entry.id}` === `${id}`)
  }

  const bound = { [onDrop]: drop, ...more }
  // The engine looks each callback up as it calls it.
  return new Proxy(bound, {
    get: (_, name) =>
      Reflect.get(bound, name) ??
      Reflect.get(callbacks, name) ??
      (name === 'getItemData' ? getItemData : undefined),
    ownKeys: () => Reflect.ownKeys(callbacks),
  })
}

/** The entry for an item that arrives. An id that is a number stays one. */
function newEntry({ id, data }: Change): Entry {
  const own = fieldOf(data, 'id') ?? (isObject(data) ? undefined : data)
  const isOwn = own != null && (id === null || `${own}` === id)
  return {
    ...(isObject(data) && data),
    id: isOwn ? (own as string) : (id ?? Math.random().toString(36).slice(2)),
  }
}
