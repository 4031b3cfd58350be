import { applyMove, SortableManager } from 'dragline'
import { render } from './view.js'

// One array for each list, keyed by the list's data-id.
let tiers = {
  s: ['grid', ':has()'],
  a: ['flex', 'clamp()', 'gap'],
  b: ['sticky'],
  c: [],
  pool: ['subgrid', 'oklch()', '@layer', 'float', 'z-index', '!important', '@container', 'calc()'],
  bin: [],
}

function show(next) {
  tiers = next
  render(tiers)
}

new SortableManager(
  '#ranking',
  {
    itemKind: 'tile',
    listKind: 'tier',
    controlled: true,
    focusable: true,
    tapToMove: true,
    preview: { className: 'lifted' },
  },
  { onReorder: (move) => show(applyMove(tiers, move)) },
)

document.querySelector('#restore').addEventListener('click', () => {
  show({ ...tiers, pool: [...tiers.pool, ...tiers.bin], bin: [] })
})

render(tiers)
