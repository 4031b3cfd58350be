// What `dragline/slim` and the script tag `dragline.global.js` hold.

export { applyMove } from './data/apply-move.js'
export { DragDropManager } from './drag-drop-manager.js'
export { DragPreviewController } from './drag-preview-controller.js'
export { SortableManager } from './sortable-manager.js'
export type * from './types/drag-drop.js'
export type * from './types/preview.js'
export type * from './types/shared.js'
export type * from './types/sortable.js'
