export * from './api.js'
export { init } from './wasm/fetched.js'
export { isSupported } from './wasm/support.js'
