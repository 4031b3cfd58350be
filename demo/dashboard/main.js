import { GridManager } from 'dragline'
import { FIRST_LAYOUT } from './data.js'
import { forgetAll, restore, save } from './storage.js'
import { showWidgets, watchTools } from './view.js'

// The CSS gives the columns, the row height and the gaps. The markup gives the limits and the lock.
// Each number of columns has a layout of its own, so a move on a phone leaves the wide layout alone.
const grid = new GridManager(
  '#dashboard',
  { itemKind: 'widget', swap: true },
  { onLayout: (layout, { columns }) => save(columns, layout) },
)

const phone = matchMedia('(max-width: 680px)')
const columns = () => (phone.matches ? 2 : 4)

// setLayout fits a layout to the columns, and throws before it changes anything if the layout is not valid.
function arrange() {
  const apply = (layout) => grid.setLayout(layout)
  if (!restore(columns(), apply) && !restore(4, apply)) apply(FIRST_LAYOUT)
}

function load() {
  if (!restore('widgets', showWidgets)) showWidgets(FIRST_LAYOUT.map(({ id }) => id))
  arrange()
}

// The manager notices widgets that come and go, and closes the gaps.
watchTools({
  onChange(ids) {
    save('widgets', ids)
    save(columns(), grid.getLayout())
  },
  onReset() {
    forgetAll()
    load()
  },
})

phone.addEventListener('change', arrange)
load()
