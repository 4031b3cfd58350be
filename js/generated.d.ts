// What the build provides. `#bindings` is declared by wasm-bindgen, in build/.

/** Whether this is a development bundle. The build replaces it, so that no other holds the warnings. */
declare const DEVELOPMENT: boolean

declare module '#parts/*' {
  const part: import('./wasm/part.js').Part | undefined
  export default part
}
