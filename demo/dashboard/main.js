import { SortableManager } from 'dragline'
import { createWidget, WIDGETS } from './view.js'

const grid = document.querySelector('#widgets')
grid.append(...WIDGETS.map(createWidget))

// Nothing here says that this is a grid, or which widgets are wide: the CSS already does.
new SortableManager(grid, { itemKind: 'widget', preview: { className: 'lifted' } })
