import { useDrag, useDragDrop } from 'dragline/react'
import { useRef, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { cellName, TILES } from '../swap-grid/data.js'
import { Cell, Log, Options, useLog } from './view.jsx'

function SwapGrid() {
  const grid = useRef(null)
  const [tiles, setTiles] = useState(TILES)
  const [options, setOptions] = useState({})
  const [entries, log] = useLog()

  const manager = useDragDrop(
    grid,
    { draggableKind: 'cell', droppableKind: 'cell', preview: { className: 'lifted' }, ...options },
    {
      getItemPosition: (cell) => Number(cell.dataset.index),
      getItemData: (_cell, index) => tiles[index],
      onDragStart: (_cell, index, tile) => log('onDragStart', `${tile.name} from ${cellName(index)}`),
      onDrop(from, to, tile) {
        setTiles(tiles.with(from, tiles[to]).with(to, tile))
        log('onDrop', `${tile.name} from ${cellName(from)} to ${cellName(to)}`)
      },
      onDragEnd: (result) => log('onDragEnd', result ? 'Dropped' : 'Cancelled'),
      onClick: (_cell, index) => log('onClick', `${tiles[index].name} at ${cellName(index)}`),
    },
  )

  // This renders when the selected value changes, not on every pointer move.
  const held = useDrag(manager, (drag) => drag?.item.name)

  return (
    <>
      <div className="grid" id="grid" ref={grid}>
        {tiles.map((tile, index) => (
          <Cell key={cellName(index)} tile={tile} index={index} />
        ))}
      </div>
      <Options onChange={setOptions} />
      <Log entries={entries} held={held} />
    </>
  )
}

createRoot(document.querySelector('#root')).render(<SwapGrid />)
