import { DragDropManager } from '@dnd-kit/dom'
import { Sortable } from '@dnd-kit/dom/sortable'
import type { SetUp } from '../layouts.js'

export const dndKit: SetUp = ({ lists }) => {
  const manager = new DragDropManager()
  for (const [group, list] of lists.entries()) {
    for (const [index, element] of [...list.children].entries()) {
      new Sortable({ id: element.id, index, group, element }, manager)
    }
  }
}
