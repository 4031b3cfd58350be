// What `dragline.global.js` holds.

export * from './api.js'
export { isSupported } from './wasm/inlined.js'
