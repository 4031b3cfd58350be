import { applyMove, SortableManager } from 'dragline'
import { createWindow } from './window.js'

let shipments = Array.from({ length: 100_000 }, (_, index) => index + 1)

const list = document.querySelector('#rows')
const view = createWindow(list, shipments)

// Each row carries data-index, so a move speaks of the whole array, not of the few rows in the page.
new SortableManager(
  list,
  { itemKind: 'row', controlled: true, focusable: true, axis: 'y', preview: { className: 'lifted' } },
  {
    onReorder(move) {
      shipments = applyMove(shipments, move)
      view.show(shipments)
      document.querySelector('#status').value = `Row ${move.from.index + 1} moved to ${move.to.index + 1}`
    },
  },
)

document.querySelector('#jump').addEventListener('submit', (event) => {
  event.preventDefault()
  view.scrollTo(event.target.row.valueAsNumber - 1)
})
