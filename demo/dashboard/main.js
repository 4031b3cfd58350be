import { GridManager, SortableManager } from 'dragline'
import { keepHistory } from './history.js'
import { createCopy, sections } from './view.js'

// The CSS gives the columns, the row height and the gaps. The markup gives the limits, the lock and the palette.
const config = { itemKind: 'widget', group: 'widgets', droppableKind: 'bin', swap: true }
const callbacks = {
  getCopy: (piece) => createCopy(piece.dataset.id),
  onDropOn: (_bin, [{ element }]) => element.remove(),
  onDragEnd: () => remember(),
}

const grids = sections.map((section) => new GridManager(section, config, callbacks))
new GridManager('#palette', { ...config, focusable: true, tapToMove: true }, { onDragEnd: () => remember() })
new SortableManager(
  '#sections',
  { itemKind: 'task', listKind: 'tasks', focusable: true },
  { onReorder: () => remember() },
)

const remember = keepHistory(grids)
