import { el } from '../common/dom.js'
import { icon, removeButton } from '../common/icons.js'

const title = (text) => el('b', { class: 'title' }, text)
const columns = (...children) => el('div', { class: 'columns' }, ...children)
const action = (text) => el('span', { class: 'action' }, text)
const feature = (name, text) =>
  el('p', { class: 'feature' }, el('span', { class: 'badge' }, icon(name)), text)
const picture = (hue) => el('span', { class: 'picture', style: `--hue: ${hue}` })
const plan = (name, price) => el('p', { class: 'plan' }, el('small', {}, name), title(price))

export const BLOCKS = {
  Hero: {
    icon: 'spark',
    hue: 282,
    content: () => [
      title('Make something of clay'),
      el('p', {}, 'Evening classes at the wheel.'),
      action('Book a seat'),
    ],
  },
  Features: {
    icon: 'grid',
    hue: 160,
    content: () => [
      columns(
        feature('calendar', 'Six weeks'),
        feature('rotate', 'A wheel each'),
        feature('check', 'Free firing'),
      ),
    ],
  },
  Text: {
    icon: 'text',
    hue: 240,
    content: () => [
      title('The studio'),
      el('p', {}, 'Eight wheels, two kilns and a long table by the window.'),
    ],
  },
  Gallery: {
    icon: 'dashboard',
    hue: 40,
    content: () => [title('From the kiln'), columns(...[40, 340, 200].map(picture))],
  },
  Prices: {
    icon: 'table',
    hue: 200,
    content: () => [columns(plan('Taster', '£25'), plan('Course', '£140'), plan('Year', '£600'))],
  },
  Newsletter: { icon: 'mail', hue: 340, content: () => [title('Hear of new dates'), action('Subscribe')] },
}

const createItem = (name, className, ...children) =>
  el(
    'li',
    {
      class: className,
      'data-kind': 'block',
      'aria-label': name,
      style: `--hue: ${BLOCKS[name].hue}`,
    },
    ...children,
  )

/** Resolves with the list in the frame. */
export function loadCanvas(frame) {
  return new Promise((resolve) => {
    frame.addEventListener('load', () => resolve(frame.contentDocument.querySelector('.blocks')))
    frame.src = 'canvas.html'
  })
}

export function renderPalette(palette, names) {
  const choice = (name) =>
    createItem(name, 'card choice grab', el('span', { class: 'badge' }, icon(BLOCKS[name].icon)), name)
  palette.replaceChildren(...names.map(choice))
}

export function renderCanvas(canvas, names, onRemove) {
  // Dragline passes the focus to a neighbour, if there is one.
  function remove(index) {
    onRemove(index)
    if (names.length === 1) document.querySelector('.choice[tabindex]').focus()
  }
  const block = (name, index) =>
    createItem(
      name,
      `block ${name.toLowerCase()}`,
      ...BLOCKS[name].content(),
      removeButton(name, () => remove(index)),
    )
  canvas.replaceChildren(...names.map(block))
}
