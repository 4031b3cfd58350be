// What every manager's module shares. The build turns their imports of these into imports of this one module.

export {
  canvasManager,
  dragDropManager,
  dragDropRestingState,
  dragDropState,
  gridLayout,
  gridManager,
  gridSetLayout,
  sortableManager,
} from '#bindings'
export { DragPreviewController } from './drag-preview-controller.js'
export { Manager } from './manager.js'
export { isSupported, startEngine } from './wasm/inlined.js'
