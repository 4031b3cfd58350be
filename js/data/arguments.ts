import type { Move } from '../types/sortable.js'
import { fieldOf, isArray, isObject } from './entries.js'
import { check } from './errors.js'
import type { Options } from './types.js'

/** Checks the arguments of `applyMove`, and returns the third as options. */
export function readArguments(data: unknown, move: Move, given: unknown): Partial<Options> {
  check(
    isArray(move?.items) && move.items[0] && isObject(move.to),
    'move',
    'the move given to onReorder',
    move,
  )
  // `reduce(applyMove)` passes an index here.
  check(given === undefined || isObject(given) || typeof given === 'number', 'list', 'an element', given)
  check(isObject(data), 'data', 'an array or a record of arrays', data)
  return fieldOf(given, 'getAttribute') ? { list: given as Element } : { ...(given as object) }
}

/** Checks each option's type, and fills in the defaults. */
export function readOptions(options: Partial<Options>): Options {
  for (const [name, expected, types] of [
    ['list', 'an element', 'object'],
    ['children', 'a string', 'string'],
    ['level', 'a string', 'string'],
    ['isCollapsed', 'a function', 'function'],
    ['key', 'a property name, a function or false', 'string function'],
  ] as const) {
    const value = options[name]
    check(
      value == null || types.includes(typeof value) || (name === 'key' && value === false),
      name,
      expected,
      value,
    )
  }
  return { ...options, level: options.level ?? 'level', list: options.list ?? undefined }
}
