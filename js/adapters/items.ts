import {
  applyMove,
  type Move,
  type SortableCallbacks,
  type SortableConfig,
  SortableManager,
} from '../index.js'
import { undoIfRejected } from './rejection.js'
import { report } from './runner.js'

/** An array, or a record of arrays keyed by each list's `data-id`. */
export type Items<TData> = readonly unknown[] | { [Id in keyof TData]: readonly unknown[] }

/** A bound list is always controlled. */
export type BoundConfig = Omit<SortableConfig, 'controlled'>

export interface BoundCallbacks<TData> extends Omit<SortableCallbacks, 'onReorder'> {
  /** Called once `items`, the new data, has been set. If it returns a promise that rejects, the move is undone. */
  onReorder?: ((move: Move, items: TData) => unknown) | undefined
}

/** @internal */
export interface Binding<TData> {
  get(): TData
  set(items: TData): void
  container(): Element | null | undefined
  config(): BoundConfig
}

type Lists = readonly unknown[] | Readonly<Record<string, readonly unknown[]>>
type MovedItem = Move['items'][number]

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
): (container: Element, options: BoundConfig) => SortableManager {
  return (container, options) =>
    new SortableManager(
      container,
      { ...options, controlled: true },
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
  const get = () => binding.get() as Lists
  const set = (lists: Lists) => binding.set(lists as TData)

  function onReorder(move: Move): unknown {
    const before = get()
    const own = ownLists(binding, move)
    let after: Lists
    try {
      // An item may have been edited since it was picked up.
      for (const item of callbacks.getItemData ? [] : move.items) {
        if (own.includes(item.list)) item.data = arrayOf(before, item.list)[item.index]
      }
      after = applyOwnHalf(binding, before, move, own)
    } catch (error) {
      // Rejecting has the other managers of the group take their halves back.
      report(error)
      return Promise.reject(error)
    }

    const undo = inverseOf(move, own, before, after)
    const answers = undoIfRejected(move, (missing) => set(undo(get(), missing)))
    set(after)
    answers.push(callbacks.onReorder?.(move, after as TData))
    return answers.at(-1)
  }

  const bound: SortableCallbacks = {
    onReorder,
    getItemData: (element, position) =>
      callbacks.getItemData
        ? callbacks.getItemData(element, position)
        : arrayOf(get(), position.list)[position.index],
  }
  // The engine looks each callback up as it calls it.
  return new Proxy(bound, {
    get: (_, name) => Reflect.get(Object.hasOwn(bound, name) ? bound : callbacks, name),
  })
}

/** The lists of `move` whose items are in this binding's data. */
function ownLists(binding: Binding<unknown>, move: Move): HTMLElement[] {
  const { group, listKind } = binding.config()
  const container = binding.container()
  const lists = [...new Set([move.to, ...move.items].map(({ list }) => list))]
  if (!group) return lists
  return lists.filter((list) => (listKind ? container?.contains(list) : list === container))
}

function applyOwnHalf(binding: Binding<unknown>, lists: Lists, move: Move, own: HTMLElement[]): Lists {
  const scope = isArray(lists) ? own.length === 1 && own[0] : binding.container()
  return scope && binding.config().group
    ? applyMove(lists as unknown[], move, scope)
    : applyMove(lists as unknown[], move)
}

/**
 * Takes this binding's half of `move` back out of data that may have changed since. An item that is no longer in the
 * list where it was put is added to `missing`, and no list gets it back.
 */
function inverseOf(move: Move, own: HTMLElement[], before: Lists, after: Lists) {
  const { to, items, copy } = move
  const arrived = own.includes(to.list)
    ? arrayOf(after, to.list).slice(to.index, to.index + items.length)
    : []
  const left = items
    .filter(({ list }) => !copy && own.includes(list))
    .map((item) => ({ item, value: arrayOf(before, item.list)[item.index] }))
    .sort((one, other) => one.item.index - other.item.index)

  return (current: Lists, missing: Set<MovedItem>): Lists => {
    let lists = current
    const taken = new Map<MovedItem, unknown>()
    for (const [nth, item] of items.slice(0, arrived.length).entries()) {
      const array = arrayOf(lists, to.list)
      const isIt = (value: unknown) => identity(value) === identity(arrived[nth])
      const index = isIt(array[to.index]) ? to.index : array.findIndex(isIt)
      if (index < 0) missing.add(item)
      else {
        taken.set(item, array[index])
        lists = spliced(lists, to.list, index, 1)
      }
    }
    for (const { item, value } of left) {
      if (!missing.has(item)) lists = spliced(lists, item.list, item.index, 0, taken.get(item) ?? value)
    }
    return lists
  }
}

/** An edit, such as marking an item as being saved, often replaces the object and keeps its `id`. */
const identity = (value: unknown): unknown => (value as { id?: unknown } | null | undefined)?.id ?? value

const isArray: (lists: Lists) => lists is readonly unknown[] = Array.isArray

const idOf = (list: Element): string => list.getAttribute('data-id') ?? ''

const arrayOf = (lists: Lists, list: Element): readonly unknown[] =>
  isArray(lists) ? lists : (lists[idOf(list)] ?? [])

function spliced(lists: Lists, list: Element, index: number, count: number, ...values: unknown[]): Lists {
  const array = [...arrayOf(lists, list)]
  array.splice(index, count, ...values)
  return isArray(lists) ? array : { ...lists, [idOf(list)]: array }
}
