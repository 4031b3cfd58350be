// The JavaScript operators that wasm lacks, for src/dom/. Each is one crossing of the boundary.

type Properties = Record<string, unknown> | null | undefined

export const get = (target: Properties, key: string): unknown => target?.[key]

export const has = (target: Properties, key: string): boolean => !!target?.[key]

export const length = (target: Properties): number => Number(target?.length) || 0

export const is = (value: unknown, text: string): boolean => value === text

export const isOneOf = (value: string, words: string): boolean => words.split(' ').includes(value)

export function invoke(target: Properties, name: string, ...values: unknown[]): unknown {
  try {
    return (target?.[name] as ((...values: unknown[]) => unknown) | undefined)?.apply(target, values)
  } catch {
    return undefined
  }
}

export function fill(template: string, values: ArrayLike<unknown>): string {
  let next = 0
  return template.replace(/@/g, () => String(values[next++]))
}

/** Takes `first` and its next siblings for as long as `attribute` is one of `values`, and returns the one after. */
export function takeSiblings(
  first: Element,
  attribute: string,
  values: unknown[],
  taken: Element[],
): Element | null {
  let next: Element | null = first
  for (; next && values.includes(next.getAttribute(attribute)); next = next.nextElementSibling)
    taken.push(next)
  return next
}
