/**
 * The build puts this in place of `TextDecoder` in wasm-bindgen's glue, because Jest's jsdom has none.
 * ASCII is enough: the only strings read from wasm memory are Rust's own, and a host's stay JS values.
 */
export function decodeAscii(bytes: Uint8Array): string {
  return Reflect.apply(String.fromCharCode, null, bytes)
}
