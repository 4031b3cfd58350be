const COLUMNS = 3

/** A cell's name as in a spreadsheet, from A1 to C3. */
export const cellName = (index) => `${'ABC'[index % COLUMNS]}${Math.floor(index / COLUMNS) + 1}`

function createCell(tile, index) {
  const cell = document.createElement('div')
  cell.className = 'cell'
  cell.dataset.kind = 'cell'
  cell.dataset.index = index
  cell.toggleAttribute('data-empty', !tile)
  if (tile) {
    const symbol = document.createElement('b')
    symbol.textContent = tile.symbol
    cell.append(symbol, tile.name)
    cell.style.setProperty('--hue', tile.hue)
  }
  return cell
}

/** Draws one cell for each entry of `tiles`, where null is an empty cell. */
export function render(grid, tiles) {
  grid.replaceChildren(...tiles.map(createCell))
}
