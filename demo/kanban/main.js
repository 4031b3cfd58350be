import { SortableManager } from 'dragline'
import { render, showCounts, toggleSelected } from './view.js'

const board = document.querySelector('#board')
render(board)

// The markup does most of the work: a list's data-accepts names the kinds that it takes,
// and cards with data-selected travel together.
new SortableManager(
  board,
  {
    itemKind: ['feature', 'bug'],
    listKind: 'column',
    focusable: true,
    placeholder: true,
    preview: { className: 'lifted', opacity: 1 },
  },
  {
    canDrop({ items, to }) {
      const arriving = items.filter(({ list }) => list !== to.list)
      return to.list.children.length + arriving.length <= Number(to.list.dataset.limit ?? Infinity)
    },
    onClick: (card) => toggleSelected(card),
    onReorder({ items }) {
      for (const { element } of items) toggleSelected(element, false)
      showCounts(board)
    },
    getLabel: (element) => element.querySelector(':scope > p')?.textContent,
  },
)
