import { el } from '../common/dom.js'
import { handle, icon, removeButton } from '../common/icons.js'
import { WIDGETS } from './data.js'

const LOCKED = 'In stock'

const dashboard = document.querySelector('#dashboard')
const tools = document.querySelector('#tools')
const shownIds = () => [...dashboard.querySelectorAll('.widget')].map(({ dataset }) => dataset.id)
let onChange

function createWidget({ name, value, change, hue, wide, chart }) {
  function remove() {
    widget.remove()
    showChoices()
    tools.widget.value = name
    tools.add.focus({ preventScroll: true })
    onChange(shownIds())
  }
  const isLocked = name === LOCKED
  const title = el('h2', {}, name)
  const widget = el(
    'div',
    {
      class: 'card widget',
      role: 'group',
      'aria-label': name,
      'data-kind': 'widget',
      'data-id': name,
      'data-locked': isLocked,
      'data-min-w': wide && 2,
      'data-max-h': 3,
      style: `--hue: ${hue}; grid-column: span ${wide ? 2 : 1}`,
    },
    isLocked
      ? el('header', {}, el('span', { role: 'img', 'aria-label': 'Locked' }, icon('lock')), title)
      : el('header', { 'data-drag-handle': true }, handle(name), title, removeButton(name, remove)),
    el('p', {}, el('b', {}, value), el('span', { class: 'tag' }, change)),
    chart,
    isLocked ? '' : el('span', { 'data-resize': 'se' }, icon('resize')),
  )
  return widget
}

function showChoices() {
  const spare = WIDGETS.filter(({ name }) => !shownIds().includes(name))
  const options = spare.map(({ name }) => new Option(name))
  tools.widget.replaceChildren(...(spare.length ? options : [new Option('All are shown')]))
  tools.widget.disabled = spare.length === 0
  // Unlike disabled, this lets the button keep the focus.
  tools.add.setAttribute('aria-disabled', spare.length === 0)
}

export function showWidgets(ids) {
  const shown = WIDGETS.filter(({ name }) => name === LOCKED || ids.includes(name))
  dashboard.replaceChildren(...shown.map(createWidget))
  showChoices()
}

export function watchTools(callbacks) {
  onChange = callbacks.onChange
  document.querySelector('#start-over').addEventListener('click', callbacks.onReset)
  tools.addEventListener('submit', (event) => {
    event.preventDefault()
    if (tools.widget.disabled) return
    const widget = createWidget(WIDGETS.find(({ name }) => name === tools.widget.value))
    dashboard.append(widget)
    showChoices()
    onChange(shownIds())
    widget.scrollIntoView({ block: 'nearest' })
  })
}
