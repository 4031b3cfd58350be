import * as rust from '#bindings'
import { Manager } from './manager.js'
import type { Container } from './types/shared.js'
import type {
  ApplyMoveOptions,
  Move,
  SortableCallbacks,
  SortableConfig,
  SortablePosition,
} from './types/sortable.js'
import { startEngine } from './wasm/engine.js'

/** Sorts elements marked with `data-kind`, within a list and between lists. */
export class SortableManager extends Manager<SortableConfig, HTMLElement, SortablePosition> {
  constructor(container: Container, config: SortableConfig, callbacks?: SortableCallbacks) {
    startEngine()
    super(new rust.SortableManager(container, config, callbacks))
  }
}

/**
 * Returns a new array with `move` made in it. Throws if the move does not fit.
 * Given the array's `list`, it makes that list's half of a move within a group. Options say how it holds a tree.
 */
export function applyMove<TItem>(
  data: readonly TItem[],
  move: Move,
  listOrOptions: Element | ApplyMoveOptions<TItem>,
): TItem[]
export function applyMove<TItem>(data: readonly TItem[], move: Move): TItem[]
/**
 * Returns a new record of arrays, keyed by each list's `data-id`, with `move` made in it.
 * Given the `container` of those lists, it makes their half of a move within a group.
 */
export function applyMove<TData extends { [Id in keyof TData]: readonly unknown[] }>(
  data: TData,
  move: Move,
  containerOrOptions: Element | ApplyMoveOptions<TData[keyof TData][number]>,
): TData
export function applyMove<TData extends { [Id in keyof TData]: readonly unknown[] }>(
  data: TData,
  move: Move,
): TData
export function applyMove(data: object, move: Move, scope?: object): object {
  startEngine()
  return rust.applyMove(data, move, scope)
}
