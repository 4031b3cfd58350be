// Reading and copying the host's entries, which may be of any type.

import type { Options } from './types.js'

export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

export const fieldOf = (entry: unknown, name: string): unknown =>
  (entry as Record<string, unknown> | null | undefined)?.[name]

/** A copy of `entry` with one field changed. It keeps its class, and so its methods. */
export const withField = (entry: unknown, name: string, value: unknown): unknown =>
  Object.setPrototypeOf({ ...(entry as object), [name]: value }, Object.getPrototypeOf(entry))

/** An entry's id, as a row would have it. With no `key`, a string or a number is its own id. */
export function idOf(entry: unknown, key: Options['key']): string | undefined {
  const id =
    typeof key === 'function' ? key(entry) : key || isObject(entry) ? fieldOf(entry, key || 'id') : entry
  // Plain objects all have the same text, so they tell nothing apart.
  return id?.toString === Object.prototype.toString ? undefined : id?.toString?.()
}

/**
 * Puts each of `placed` at its index, and fills the other indexes with `others` in order.
 * An index that the result does not reach counts as the end.
 */
export function merge<T>(placed: T[], others: readonly T[]): T[] {
  let index = 0
  for (const other of others) {
    while (index in placed) index++
    placed[index] = other
  }
  // This closes the holes in a sparse array.
  return Object.values(placed)
}

/** Remembers what `compute` gave for each argument. */
export function memoize<TArgument, TResult>(
  compute: (argument: TArgument) => TResult,
): (argument: TArgument) => TResult {
  const results = new Map<TArgument, TResult>()
  return (argument) => {
    if (!results.has(argument)) results.set(argument, compute(argument))
    return results.get(argument) as TResult
  }
}
