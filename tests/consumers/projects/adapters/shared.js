// What the apps of all the frameworks have in common.

const cards = (...ids) => ids.map((id) => ({ id }))

export const COLUMNS = {
  todo: cards('Plan', 'Build', 'Ship'),
  done: cards('Idea'),
  long: cards(...Array.from({ length: 100 }, (_, index) => `r${index}`)),
}
/** With the `indent` setting, `todo` is a flat tree in which Build is under Plan. */
if (globalThis.settings?.indent)
  COLUMNS.todo = COLUMNS.todo.map((card) => ({ ...card, tier: card.id === 'Build' ? 2 : 1 }))

export const BOARD = { left: cards('Ant', 'Bee'), right: cards('Cat') }
export const BIN_CONFIG = { draggableKind: 'file', droppableKind: 'bin', keyboard: false }

/** `unmounted` names a column that is gone, and `listless` one that renders no list. */
export const SETTINGS = {
  unmounted: '',
  listless: '',
  disabled: false,
  group: 'cards',
  ...globalThis.settings,
}

export const configOf = ({ group, disabled, indent }) => ({
  itemKind: 'card',
  group,
  disabled,
  indent,
  tree: indent && { level: 'tier' },
})

/** The rows that a column mounts. The long one is a window on its data. */
export const rowsOf = (id, items) => (id === 'long' ? items.slice(50, 53) : items)
export const indexOf = (id, nth) => (id === 'long' ? 50 + nth : undefined)

export const aria = ({ tier }) => ({ 'aria-level': tier })

export const describe = (data) =>
  Array.isArray(data) ? data.map(({ id }) => id).join(' ') : Object.values(data).map(describe).join(' | ')

export const draggedId = (drag) => drag?.element.dataset.id ?? 'none'

/** A test makes a save slow, or fail, by putting a function in `window.savers`. */
export const callbacksOf = (id) => ({
  onReorder(_move, data) {
    probe.record('save', `${id}: ${describe(data)}`)
    return window.savers?.[id]?.()
  },
  onDragStart: () => probe.record('drag', 'start'),
  ...(SETTINGS.misspells && { onReordered() {} }),
  onDragEnd: (move) => probe.record('drag', move ? 'moved' : 'unmoved'),
})

export const binCallbacks = {
  getItemPosition: (element) => element.id,
  onDrop: (from, to) => probe.record('drop', `${from} → ${to}`),
}

/** With the `places` setting, the app has these grids as well. The last widget has no cells yet. */
export const SECTIONS = {
  top: [
    { id: 1, title: 'Sales', x: 0, y: 0, w: 2, h: 1 },
    { id: 2, title: 'Visits', x: 0, y: 1, w: 1, h: 1 },
  ],
  low: [{ id: 3, title: 'Orders', w: 2 }],
}

export const GRID_CONFIG = { itemKind: 'card', group: 'cards', focusable: true }

export const placeCallbacks = (id) => ({ onLayout: () => window.savers?.[id]?.() })
