import { DragDropManager } from 'dragline'
import { showWidth } from './view.js'

const MIN = 300
let width = 340

function resize(wanted) {
  const max = Math.max(MIN, Math.floor(innerWidth * 0.9))
  width = Math.round(Math.min(Math.max(wanted, MIN), max))
  showWidth(width, MIN, max)
}

// With no droppableKind the drag is free. Its item is the width that it started from.
const manager = new DragDropManager(
  '#panel',
  {
    draggableKind: 'edge',
    axis: 'x',
    dragThreshold: 1,
    keyboardStep: 20,
    autoScroll: false,
    cancelOnPointerLeave: false,
  },
  {
    getItemPosition: () => width,
    onDragMove() {
      const { item: startWidth, delta } = manager.getDrag()
      resize(startWidth - delta.x)
    },
    onDragCancel: (_edge, startWidth) => resize(startWidth),
  },
)

addEventListener('resize', () => resize(width))
resize(width)
