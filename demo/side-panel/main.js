import { DragDropManager } from 'dragline'
import { showWidth } from './view.js'

const MIN = 300
const widest = () => Math.max(MIN, Math.floor(innerWidth * 0.9))
let width = 340

function resize(wanted) {
  width = Math.round(Math.min(Math.max(wanted, MIN), widest()))
  showWidth(width, MIN, widest())
}

// With no droppableKind the drag is free. Its item is the width that it started from.
const manager = new DragDropManager(
  '#main',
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
    // The edge stops at its bounds, so arrow presses past a limit do not have to be pressed back.
    onDragStart(edge) {
      const { left, right, top, bottom } = edge.getBoundingClientRect()
      manager.update({
        bounds: { left: left - (widest() - width), right: right + (width - MIN), top, bottom },
      })
    },
    onDragMove() {
      const { item: startWidth, delta } = manager.getDrag()
      resize(startWidth - delta.x)
    },
    onDragCancel: (_edge, startWidth) => resize(startWidth),
  },
)

addEventListener('resize', () => resize(width))
resize(width)
