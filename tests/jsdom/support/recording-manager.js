// Stands in for `dragline` in a bundle, and lists each manager that is made in `window.managers`.

export { applyMove } from '../../../js/data/apply-move.ts'
export const isSupported = () => true

window.managers = []

export class DragDropManager {
  updates = []
  isDestroyed = false
  constructor(container, config) {
    window.managers.push(Object.assign(this, { container, config }))
  }
  update(changes) {
    this.updates.push(changes)
  }
  destroy() {
    this.isDestroyed = true
  }
}

export {
  DragDropManager as CanvasManager,
  DragDropManager as GridManager,
  DragDropManager as SortableManager,
}
