import { DragDropManager } from 'dragline'
import { addFile, addLink, addText } from './view.js'

// With onExternalDrop, targets take native drops and get data-hovered, as in any other drag.
new DragDropManager(
  '#inbox',
  { droppableKind: 'zone' },
  {
    getItemPosition: (zone) => zone.dataset.id,
    onExternalDrop(_zone, { files, urls, text }) {
      if (files.length) files.forEach(addFile)
      else if (urls.length) urls.forEach(addLink)
      else if (text) addText(text)
    },
  },
)

document.querySelector('#chooser').addEventListener('change', ({ target }) => {
  for (const file of target.files) addFile(file)
  target.value = ''
})
