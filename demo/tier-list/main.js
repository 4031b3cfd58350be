import { applyMove, SortableManager } from 'dragline'
import { restoreWithReset, save } from '../common/storage.js'
import { render } from './view.js'

// One array for each list, keyed by the list's data-id.
const FIRST_TIERS = {
  s: ['grid', ':has()'],
  a: ['flex', 'clamp()', 'gap'],
  b: ['sticky'],
  c: [],
  pool: ['subgrid', 'oklch()', '@layer', 'float', 'z-index', '!important', '@container', 'calc()'],
  bin: [],
}

let tiers

function show(next) {
  tiers = Object.fromEntries(Object.keys(FIRST_TIERS).map((id) => [id, [...next[id]]]))
  render(tiers)
}

function change(next) {
  show(next)
  save(tiers)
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
  { onReorder: (move) => change(applyMove(tiers, move)) },
)

document.querySelector('#restore').addEventListener('click', () => {
  change({ ...tiers, pool: [...tiers.pool, ...tiers.bin], bin: [] })
})

restoreWithReset(show, FIRST_TIERS)
