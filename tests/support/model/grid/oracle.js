// What becomes of a dashboard's layout, by the manual's rules. It shares no code with the library.

export const inReadingOrder = (layout) => layout.toSorted((a, b) => a.y - b.y || a.x - b.x)

export const print = (layout) =>
  inReadingOrder(layout)
    .map(({ id, x, y, w, h }) => [id, x, y, w, h].join(' '))
    .join(', ')

const overlap = (a, b) => a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h

export const isTidy = (layout, columns) =>
  layout.every((a, nth) => a.x + a.w <= columns && !layout.slice(0, nth).some((b) => overlap(a, b)))

/** Each widget rises, a row at a time, until it meets another. */
export function compacted(layout) {
  const risen = []
  for (const entry of inReadingOrder(layout)) {
    let { y } = entry
    while (y > 0 && !risen.some((other) => overlap({ ...entry, y: y - 1 }, other))) y--
    risen.push({ ...entry, y })
  }
  return risen
}

/**
 * Takes the saves that are over out of `saves`, and returns those to undo, latest first. A save is of a whole layout, so
 * an earlier one of the same `layout` waits for it, and no longer matters once it has succeeded.
 */
export function settle(saves) {
  const [waiting, undone, saved] = [[], [], new Set()]
  for (const save of saves.toReversed()) {
    if (save.state === 'fulfilled') saved.add(save.layout)
    if (saved.has(save.layout)) continue
    if (save.state === 'pending' || waiting.some(({ layout }) => layout === save.layout))
      waiting.unshift(save)
    else undone.push(save)
  }
  saves.splice(0, saves.length, ...waiting)
  return undone
}
