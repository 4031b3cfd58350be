import { SortableManager } from 'dragline'
import { restoreWithReset, save } from '../common/storage.js'
import { addFileCards, FIRST_CARDS, readCards, render, showCounts, toggleSelected } from './view.js'

const board = document.querySelector('#board')
restoreWithReset((cards) => render(board, cards), FIRST_CARDS)

function noteChange(status = '') {
  showCounts(board)
  save(readCards(board))
  document.querySelector('#status').value = status
}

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
      const left = files.slice(roomIn(list)).map(({ name }) => name)
      addFileCards(list, index, files.slice(0, roomIn(list)))
      noteChange(left.length > 0 ? `${list.ariaLabel} has no room for ${left.join(', ')}` : '')
    },
    onClick: (card) => toggleSelected(card),
    onReorder({ items }) {
      for (const { element } of items) toggleSelected(element, false)
      noteChange()
    },
    getLabel: (element) => element.querySelector(':scope > p')?.textContent,
  },
)
