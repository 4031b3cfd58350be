import { el } from '../common/dom.js'
import { handle, icon } from '../common/icons.js'
import { TASK_LIST, WIDGETS } from './data.js'

const LOCKED = 'In stock'

export const sections = [...document.querySelectorAll('.dashboard')]

/** A copy's id is its name, and then something to tell it from other copies. */
export const createCopy = (name) => createWidget(`${name}#${Math.random().toString(36).slice(2, 8)}`)

const createTask = (task) => el('li', { 'data-kind': 'task', 'data-id': task }, task)

function createWidget(id, tasks) {
  const [name] = id.split('#')
  const { value, change, hue, wide, chart } = WIDGETS[name]
  const isLocked = name === LOCKED
  const title = el('h3', {}, name)
  return el(
    'div',
    {
      class: 'card widget',
      role: 'group',
      'aria-label': name,
      'data-kind': 'widget',
      'data-id': id,
      'data-locked': isLocked,
      'data-min-w': wide && 2,
      'data-max-h': 3,
      style: `--hue: ${hue}`,
    },
    isLocked
      ? el('header', {}, el('span', { role: 'img', 'aria-label': 'Locked' }, icon('lock')), title)
      : el('header', { 'data-drag-handle': true }, handle(name), title),
    ...(name === TASK_LIST
      ? [el('ul', { 'data-kind': 'tasks', 'aria-label': name }, ...tasks.map(createTask))]
      : [el('p', {}, el('b', {}, value), el('span', { class: 'tag' }, change)), chart.cloneNode(true)]),
    isLocked ? '' : el('span', { 'data-resize': 'se' }, icon('resize')),
  )
}

export function showContent({ widgets, tasks }) {
  for (const [nth, section] of sections.entries()) {
    section.replaceChildren(...widgets[nth].map((id) => createWidget(id, tasks)))
  }
}

const idsIn = (parent, kind) =>
  [...parent.querySelectorAll(`[data-kind=${kind}]`)].map(({ dataset }) => dataset.id)

export const readContent = () => ({
  widgets: sections.map((section) => idsIn(section, 'widget')),
  tasks: idsIn(document.querySelector('#sections'), 'task'),
})

function createPiece(name) {
  const { hue, wide } = WIDGETS[name]
  const data = { 'data-kind': 'widget', 'data-id': name, 'data-w': wide ? 2 : 1, 'data-h': 1 }
  return el('li', { class: 'card piece grab', style: `--hue: ${hue}`, ...data }, name)
}

document.querySelector('#palette').append(...['Basket', 'Reviews', 'Load time', 'Orders'].map(createPiece))
