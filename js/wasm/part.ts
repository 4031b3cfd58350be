/** One of the engine's wasm modules, packed. A build whose engine is not cut has `undefined` for all but its core. */
export interface Part {
  text: string
  /** In bytes, once it is unpacked. */
  size: number
}
