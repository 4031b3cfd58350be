import { el } from '../common/dom.js'
import { handle } from '../common/icons.js'

const TYPE_HUES = { Rocky: 40, 'Gas giant': 300, 'Ice giant': 220 }

const createHeading = (name) =>
  el('th', { class: 'grab', scope: 'col', 'data-kind': 'column', 'data-id': name }, name)

const createCell = (value) =>
  el(
    'td',
    {},
    value in TYPE_HUES ? el('span', { class: 'tag', style: `--hue: ${TYPE_HUES[value]}` }, value) : value,
  )

function createRow(planet, columns) {
  const globe = el('span', { class: 'globe', style: `--hue: ${planet.hue}` })
  return el(
    'tr',
    { 'data-kind': 'row', 'data-id': planet.name },
    el('th', { scope: 'row' }, el('div', { class: 'planet' }, handle(planet.name), globe, planet.name)),
    ...columns.map((column) => createCell(planet[column])),
  )
}

export function render(table, columns, rows) {
  table.tHead.rows[0].replaceChildren(el('th', { scope: 'col' }, 'Planet'), ...columns.map(createHeading))
  table.tBodies[0].replaceChildren(...rows.map((planet) => createRow(planet, columns)))
  const right = rows.filter(({ place }, index) => place === index + 1).length
  document.querySelector('#score').value = `${right} of ${rows.length} in the right place`
}
