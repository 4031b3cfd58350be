/** `steps` evenly spaced points on the way from `from` to `to`. The last is exactly `to`. */
export function pointsBetween(from, to, steps) {
  const along = (step) => ({
    x: from.x + ((to.x - from.x) * step) / steps,
    y: from.y + ((to.y - from.y) * step) / steps,
  })
  return [...Array.from({ length: steps - 1 }, (_, index) => along(index + 1)), to]
}
