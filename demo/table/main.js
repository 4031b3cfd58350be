import { applyMove, SortableManager } from 'dragline'
import { createColumn, followHeadings } from './columns.js'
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

const headings = table.tHead.rows[0]
const preview = { render: createColumn, opacity: 1 }
const manager = sortable(headings, { itemKind: 'column', axis: 'x', preview }, (move) => {
  columns = applyMove(columns, move)
})
followHeadings(headings, manager)

render(table, columns, rows)
