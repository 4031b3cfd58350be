const known = new Map<number, string>()

/**
 * The build puts this in place of `TextDecoder` in wasm-bindgen's glue, because Jest's jsdom has none.
 *
 * The only strings in wasm memory are Rust's ASCII literals; a host's stay JS values. So each is decoded
 * once, which also lets the browser look it up quickly as a property name.
 */
export function readLiteral(memory: () => Uint8Array, start: number, length: number): string {
  const key = start * 2048 + length
  let text = known.get(key)
  if (text === undefined) {
    text = Reflect.apply(String.fromCharCode, null, memory().subarray(start, start + length)) as string
    known.set(key, text)
  }
  return text
}
