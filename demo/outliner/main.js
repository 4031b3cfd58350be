import { applyMove, SortableManager } from 'dragline'
import { ROWS } from './data.js'
import { createChip, INDENT, nameOf, render, showMove, watchFolding } from './view.js'

const MAX_LEVEL = 4

const outline = document.querySelector('#outline')
let rows = ROWS

function show(next) {
  rows = next
  render(outline, rows)
}

function setCollapsed({ dataset }, collapsed) {
  show(rows.map((row) => (row.id === dataset.id ? { ...row, collapsed } : row)))
}

// The list is flat. With indent, each row's aria-level makes it a tree.
new SortableManager(
  outline,
  {
    itemKind: 'row',
    indent: INDENT,
    controlled: true,
    focusable: true,
    preview: { render: createChip, anchor: { x: 0, y: 0 }, offset: { x: 12, y: 12 } },
  },
  {
    // A row takes its descendants along, hidden or not, and they must fit too.
    canDrop: ({ items, to }) => items.every(({ depth }) => to.level + depth <= MAX_LEVEL),
    getLabel: (element) => (element === outline ? null : nameOf(element)),
    onExpand: (row) => setCollapsed(row, false),
    onReorder(move) {
      showMove(move)
      show(applyMove(rows, move))
      if (move.to.parent?.ariaExpanded === 'false') setCollapsed(move.to.parent, false)
    },
  },
)

watchFolding(outline, setCollapsed)
show(rows)
