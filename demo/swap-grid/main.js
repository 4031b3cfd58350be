import { DragDropManager } from 'dragline'
import { cellName, TILES } from './data.js'
import { readOptions } from './options.js'
import { log, render } from './view.js'

const grid = document.querySelector('#grid')
let tiles = TILES

const manager = new DragDropManager(
  grid,
  { draggableKind: 'cell', droppableKind: 'cell', preview: { className: 'lifted' } },
  {
    getItemPosition: (cell) => Number(cell.dataset.index),
    getItemData: (_cell, index) => tiles[index],
    onDragStart: (_cell, index, tile) => log('onDragStart', `${tile.name} from ${cellName(index)}`),
    onDrop(from, to, tile) {
      tiles = tiles.with(from, tiles[to]).with(to, tile)
      render(grid, tiles)
      log('onDrop', `${tile.name} from ${cellName(from)} to ${cellName(to)}`)
    },
    onDragEnd: (result) => log('onDragEnd', result ? 'Dropped' : 'Cancelled'),
    onClick: (_cell, index) => log('onClick', `${tiles[index].name} at ${cellName(index)}`),
  },
)

// The form has autocomplete="off", or Back would restore its fields without an input event.
const options = document.querySelector('#options')
options.addEventListener('input', () => manager.update(readOptions(options)))
render(grid, tiles)
