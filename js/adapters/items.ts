import {
  type ApplyMoveOptions,
  applyMove,
  type Move,
  type SortableCallbacks,
  type SortableConfig,
  SortableManager,
  type SortablePosition,
} from '../index.js'
import type { Kinds } from '../types/shared.js'
import { inverseOf } from './inverse.js'
import type { Half } from './rehearsal.js'
import { undoIfRejected } from './rejection.js'
import { report } from './runner.js'
import { isArray, type Lists, type Path, type Shape, valueAt } from './shape.js'

/** An array, or a record of arrays keyed by each list's `data-id`. */
export type Items<TData> = readonly unknown[] | { [Id in keyof TData]: readonly unknown[] }

export type ItemOf<TData> = TData extends readonly (infer TItem)[]
  ? TItem
  : TData[keyof TData] extends readonly (infer TItem)[]
    ? TItem
    : never

/** A bound list is always controlled. */
export interface BoundConfig<TItem = unknown> extends Omit<SortableConfig, 'controlled'> {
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

/** @internal */
export interface Binding<TData> {
  get(): TData
  set(items: TData): void
  container(): Element | null | undefined
  config(): BoundConfig
}

/** The engine gives each position in a move that of the tree item around it. */
const OUTER = Symbol.for('dragline.outer')

/**
 * The options that are the engine's.
 *
 * @internal
 */
export const engineConfig = ({ tree: _, ...config }: BoundConfig): Omit<SortableConfig, 'controlled'> =>
  config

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
): (container: Element, options: Omit<SortableConfig, 'controlled'>) => SortableManager {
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
  const set = (lists: Lists): undefined => void binding.set(lists as TData)

  function onReorder(move: Move): unknown {
    const [before, half] = [get(), halfOf(binding, move, !callbacks.getItemData)]
    let after: Lists
    try {
      // An item may have been edited since it was picked up.
      for (const item of half.sendsItself ? move.items.filter(half.has) : []) {
        item.data = half.valueAt(before, item, half.shape)
      }
      after = half.apply(before, move, half.shape)
    } catch (error) {
      // Rejecting has the other managers of the group take their halves back.
      report(error)
      return Promise.reject(error)
    }
    // With nobody to reject the move, a long list is spared the work of preparing for that.
    if (!callbacks.onReorder && !binding.config().group) return set(after)

    const inverse = inverseOf(move, before, half)
    const isTree = half.shape.isFlat || half.shape.children
    const answers = undoIfRejected(move, {
      tree: isTree ? binding.container() : null,
      survey: (returns) => inverse.survey(get(), returns),
      revert: (returns) => set(inverse.revert(get(), returns)),
    })
    set(after)
    answers.push(callbacks.onReorder?.(move, after as TData))
    return answers.at(-1)
  }

  const bound: SortableCallbacks = {
    onReorder,
    getItemData(element, position) {
      if (callbacks.getItemData) return callbacks.getItemData(element, position)
      const path = pathTo(binding, position, (inner) => holderInPage(binding, inner.list))
      return valueAt(get(), path, shapeOf(binding.config()))
    },
  }
  // The engine looks each callback up as it calls it.
  return new Proxy(bound, {
    get: (_, name) => Reflect.get(Object.hasOwn(bound, name) ? bound : callbacks, name),
    ownKeys: () => Reflect.ownKeys(callbacks),
  })
}

const shapeOf = ({ tree, indent }: BoundConfig): Shape => ({
  ...tree,
  level: tree?.level ?? 'level',
  isFlat: Boolean(indent),
})

function halfOf(binding: Binding<unknown>, move: Move, sendsItself: boolean): Half {
  const [config, container] = [binding.config(), binding.container()]
  const pathOf = (position: SortablePosition) =>
    pathTo(binding, position, (inner) => Reflect.get(inner, OUTER))
  const has = ({ list }: SortablePosition) =>
    !config.group || list === container || Boolean(config.listKind && container?.contains(list))
  const tops = new Set([move.to, ...move.items].filter(has).map((position) => pathOf(position)[0].list))
  return {
    shape: shapeOf(config),
    sendsItself,
    has,
    valueAt: (lists, position, shape) => valueAt(lists, pathOf(position), shape),
    apply(lists, move, { isFlat: _, ...options }) {
      const scope = isArray(lists) ? tops.size === 1 && [...tops][0] : container
      return applyMove(lists as unknown[], move, { ...options, list: (config.group && scope) || undefined })
    },
  }
}

function pathTo(
  binding: Binding<unknown>,
  position: SortablePosition,
  holderOf: (inner: SortablePosition) => SortablePosition | undefined,
): Path {
  const holder = binding.config().tree?.children && holderOf(position)
  const isOwn = holder && binding.container()?.contains(holder.list)
  return isOwn ? [...pathTo(binding, holder, holderOf), position] : [position]
}

/** The position of the item that `list` is in, for when there is no move yet to tell it. */
function holderInPage(binding: Binding<unknown>, list: Element): SortablePosition | undefined {
  const { itemKind, listKind = [] } = binding.config()
  const selector = (kinds: Kinds) =>
    `:is(${[kinds].flat().map((kind) => `[data-kind="${CSS.escape(kind)}"]`)})`
  const listOf = (item: Element | null) => item?.parentElement?.closest<HTMLElement>(selector(listKind))
  const holder = list.closest(selector(itemKind))
  const outer = listOf(holder)
  if (!holder || !outer) return undefined
  const siblings = [...outer.querySelectorAll(selector(itemKind))].filter((item) => listOf(item) === outer)
  return { list: outer, index: Number(holder.getAttribute('data-index') ?? siblings.indexOf(holder)) }
}
