import { DragDropManager } from 'dragline'
import { addNotes, centreOf, poseOf, setPose } from './view.js'

const canvas = document.querySelector('#canvas')
const snap = document.querySelector('#snap')
addNotes(canvas)

/** A free drag that changes a note's pose. Its item is the pose that it started from. */
function freeDrag(config, change) {
  const manager = new DragDropManager(
    canvas,
    { dragThreshold: 2, autoScroll: false, ...config },
    {
      getItemPosition: (element) => poseOf(element),
      onDragMove() {
        const drag = manager.getDrag()
        setPose(drag.element, { ...drag.item, ...change(drag) })
      },
      onDragCancel: (element, pose) => setPose(element, pose),
    },
  )
  return manager
}

const mover = freeDrag({ draggableKind: 'note', bounds: canvas, grid: 20 }, ({ item, delta }) => ({
  x: item.x + delta.x,
  y: item.y + delta.y,
}))

freeDrag({ draggableKind: 'knob', keyboardStep: 20 }, ({ element, point }) => {
  const centre = centreOf(element)
  const degrees = (Math.atan2(point.x - centre.x, centre.y - point.y) * 180) / Math.PI
  const step = snap.checked ? 15 : 1
  return { angle: Math.round(degrees / step) * step }
})

snap.addEventListener('change', () => mover.update({ grid: snap.checked ? 20 : undefined }))
