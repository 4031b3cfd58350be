export interface Entry {
  id: string
  x: number
  y: number
  w: number
  h: number
}

export const COLUMNS = 12
export const CELL = 80
export const GAP = 10

/** Widgets of 3 × 2 cells, four to a line. */
export const entries = (count: number): Entry[] =>
  Array.from({ length: count }, (_, nth) => ({
    id: `w${nth}`,
    x: (nth % 4) * 3,
    y: Math.floor(nth / 4) * 2,
    w: 3,
    h: 2,
  }))

export const contentOf = ({ id }: Entry): string =>
  `<h3>Widget ${id}</h3><p>Orders this week, by <b>region</b> and by <b>channel</b></p>`

/** Shows `html` under the shared styles and the subject's own `css`, and returns the container. */
export function show(css: string, html: string): HTMLElement {
  document.body.innerHTML = `<style>
    body { margin: 0; font: 14px sans-serif; user-select: none }
    #board { width: ${COLUMNS * CELL}px }
    .card { padding: 10px; overflow: hidden; border-radius: 6px; background: #dde }
    ${css}</style>${html}`
  return document.body.lastElementChild as HTMLElement
}
