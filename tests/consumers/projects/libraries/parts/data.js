export const TASKS = ['Plan', 'Build', 'Ship']
export const BOARD = { todo: ['Plan', 'Build', 'Test'], done: ['Ship', 'Rest'] }

/** Tells the test of a move, as `todo 0 → done 1`, or as `0 → 1` where lists have no id. */
export function recordMove({ from, to, items }) {
  const place = ({ list, index }) => `${list.dataset.id ?? ''} ${index}`.trim()
  probe.record('move', `${place(from)} → ${place(to)}${items.length > 1 ? ` (${items.length} items)` : ''}`)
}

/** A request that stays pending until the test calls `server.accept()` or `server.refuse()`. */
export const save = () =>
  new Promise((accept, reject) => {
    window.server = { accept, refuse: () => reject(new Error('Not saved')) }
  })

/** What the test asked for after the `?` of the page's address. */
export const variant = location.search.slice(1)
