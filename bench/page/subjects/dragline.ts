import { DragDropManager, SortableManager } from 'dragline'
import type { SetUp } from '../layouts.js'

function sortable(feedback: 'gap' | 'line'): SetUp {
  return ({ container, lists }) => {
    new SortableManager(container, { itemKind: 'item', listKind: lists.length > 1 ? 'list' : [], feedback })
  }
}

export const gap = sortable('gap')
export const line = sortable('line')

export const dragDrop: SetUp = ({ container }) => {
  new DragDropManager<HTMLElement, HTMLElement>(
    container,
    { draggableKind: 'item', droppableKind: 'item', preview: true },
    { getItemPosition: (element) => element, onDrop: (source, target) => target.after(source) },
  )
}
