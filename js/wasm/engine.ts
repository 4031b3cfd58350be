import { type Engine, start } from '#bindings'

let getInstance: () => WebAssembly.Instance
let running: Engine | undefined

/** Each entry says where its wasm comes from. `source` is not called until the engine is needed. */
export function provideInstance(source: () => WebAssembly.Instance): void {
  getInstance = source
}

/** The functions that Rust exports, started on first use. Throws if the wasm cannot run or is not loaded. */
export function engine(): Engine {
  running ??= start(getInstance())
  return running
}
