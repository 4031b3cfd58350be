import { applyMove, SortableManager } from 'dragline'
import { BLOCKS, loadCanvas, renderCanvas, renderPalette } from './view.js'

const palette = document.querySelector('.palette')
const canvas = await loadCanvas(document.querySelector('iframe'))
const choices = Object.keys(BLOCKS)
let blocks = ['Hero', 'Features']

function show(next) {
  blocks = next
  renderCanvas(canvas, blocks, (array, index) => {
    array.splice(index, 1)
    show(blocks)
  })
}

// The frame runs no script: both managers are made here, and the group connects them.
const config = {
  itemKind: 'block',
  group: 'page',
  controlled: true,
  focusable: true,
  preview: { className: 'lifted' },
}

new SortableManager(palette, config, {
  getItemData: (_, { index }) => (choices[index] === 'Section' ? { children: [] } : choices[index]),
})

// A section is a list inside an item.
new SortableManager(
  canvas,
  { ...config, listKind: 'blocks' },
  {
    onReorder: (move) => show(applyMove(blocks, move, { list: canvas, children: 'children' })),
  },
)

renderPalette(palette, choices)
show(blocks)
