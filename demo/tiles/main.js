import { SortableManager } from 'dragline'
import { WIDGETS } from '../dashboard/data.js'
import { createWidget } from './view.js'

const grid = document.querySelector('#widgets')
const figures = Object.entries(WIDGETS).filter(([, { chart }]) => chart)
grid.append(...figures.map(([name, widget]) => createWidget({ name, ...widget })))

// Nothing here says that this is a grid, or which widgets are wide: the CSS already does.
const manager = new SortableManager(grid, {
  itemKind: 'widget',
  placeholder: true,
  preview: { className: 'lifted', opacity: 1 },
})

document
  .querySelector('#swap')
  .addEventListener('change', ({ target }) => manager.update({ swap: target.checked }))
