import { provideInstance } from './wasm/engine.js'
import { fetchedInstance } from './wasm/fetched.js'

export * from './api.js'
export { init } from './wasm/fetched.js'
export { isSupported } from './wasm/support.js'

provideInstance(fetchedInstance)
