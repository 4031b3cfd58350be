import type { GridEntry } from './types/grid.js'

/** The value of `grid-area` for an entry. One with no `x` and `y` goes wherever the grid has room. It needs no engine. */
export function gridArea({ x, y, w, h }: Omit<GridEntry, 'id'>): string {
  const line = (cell: number | null | undefined) =>
    Number.isFinite(x) && Number.isFinite(y) ? Number(cell) + 1 : 'auto'
  return `${line(y)} / ${line(x)} / span ${h ?? 1} / span ${w ?? 1}`
}
