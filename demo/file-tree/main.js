import { SortableManager } from 'dragline'
import { createChip, createList, FILES, pathOf, setOpen } from './view.js'

const tree = document.querySelector('#tree')
tree.append(createList('trip-planner', FILES))

// A list inside an item is all it takes to make a tree.
new SortableManager(
  tree,
  {
    itemKind: 'entry',
    listKind: 'folder',
    focusable: true,
    preview: { render: createChip, anchor: { x: 0, y: 0 }, offset: { x: 12, y: 12 } },
  },
  {
    onExpand: (folder) => setOpen(folder, true),
    onReorder({ element, to }) {
      const folder = to.list.closest('[data-kind="entry"]')
      if (folder) setOpen(folder, true)
      document.querySelector('#status').value = `Moved to ${pathOf(element)}`
    },
  },
)
