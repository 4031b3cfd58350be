import { applyMove, SortableManager } from 'dragline'
import { COLUMNS, PLANETS } from './data.js'
import { render } from './view.js'

const table = document.querySelector('#planets')
let rows = PLANETS
let columns = COLUMNS

function sortable(list, config, onMove) {
  new SortableManager(
    list,
    { controlled: true, preview: { className: 'lifted' }, ...config },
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

sortable(table.tHead.rows[0], { itemKind: 'column', axis: 'x', feedback: 'line' }, (move) => {
  columns = applyMove(columns, move)
})

render(table, columns, rows)
