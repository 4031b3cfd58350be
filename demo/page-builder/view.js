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
  Section: { icon: 'board', hue: 120, content: () => [el('small', {}, 'Section')] },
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
    frame.addEventListener('load', () => {
      const [outer, inner] = [document, frame.contentDocument].map(({ documentElement }) => documentElement)
      const copyScheme = () => Object.assign(inner.dataset, outer.dataset)
      new MutationObserver(copyScheme).observe(outer, { attributeFilter: ['data-scheme'] })
      copyScheme()
      resolve(inner.querySelector('.blocks'))
    })
    frame.src = 'canvas.html'
  })
}

export function renderPalette(palette, names) {
  const choice = (name) =>
    createItem(name, 'card choice grab', el('span', { class: 'badge' }, icon(BLOCKS[name].icon)), name)
  palette.replaceChildren(...names.map(choice))
}

/** A block is its name, and a section is `{ children }`. `onRemove` gets an array of blocks, and an index in it. */
export function renderCanvas(list, blocks, onRemove) {
  function create(block, index) {
    const name = block.children ? 'Section' : block
    const remove = removeButton(name, () => {
      const isLast = blocks.length === 1 && !list.closest('.block')
      onRemove(blocks, index)
      if (isLast) document.querySelector('.choice[tabindex]').focus()
    })
    const item = createItem(name, `block ${name.toLowerCase()}`, ...BLOCKS[name].content(), remove)
    if (block.children) {
      const inner = el('ul', {
        class: 'blocks',
        'data-kind': 'blocks',
        'data-feedback': 'gap',
        'aria-label': 'Section',
      })
      renderCanvas(item.appendChild(inner), block.children, onRemove)
    }
    return item
  }
  list.replaceChildren(...blocks.map(create))
}
