import { provideInstance } from './wasm/engine.js'
import { inlinedInstance } from './wasm/inlined.js'

export { GridManager } from './grid-manager.js'
export type * from './types/grid.js'
export type * from './types/preview.js'
export type * from './types/shared.js'
export { isSupported } from './wasm/inlined.js'

provideInstance(inlinedInstance)
