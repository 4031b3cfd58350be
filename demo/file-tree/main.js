import { SortableManager } from 'dragline'
import { createChip, createEntry, createList, FILES, pathOf, setOpen } from './view.js'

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
    onExternalDrop({ list, index }, { files }) {
      const entries = files.map(({ name }) => createEntry({ name }))
      const next = list.children[index] ?? null
      for (const entry of entries) list.insertBefore(entry, next)
      const folder = list.closest('[data-kind="entry"]')
      if (folder) setOpen(folder, true)
      document.querySelector('#status').value =
        entries.length > 0 ? `Added ${entries.map(pathOf).join(', ')}` : 'Only files can be added'
    },
    onReorder({ element, to }) {
      const folder = to.list.closest('[data-kind="entry"]')
      if (folder) setOpen(folder, true)
      document.querySelector('#status').value = `Moved to ${pathOf(element)}`
    },
  },
)
