import { DragDropManager } from 'dragline'
import { addCamera } from './camera.js'
import { addNotes, angleTo, poseOf, setPose, turned } from './view.js'

const canvas = document.querySelector('#canvas')
const sheet = document.querySelector('#sheet')
const snap = document.querySelector('#snap')
addNotes(canvas)
addCamera(canvas)

/** A free drag that changes a note's pose. Its item is the pose that it started from. */
function freeDrag(config, nextPose) {
  const manager = new DragDropManager(
    sheet,
    { dragThreshold: 2, ...config },
    {
      getItemPosition: (element) => poseOf(element),
      onDragMove() {
        const drag = manager.getDrag()
        setPose(drag.element, nextPose(drag))
      },
      onDragCancel: (element, pose) => setPose(element, pose),
    },
  )
  return manager
}

// The offset and the snap are in the sheet's own pixels, however it is scrolled or zoomed.
const mover = freeDrag(
  {
    draggableKind: 'note',
    bounds: sheet,
    snap: 20,
    scrollThreshold: 40,
    autoScroll: { canScroll: (element) => element === canvas },
  },
  ({ item, offset }) => ({ ...item, x: item.x + offset.x, y: item.y + offset.y }),
)

// A pointer aims the knob. An arrow key moves the drag by one pixel, which is read as one step of the turn.
freeDrag({ draggableKind: 'knob', keyboardStep: 1, autoScroll: false }, ({ item, input, point, delta }) => {
  const step = snap.checked ? 15 : 1
  const degrees = input === 'keyboard' ? item.angle + (delta.x + delta.y) * step : angleTo(point, item)
  return turned(item, Math.round(degrees / step) * step)
})

snap.addEventListener('change', () => mover.update({ snap: snap.checked ? 20 : undefined }))
