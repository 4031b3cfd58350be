import { provideInstance } from './wasm/engine.js'
import { inlinedInstance } from './wasm/inlined.js'

export * from './api.js'
export { isSupported } from './wasm/inlined.js'

provideInstance(inlinedInstance)
