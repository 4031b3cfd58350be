// Moves as a manager reports them, for pages that are only described.

export const ID = Symbol.for('dragline.id')
export const OUTER = Symbol.for('dragline.outer')
export const ROWS = Symbol.for('dragline.rows')

export const stubList = (id) => ({ getAttribute: () => id })
const LIST = stubList('only')

export const row = (id, index, more) => ({ list: LIST, index, element: { id }, [ID]: id, ...more })

/** `after` and `before` are rows. The other fields go in `move.to`. */
export function moveOf(items, { after = null, before = null, ...to }, more) {
  const neighbour = (side) => side && { index: side.index, id: side[ID] }
  const neighbours = { after: neighbour(after), before: neighbour(before) }
  return {
    element: items[0].element,
    from: { list: items[0].list, index: items[0].index },
    items,
    to: { list: LIST, ...to, [Symbol.for('dragline.neighbours')]: neighbours },
    copy: false,
    ...more,
  }
}

/** The move of the row at `from` to the index `to`, in a list whose rows have the ids `shown`. */
export function moveIn(shown, from, to, list = LIST) {
  const whole = { list, [ROWS]: { ids: [...shown].map(String), indexes: null } }
  const rows = [...shown].map((id, index) => row(`${id}`, index, whole))
  const [item] = rows.splice(from, 1)
  return moveOf([item], { ...whole, index: to, after: rows[to - 1], before: rows[to] })
}

export const entries = (ids) => [...ids].map((id) => ({ id }))
export const idsOf = (data) => data.map(({ id }) => id).join('')
