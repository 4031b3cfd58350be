import { SUBJECTS, WORK } from './plan.js'
import { whole } from './report.js'

const SHOWN = ['floor', 'line', 'dragDrop', 'gap', 'pragmatic', 'sortablejs', 'dndKit']
const [LABELS, PANEL, BAR, ROW, TOP] = [200, 220, 160, 26, 62]

/** @type {(results: import('./results.js').Results) => string} An SVG with a panel of bars for each list size. */
export function chart(results) {
  const { sizes } = WORK.list
  const shown = SHOWN.filter((subject) => results.has({ work: 'list', size: sizes[0], subject }))
  const labels = shown.map((subject, row) => text(12, TOP + row * ROW + 14, SUBJECTS[subject].label))
  const panels = sizes.flatMap((size, panel) => {
    const left = LABELS + panel * PANEL
    const costs = shown.map((subject) => results.median({ work: 'list', size, subject }, 'drag'))
    const longest = Math.max(...costs.filter(Boolean))
    const bars = costs.map((cost, row) => {
      const [top, width] = [TOP + row * ROW, Math.round(((cost || 0) / longest) * BAR)]
      const fill = SUBJECTS[shown[row]].isOurs ? '#2563eb' : '#a8b0bd'
      const bar = `<rect x="${left}" y="${top}" width="${width}" height="18" rx="3" fill="${fill}"/>`
      return bar + text(left + width + 6, top + 14, cost ? whole(cost) : 'capped')
    })
    return [text(left, TOP - 10, `${whole(size)} rows`), ...bars]
  })
  const [width, height] = [LABELS + sizes.length * PANEL, TOP + shown.length * ROW + 8]
  const title = 'CPU time for one drag, in ms. Shorter is better; each panel has its own scale.'
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13">
<title>${title}</title>
<rect width="${width}" height="${height}" rx="8" fill="#fff"/>
${[text(12, 24, title), ...labels, ...panels].join('\n')}
</svg>
`
}

/** @type {(x: number, y: number, words: string) => string} */
const text = (x, y, words) => `<text x="${x}" y="${y}" fill="#1c2330">${words}</text>`
