// What `dragline/lazy` fetches where wasm may not run: the same Rust, compiled to JavaScript.

export * from './api.js'
export { CanvasManager } from './canvas-manager.js'
export { GridManager } from './grid-manager.js'
