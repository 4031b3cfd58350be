import { cellsOf } from './data/cells.js'
import type { GridEntry } from './types/grid.js'

/** The value of `grid-area` for an entry. One with no `x` and `y` goes wherever the grid has room. It needs no engine. */
export function gridArea(entry: Omit<GridEntry, 'id'>): string {
  const { corner, w, h } = cellsOf(entry)
  return `${corner ? `${corner.y + 1} / ${corner.x + 1}` : 'auto / auto'} / span ${h} / span ${w}`
}
