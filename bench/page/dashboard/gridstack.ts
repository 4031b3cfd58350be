import { GridStack } from 'gridstack'
import { CELL, COLUMNS, contentOf, type Entry, entries, GAP, show } from './scene.js'

const widget = (entry: Entry): string =>
  `<div class="grid-stack-item" gs-id="${entry.id}" gs-x="${entry.x}" gs-y="${entry.y}" gs-w="${entry.w}" gs-h="${entry.h}"
  ><div class="grid-stack-item-content card">${contentOf(entry)}</div></div>`

let grid: GridStack | null

export function setUp(count: number): void {
  const board = show('', `<div id="board" class="grid-stack">${entries(count).map(widget).join('')}</div>`)
  grid = GridStack.init({ column: COLUMNS, cellHeight: CELL, margin: GAP / 2 }, board)
}

export const layout = (): unknown => grid?.save(false)
