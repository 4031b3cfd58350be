import { el } from '../common/dom.js'
import { sketch } from './sketches.js'

export const createCard = ({ path, title, summary, hue }) =>
  el(
    'li',
    { class: 'card demo grab', 'data-kind': 'demo', 'data-id': path, style: `--hue: ${hue}` },
    el('a', { href: `${path}/` }, sketch(path), el('h3', {}, title), el('small', {}, summary)),
  )
