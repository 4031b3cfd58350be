import { DragDropManager } from 'dragline'
import { addFile, addLink, addText } from './view.js'

function onExternalDrop(_zone, { files, paths, urls, text }) {
  if (files.length) for (const [nth, file] of files.entries()) addFile(file, paths[nth])
  else if (urls.length) urls.forEach(addLink)
  else if (text) addText(text)
}

// With onExternalDrop, targets take native drops and get data-hovered, as in any other drag.
for (const container of ['#inbox', '#listing']) {
  new DragDropManager(
    container,
    { droppableKind: 'zone' },
    { getItemPosition: (zone) => zone.dataset.id, onExternalDrop },
  )
}

document.querySelector('#chooser').addEventListener('change', ({ target }) => {
  for (const file of target.files) addFile(file)
  target.value = ''
})
