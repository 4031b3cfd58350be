import { GridManager } from 'dragline/grid'
import { CELL, COLUMNS, contentOf, type Entry, entries, GAP, show } from './scene.js'

const CSS = `
  #board { display: grid; grid-template-columns: repeat(${COLUMNS}, minmax(0, 1fr)); grid-auto-rows: ${CELL - GAP}px;
    gap: ${GAP}px; padding: ${GAP / 2}px; box-sizing: border-box }
  .card { position: relative }
  [data-resize] { position: absolute; right: 0; bottom: 0; width: 20px; height: 20px; touch-action: none }`

const widget = (entry: Entry): string =>
  `<div class="card" data-kind="widget" data-id="${entry.id}"
    style="grid-area: ${entry.y + 1} / ${entry.x + 1} / span ${entry.h} / span ${entry.w}"
  >${contentOf(entry)}<span data-resize="se"></span></div>`

let grid: GridManager

export function setUp(count: number): void {
  const board = show(CSS, `<div id="board">${entries(count).map(widget).join('')}</div>`)
  grid = new GridManager(board, { itemKind: 'widget' })
}

export const layout = (): unknown[] => grid.getLayout()

/**
 * The mean time of one arrangement, in milliseconds. `canDrop` refuses each, so that nothing is drawn. The time includes
 * making the whole layout that `canDrop` is given.
 */
export function timeArrangement(): number {
  grid.destroy()
  let arrangements = 0
  const canDrop = (): boolean => ++arrangements < 0
  grid = new GridManager('#board', { itemKind: 'widget' }, { canDrop })
  const [first, ...others] = document.querySelectorAll<HTMLElement>('[data-kind]')
  grid.pickUp(first as HTMLElement)
  const start = performance.now()
  for (const other of others.slice(0, 50)) grid.dropOn(other)
  const elapsed = performance.now() - start
  if (arrangements !== 50) throw new Error(`${arrangements} of 50 arrangements were made`)
  return elapsed / arrangements
}
