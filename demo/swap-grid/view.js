import { el } from '../common/dom.js'
import { cellName } from './data.js'

const MAX_ENTRIES = 50

function createCell(tile, index) {
  const cell = { class: 'cell', 'data-kind': 'cell', 'data-index': index }
  return tile
    ? el('div', { ...cell, tabindex: 0, style: `--hue: ${tile.hue}` }, el('b', {}, tile.symbol), tile.name)
    : el('div', { ...cell, 'data-empty': true }, cellName(index))
}

export function render(grid, tiles) {
  grid.replaceChildren(...tiles.map(createCell))
}

export function log(callback, detail) {
  const list = document.querySelector('#log')
  list.prepend(el('li', {}, el('code', {}, callback), ` ${detail}`))
  list.children[MAX_ENTRIES]?.remove()
}
