import {
  assertOrder,
  dragOver,
  dropAsShown,
  items,
  openSortable,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const GRID = '#root { display: grid; grid-template-columns: repeat(3, 80px); gap: 6px }'
const FLEX = '#root { display: flex; flex-wrap: wrap; gap: 6px; width: 300px } #root > * { width: 80px }'
const HEADING = '<h4 id="heading" class="also" style="grid-column: 1 / -1; margin: 0">Heading</h4>'

const GRIDS = {
  'a dense grid': { css: `${GRID} #root { grid-auto-flow: dense } #a, #b, #e { grid-column: span 2 }` },
  'a grid with a tile that spans rows': {
    css: `${GRID} #root { grid-auto-rows: 40px } #a { grid-row: span 2; height: auto }`,
  },
  'a grid with a heading across it': { css: GRID, content: items('a b c') + HEADING + items('d e f g') },
  'a grid that fills by columns': {
    css: '#root { display: grid; grid-auto-flow: column; grid-template-rows: repeat(3, 40px); gap: 6px }',
  },
  'centred lines': { css: `${FLEX} #root { justify-content: center }` },
  'chips of many widths': { css: `${FLEX} #b { width: 130px } #d { width: 50px } #f { width: 150px }` },
  'lines that wrap upwards': { css: `${FLEX} #root { flex-wrap: wrap-reverse }` },
  floats: { css: '#root { width: 280px } #root > * { float: left; width: 80px; margin: 4px }' },
  'text columns': { css: '#root { columns: 3; width: 400px } #root > * { break-inside: avoid }' },
}

const MOVES = [
  ['#b', '#e', 'a c d e b f g'],
  ['#f', '#a', 'f a b c d e g'],
  ['#a', '#g', 'b c d e f g a'],
]

for (const [name, { css, content = items('a b c d e f g') }] of Object.entries(GRIDS)) {
  scenario(`${name}: every tile lands where it was shown`, async (page) => {
    for (const [from, to, order] of MOVES) {
      await openSortable(page, `<div id="root">${content}</div>`, { css, config: { animation: 40 } })
      await dragOver(page, from, to)
      await dropAsShown(page)
      await assertOrder(page, { root: order })
    }
  })
}
