// Seeded random data for each kind of page, its markup, and random drags on it.

export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9)
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  return { below, oneIn: (count) => below(count) === 0, pick: (values) => values[below(values.length)] }
}

/** Each kind's options for the manager. All their data is a record of arrays. */
export const KINDS = {
  'a list': { lists: 1 },
  'a board': { lists: 3 },
  'a board with locks': { lists: 2, locks: true },
  'a board with swaps': { lists: 2, locks: true, config: { swap: true } },
  'a board with a palette': { lists: 3, locks: true, palette: 'list0' },
  'nested trees': { lists: 2, locks: true, tree: { children: 'children' } },
  'nested trees with swaps': { lists: 2, tree: { children: 'children' }, config: { swap: true } },
  'flat trees': { lists: 2, config: { indent: 20 } },
}

export function randomData(random, { lists, locks, tree, config }) {
  let count = 0
  function entries(depth) {
    let level = 0
    return Array.from({ length: depth > 1 ? random.below(4 - depth) : 2 + random.below(4) }, () => {
      const entry = { name: `n${count++}` }
      if (locks && random.oneIn(5)) entry.locked = true
      level = 1 + random.below(level + 1)
      if (config?.indent) entry.level = level
      if (tree) entry.children = entries(depth + 1)
      return entry
    })
  }
  return Object.fromEntries(Array.from({ length: lists }, (_, nth) => [`list${nth}`, entries(1)]))
}

/** The same data, in which each entry has an `id`. */
export const withIds = (data) =>
  JSON.parse(JSON.stringify(data), (_, value) => (value.name ? { ...value, id: value.name } : value))

export function markup(data, { palette }) {
  const row = ({ name, id, locked, level, children }) =>
    `<li data-kind="item" tabindex="0" title="${name}" ${id ? `data-id="${id}"` : ''} ${locked ? 'data-locked' : ''}
      ${level ? `aria-level="${level}"` : ''}>${name}${children ? list(children, '') : ''}</li>`
  const list = (entries, attributes) => `<ul data-kind="list" ${attributes}>${entries.map(row).join('')}</ul>`
  return Object.entries(data)
    .map(([id, entries]) => list(entries, `data-id="${id}" ${id === palette ? 'data-copy' : ''}`))
    .join('')
}

/** The data that the page shows. */
export function readPage(board) {
  const entries = (list) =>
    [...list.children].map((row) => ({
      name: row.title,
      ...(row.dataset.id && { id: row.dataset.id }),
      ...(row.hasAttribute('data-locked') && { locked: true }),
      ...(row.hasAttribute('aria-level') && { level: Number(row.getAttribute('aria-level')) }),
      ...(row.firstElementChild && { children: entries(row.firstElementChild) }),
    }))
  return Object.fromEntries([...board.children].map((list) => [list.dataset.id, entries(list)]))
}

/** Drags a row or a selection, from code or by keys. The manager may refuse. */
export function randomDrag(random, board, manager) {
  const rows = [...board.querySelectorAll('li')]
  const hasSelection = random.oneIn(2)
  for (const row of rows) row.toggleAttribute('data-selected', hasSelection && random.oneIn(3))
  const row = random.pick(rows)
  if (row.hasAttribute('data-locked')) return
  if (random.oneIn(3)) {
    const arrow = () => random.pick(['ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowRight'])
    const { KeyboardEvent } = board.ownerDocument.defaultView
    for (const key of [' ', arrow(), arrow(), arrow(), ' ']) {
      row.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))
    }
  } else if (manager.pickUp(row)) manager.dropOn(random.pick([...board.querySelectorAll('li, ul')]))
  manager.cancel()
}
