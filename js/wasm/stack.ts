/**
 * The exports, with each of the `entries` putting the stack pointer back when an exception passes through it.
 * Rust does not unwind, so the frames would stay on the stack for good, and in the end fill it.
 */
export function guardStack(
  exports: WebAssembly.Exports,
  pointer: WebAssembly.Global,
  entries: string[],
): WebAssembly.Exports {
  const guarded = { ...exports }
  for (const name of entries) {
    const entry = exports[name] as (...args: unknown[]) => unknown
    guarded[name] = (...args: unknown[]): unknown => {
      const top: number = pointer.value
      try {
        return entry(...args)
      } catch (error) {
        pointer.value = top
        throw error
      }
    }
  }
  return guarded
}
