import { SortableManager } from 'dragline'
import { addFileCards, render, showCounts, toggleSelected } from './view.js'

const board = document.querySelector('#board')
render(board)

const roomIn = (list) => Number(list.dataset.limit ?? Infinity) - list.children.length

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
    // A column that refuses a drop has data-refused while the pointer is over it.
    canDrop({ from, items, to }) {
      // Files have no `from`, and cannot be counted before the drop.
      const arriving = from ? items.filter(({ list }) => list !== to.list).length : 1
      return arriving <= roomIn(to.list)
    },
    onExternalDrop({ list, index }, { files }) {
      addFileCards(list, index, files.slice(0, roomIn(list)))
      showCounts(board)
    },
    onClick: (card) => toggleSelected(card),
    onReorder({ items }) {
      for (const { element } of items) toggleSelected(element, false)
      showCounts(board)
    },
    getLabel: (element) => element.querySelector(':scope > p')?.textContent,
  },
)
