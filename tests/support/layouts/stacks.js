// Seeded pages of three or more lists, stacked and side by side, that change size as items come and go.

import { seeded } from '../fuzz/random.js'

const LISTS = [
  'display: flex; flex-wrap: wrap; align-content: start',
  'display: grid; grid-template-columns: repeat(3, 1fr); align-content: start',
  'display: flex; flex-direction: column',
]

/** The page for `seed`, the item to drag, and the points to visit as shares of the board. */
export function anyStack(seed) {
  const { below, pick, chance } = seeded(seed)
  const [columns, style] = [pick([1, 1, 2]), pick(LISTS)]
  const isColumn = style.includes('direction')
  let count = 0
  const tile = () =>
    `<div id="t${count++}" data-kind="item" style="min-width: ${isColumn ? 0 : 50 + below(25)}px; height: ${pick([26, 26, 34])}px"></div>`
  const list = (_, nth) =>
    `<div id="l${nth}" data-kind="list">${Array.from({ length: below(isColumn ? 3 : 8) + (nth ? 0 : 1) }, tile).join('')}</div>`
  const lists = Array.from({ length: 3 + below(2) + (columns - 1) * 2 }, list)
  const rows = chance(0.5) ? lists : lists.map((each) => `<section><h4>Tier</h4>${each}</section>`)
  return {
    html: `<style>
        body { margin: 20px; font: 12px sans-serif }
        #root { display: grid; grid-template-columns: repeat(${columns}, 300px); gap: ${pick([0, 0, 12])}px; align-items: ${pick(['start', 'stretch'])} }
        section { display: flex } h4 { margin: 0; width: 40px; background: #fc9 } section > div { flex: 1 }
        [data-kind=list] { ${style}; gap: 4px; padding: 6px; min-height: 26px; border: 1px solid #557; background: #eef }
        [data-kind=item] { flex: none; outline: 1px solid #889; background: #fff }
      </style><div id="root">${rows.join('')}</div>`,
    from: `#t${below(count)}`,
    stops: Array.from({ length: 3 }, () => ({ x: (below(600) * columns) / 2 + 30, y: below(100) / 100 })),
  }
}
