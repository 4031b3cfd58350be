import { el } from '../common/dom.js'

const PORTS = [
  'Rotterdam',
  'Singapore',
  'Santos',
  'Busan',
  'Durban',
  'Valencia',
  'Oakland',
  'Mombasa',
  'Gdańsk',
  'Callao',
  'Auckland',
]
const STATES = [
  ['At sea', 240],
  ['Loading', 75],
  ['Delivered', 160],
  ['At sea', 240],
  ['In customs', 20],
  ['Delivered', 160],
  ['Booked', 282],
]

export function createRow(id, count) {
  const [state, hue] = STATES[id % STATES.length]
  const from = (id * 4) % PORTS.length
  const to = (from + 1 + (id % 9)) % PORTS.length
  return el(
    'li',
    { class: 'shipment grab', 'data-kind': 'row', 'data-id': id, 'aria-setsize': count },
    el('code', {}, `#${String(id).padStart(6, '0')}`),
    el('span', { class: 'route' }, `${PORTS[from]} → ${PORTS[to]}`),
    el('span', { class: 'tag', style: `--hue: ${hue}` }, state),
  )
}

export function placeRow(row, index, top) {
  row.dataset.index = index
  row.setAttribute('aria-posinset', index + 1)
  row.style.top = `${top}px`
}
