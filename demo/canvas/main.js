import { CanvasManager } from 'dragline'
import { addCamera } from './camera.js'
import { addNotes, raise, select, showBox } from './view.js'

const sheet = document.querySelector('#sheet')
addNotes(sheet)
addCamera(document.querySelector('#canvas'))

// Boxes and the snap are in the sheet's own pixels, however it is scrolled or zoomed.
const manager = new CanvasManager(
  sheet,
  {
    itemKind: 'note',
    bounds: sheet,
    snap: 20,
    guides: true,
    dragThreshold: 2,
    clickThreshold: 2,
    scrollThreshold: 40,
  },
  {
    onDragStart: raise,
    onClick: (note) => select([note]),
    onMarquee: select,
  },
)

manager.subscribe((drag) => drag && showBox(drag.to))
document
  .querySelector('#snap')
  .addEventListener('change', ({ target }) => manager.update({ snap: target.checked ? 20 : undefined }))
document
  .querySelector('#guides')
  .addEventListener('change', ({ target }) => manager.update({ guides: target.checked }))
