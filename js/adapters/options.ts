// Tells which options have changed, for hosts that build their config anew on each render or edit it in place.

type Fields = Record<string, unknown>

/**
 * A config, with a copy of its values that later edits do not reach.
 *
 * @internal
 */
export interface Options<TConfig> {
  config: TConfig
  values: Fields
}

/** No option is deeper than `preview.anchor.x`. The limit also ends the reading of an object that contains itself. */
const DEEPEST = 3

/**
 * Reads every value in `config`, so a reactive framework that calls this tracks them all.
 *
 * @internal
 */
export function readOptions<TConfig extends object>(given: TConfig): Options<TConfig> {
  const config = { ...given }
  return { config, values: copyOf(config, DEEPEST) as Fields }
}

/**
 * The names of the options that differ by value, or have come or gone.
 *
 * @internal
 */
export const changedNames = (before: Fields, after: Fields): string[] =>
  Object.keys({ ...before, ...after }).filter((name) => !isSame(before[name], after[name], DEEPEST - 1))

/**
 * The options `names` of the `latest` config, for the engine. Their functions call whichever are the latest by then.
 *
 * @internal
 */
export function liveOptions(latest: () => object | undefined, names: string[]): object {
  const fields = latest as () => Fields | undefined
  function live(owner: () => Fields | undefined, name: string): unknown {
    const value = owner()?.[name]
    if (typeof value !== 'function') return value
    return (...args: unknown[]) => {
      const now = owner()?.[name]
      return (typeof now === 'function' ? now : value).apply(owner(), args)
    }
  }
  return fieldsFrom(names, (name) => {
    const section = () => fields()?.[name] as Fields | undefined
    const value = section()
    const hasFunctions = isPlain(value) && Object.values(value).some((inner) => typeof inner === 'function')
    return hasFunctions ? fieldsFrom(Object.keys(value), (inner) => live(section, inner)) : live(fields, name)
  })
}

const fieldsFrom = (names: string[], valueFor: (name: string) => unknown): Fields =>
  Object.fromEntries(names.map((name) => [name, valueFor(name)]))

/** An object literal, from this window or another. */
const isPlain = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

function copyOf(value: unknown, depth: number): unknown {
  // An inline function is a new object on each render, but has the same text.
  if (typeof value === 'function') return String(value)
  if (depth === 0) return value
  // A `DOMRect` is new each time that it is measured.
  const rectangle = value as Partial<DOMRectReadOnly> | null | undefined
  const data: unknown = typeof rectangle?.toJSON === 'function' ? rectangle.toJSON() : value
  if (!isPlain(data) && !Array.isArray(data)) return value
  return fieldsFrom(Object.keys(data), (name) => copyOf((data as Fields)[name], depth - 1))
}

const isSame = (a: unknown, b: unknown, depth: number): boolean =>
  Object.is(a, b) ||
  (depth > 0 &&
    isPlain(a) &&
    isPlain(b) &&
    Object.keys({ ...a, ...b }).every((name) => isSame(a[name], b[name], depth - 1)))
