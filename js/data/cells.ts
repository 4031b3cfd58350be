import type { GridEntry } from '../types/grid.js'

/** A stored number may be a string or have a fraction, and react-grid-layout puts a new entry at `y: Infinity`. */
function whole(stored: unknown, least: number): number | undefined {
  const number = Number.parseFloat(`${stored}`)
  return Number.isFinite(number) ? Math.max(Math.round(number), least) : undefined
}

/** The cells that an entry asks for. It has no `corner` unless it has both an `x` and a `y`. */
export function cellsOf(entry: Omit<GridEntry, 'id'>): {
  corner?: { x: number; y: number }
  w: number
  h: number
} {
  const [x, y] = [whole(entry.x, 0), whole(entry.y, 0)]
  const size = { w: whole(entry.w, 1) ?? 1, h: whole(entry.h, 1) ?? 1 }
  return x === undefined || y === undefined ? size : { corner: { x, y }, ...size }
}
