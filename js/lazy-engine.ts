// What `dragline/lazy` fetches, beside the parts that it needs. The core's wasm is inside, so no bundler has a file to copy.

export * from './api.js'
export { CanvasManager } from './canvas-manager.js'
export { GridManager } from './grid-manager.js'
export { startInBackground } from './wasm/inlined.js'
