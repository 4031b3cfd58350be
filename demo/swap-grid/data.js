const COLUMNS = 3

/** One entry for each cell, where null is an empty one. */
export const TILES = [
  { symbol: 'Fe', name: 'Iron', hue: 25 },
  { symbol: 'Au', name: 'Gold', hue: 88 },
  null,
  { symbol: 'Cu', name: 'Copper', hue: 165 },
  null,
  { symbol: 'Co', name: 'Cobalt', hue: 245 },
  null,
  { symbol: 'Ti', name: 'Titanium', hue: 295 },
  { symbol: 'Li', name: 'Lithium', hue: 345 },
]

/** A cell's name as in a spreadsheet, from A1 to C3. */
export const cellName = (index) => `${'ABC'[index % COLUMNS]}${Math.floor(index / COLUMNS) + 1}`
