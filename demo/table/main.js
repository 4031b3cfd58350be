import { applyMove, SortableManager } from 'dragline'
import { COLUMNS, PLANETS } from './data.js'
import { render } from './view.js'

const table = document.querySelector('#planets')
let rows = PLANETS
let columns = COLUMNS

function sortable(list, config, onMove) {
  return new SortableManager(
    list,
    { controlled: true, focusable: true, preview: { className: 'lifted' }, ...config },
    {
      onReorder(move) {
        onMove(move)
        render(table, columns, rows)
      },
    },
  )
}

sortable(table.tBodies[0], { itemKind: 'row', axis: 'y' }, (move) => {
  rows = applyMove(rows, move)
})

// A heading's cells slide with it, and are in its preview.
const getCompanions = (heading) => [...table.tBodies[0].rows].map((row) => row.cells[heading.cellIndex])
sortable(
  table.tHead.rows[0],
  { itemKind: 'column', axis: 'x', getCompanions, preview: { opacity: 1 } },
  (move) => {
    columns = applyMove(columns, move)
  },
)

render(table, columns, rows)
