import { el } from '../common/dom.js'
import { handle, iconButton } from '../common/icons.js'

export function createWidget({ name, value, change, hue, wide = false, chart }) {
  const widen = iconButton('width', `Widen ${name}`, {
    'aria-pressed': String(wide),
    onclick: () => widen.setAttribute('aria-pressed', widget.classList.toggle('wide')),
  })
  const widget = el(
    'li',
    {
      class: `card widget${wide ? ' wide' : ''}`,
      'data-kind': 'widget',
      'data-id': name,
      style: `--hue: ${hue}`,
    },
    el('header', { 'data-drag-handle': true }, handle(name), el('h2', {}, name), widen),
    el('p', {}, el('b', {}, value), el('span', { class: 'tag' }, change)),
    chart,
  )
  return widget
}
