/** An object in wasm memory, until it is released. */
export interface Handle<T> {
  get(): T | undefined
  /** Lets go of the object and frees it. It may be repeated, and called during the object's own methods. */
  release(): void
}

/** The object stays in a closure, where a host that freezes its owner or wraps it in proxies cannot reach it. */
export function hold<T extends { free(): void }>(object: T): Handle<T> {
  let held: T | undefined = object
  return {
    get: () => held,
    release() {
      // wasm-bindgen refuses to free an object while one of its methods is on the stack.
      if (held) Promise.resolve().then(() => object.free())
      held = undefined
    },
  }
}
