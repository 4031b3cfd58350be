import { el } from '../common/dom.js'

const hueOf = (name) => [...name].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0)) % 360, 0)

const createTile = (name) =>
  el('li', { class: 'tile grab', 'data-kind': 'tile', 'data-id': name, style: `--hue: ${hueOf(name)}` }, name)

/** What is in the bin is counted, not drawn. */
export function render({ bin, ...shown }) {
  for (const [id, names] of Object.entries(shown)) {
    document.querySelector(`ul[data-id="${id}"]`).replaceChildren(...names.map(createTile))
  }
  const restore = document.querySelector('#restore')
  restore.textContent = bin.length ? `Restore ${bin.length}` : 'Restore'
  restore.disabled = bin.length === 0
}
