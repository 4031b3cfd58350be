import { DragDropManager, DragPreviewController } from 'dragline'
import { createLog } from '../shared/log.js'
import { cellName, render } from './view.js'

const tiles = [
  { symbol: 'Fe', name: 'Iron', hue: 8 },
  { symbol: 'Au', name: 'Gold', hue: 42 },
  null,
  { symbol: 'Cu', name: 'Copper', hue: 160 },
  null,
  { symbol: 'Co', name: 'Cobalt', hue: 218 },
  null,
  { symbol: 'Ti', name: 'Titanium', hue: 265 },
  { symbol: 'Li', name: 'Lithium', hue: 325 },
]

const grid = document.querySelector('#grid')
const log = createLog(document.querySelector('#log'))
const preview = new DragPreviewController({ className: 'lifted' })

render(grid, tiles)

new DragDropManager(
  grid,
  { draggableKind: 'cell', droppableKind: 'cell' },
  {
    getItemPosition: (cell) => Number(cell.dataset.index),
    getItemData: (_cell, index) => tiles[index],
    onDragStart(cell, index, tile) {
      preview.startFromElement(cell)
      log('onDragStart', `${tile.name} from ${cellName(index)}`)
    },
    onDragMove: (point) => preview.moveToPointer(point),
    onDrop(from, to, tile) {
      tiles[from] = tiles[to]
      tiles[to] = tile
      render(grid, tiles)
      log('onDrop', `${tile.name} from ${cellName(from)} to ${cellName(to)}`)
    },
    onDragEnd(result) {
      preview.stop()
      log('onDragEnd', result ? 'Dropped' : 'Cancelled')
    },
    onClick: (_cell, index) => log('onClick', `${tiles[index].name} at ${cellName(index)}`),
  },
)
