import { provideInstance } from './wasm/engine.js'
import { inlinedInstance } from './wasm/inlined.js'

export { DragDropManager } from './drag-drop-manager.js'
export { DragPreviewController } from './drag-preview-controller.js'
export type * from './types/drag-drop.js'
export type * from './types/preview.js'
export type * from './types/shared.js'
export { isSupported } from './wasm/inlined.js'

provideInstance(inlinedInstance)
