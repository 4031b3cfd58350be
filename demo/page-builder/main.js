import { applyMove, SortableManager } from 'dragline'
import { BLOCKS, loadCanvas, renderCanvas, renderPalette } from './view.js'

const palette = document.querySelector('.palette')
const canvas = await loadCanvas(document.querySelector('iframe'))
const choices = Object.keys(BLOCKS)
let blocks = ['Hero', 'Features']

function show(next) {
  blocks = next
  renderCanvas(canvas, blocks, (index) => show(blocks.toSpliced(index, 1)))
}

// The frame runs no script: both managers are made here, and the group connects them.
const config = {
  itemKind: 'block',
  group: 'page',
  controlled: true,
  focusable: true,
  preview: { className: 'lifted' },
}

new SortableManager(palette, config, { getItemData: (_, { index }) => choices[index] })

new SortableManager(canvas, config, {
  getItemData: (_, { index }) => blocks[index],
  onReorder: (move) => show(applyMove(blocks, move, canvas)),
})

renderPalette(palette, choices)
show(blocks)
