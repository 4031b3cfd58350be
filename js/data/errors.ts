/** The most levels that a tree may have. The engine has the same limit. */
const MAX_DEPTH = 1000

/** How many characters of a bad value an error quotes. */
const MAX_QUOTE = 100

export function fail(message: string): never {
  throw new Error(`Dragline: ${message}`)
}

/** Throws unless `isValid`, with the start of the value that is not. */
export function check(isValid: unknown, name: string, expected: string, value: unknown): asserts isValid {
  if (isValid) return
  let quote = 'an object'
  try {
    quote =
      typeof value === 'function'
        ? 'a function'
        : `${typeof value === 'number' ? value : JSON.stringify(value)}`
  } catch {
    // An object that refers to itself has no JSON.
  }
  fail(`${name} must be ${expected}, but got ${quote.slice(0, MAX_QUOTE)}${quote[MAX_QUOTE] ? '...' : ''}`)
}

export function checkIndex(index: number, name: string, count: number): number {
  const fits = Number.isInteger(index) && index >= 0 && index < count
  check(fits, `the move does not fit the data: ${name}`, `a whole number below ${count}`, index)
  return index
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) fail(`a tree is over ${MAX_DEPTH} levels deep, or contains itself`)
}
