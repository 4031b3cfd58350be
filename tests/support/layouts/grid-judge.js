// Runs in the page, and asks the browser where the widgets of `#root` are. It shares nothing with the library.

const sheet = new CSSStyleSheet()
document.adoptedStyleSheets = [sheet]

/** Makes each widget fill its cells, so that its box shows them. */
const NEUTRAL = `#root > [data-kind][id] {
  margin: 0 !important; inset: auto !important; place-self: stretch !important; width: auto !important;
  height: auto !important; min-width: 0 !important; padding: 0 !important; border: 0 !important;
}`

const ONE_CELL =
  '#root > *, #root::before { grid-area: 1 / 1 !important } #root { grid-auto-flow: row !important }'

/** The grid's explicit tracks and their names, with each track 100 px in size. */
function ruled() {
  const [across, down] = under(ONE_CELL, () => {
    const { gridTemplateColumns, gridTemplateRows } = getComputedStyle(root)
    const own = gridTemplateColumns.startsWith('subgrid') ? `repeat(${tracks()}, 1px)` : gridTemplateColumns
    return [own, gridTemplateRows].map((template) => template.replace(/[\d.]+px/g, '100px'))
  })
  const declarations = [
    ...['position: relative', 'direction: ltr', 'padding: 0', 'place-content: start', 'gap: 0'],
    ...[
      `grid-template-columns: ${across}`,
      `grid-template-rows: ${down}`,
      'grid-auto-columns: 100px',
      'grid-auto-rows: 100px',
    ],
  ]
  return `#root { ${declarations.map((each) => `${each} !important`).join('; ')} }`
}

function under(rules, measure) {
  sheet.replaceSync(`#root > * { transition: none !important } ${rules}`)
  const found = measure()
  sheet.replaceSync('#root > * { transition: none !important }')
  root.offsetWidth
  sheet.replaceSync('')
  return found
}

const boxOf = (each) => [each.offsetLeft, each.offsetTop, each.offsetWidth, each.offsetHeight]
const widgets = () => [...root.querySelectorAll(':scope > [data-kind]:not([hidden])')]
const boxes = () => Object.fromEntries(widgets().map((widget) => [widget.dataset.id, boxOf(widget)]))
const areaOf = ({ x, y, w, h }) => `${y + 1} / ${x + 1} / span ${h} / span ${w}`
const pinned = (layout) =>
  layout.map((entry) => `#root > [data-id="${entry.id}"] { grid-area: ${areaOf(entry)} !important }`).join('')
const columns = () => [root, root.parentNode].map((grid) => getComputedStyle(grid).gridTemplateColumns).join()
const tracks = () => getComputedStyle(root).gridTemplateColumns.match(/px|\] \[/g)?.length ?? 1
const shares = (a, b, axis) => a[axis] < b[axis] + b[axis + 2] - 1 && b[axis] < a[axis] + a[axis + 2] - 1

window.judge = {
  widgets,
  boxes,
  boxOf,
  areaOf,
  columns,
  neutralColumns: () => under(NEUTRAL, columns),
  cells: () => under(NEUTRAL, boxes),

  /** The cells of each widget, in reading order, and whether any share cells or make the browser add columns. */
  read() {
    const [own, isByColumn] = [under(ONE_CELL, tracks), getComputedStyle(root).gridAutoFlow === 'column']
    const [all, needed] = under(NEUTRAL + ruled(), () => [Object.entries(boxes()), tracks()])
    const overlaps = all.some(([, a], nth) =>
      all.slice(0, nth).some(([, b]) => shares(a, b, 0) && shares(a, b, 1)),
    )
    const layout = all.map(([id, box]) => {
      const [x, y, w, h] = box.map((pixels) => Math.round(pixels / 100))
      return { id, x, y, w, h }
    })
    return {
      layout: layout.sort((a, b) => a.y - b.y || a.x - b.x),
      isCrowded: overlaps || (needed > own && (!isByColumn || columns().startsWith('subgrid'))),
    }
  },

  /** Where on screen the first corner of a cell is. */
  cornerOf(layout, x, y) {
    const mark = root.appendChild(document.createElement('u'))
    mark.style.cssText = `grid-area: ${areaOf({ x, y, w: 1, h: 1 })}; place-self: start`
    const { left, top } = under(pinned(layout), () => mark.getBoundingClientRect())
    mark.remove()
    return { x: left, y: top }
  },
}
