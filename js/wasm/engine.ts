import { connect } from '#bindings'

let getInstance: () => WebAssembly.Instance
let isRunning = false

/** Each entry says where its wasm comes from. `source` is not called until the engine is needed. */
export function provideInstance(source: () => WebAssembly.Instance): void {
  getInstance = source
}

/** Call it before using what Rust exports. Throws if the wasm cannot run or is not loaded. */
export function startEngine(): void {
  if (isRunning) return
  connect(getInstance())
  isRunning = true
}
