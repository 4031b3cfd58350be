// Random dashboards, in the CSS that people write. The width of `#frame` chooses between a wide and a narrow template.

import { seeded } from '../fuzz/random.js'

export const WIDTHS = { wide: 620, narrow: 300 }

const repeated = (count, make) => Array.from({ length: count }, (_, nth) => make(nth))

const COLUMNS = {
  equal: (count) => `repeat(${count}, minmax(0, 1fr))`,
  fr: (count) => `repeat(${count}, 1fr)`,
  fixed: (count) => `repeat(${count}, ${Math.floor(420 / count)}px)`,
  unequal: (count, { pick }) =>
    repeated(count, () => pick(['60px', '1fr', '2fr', '11%', 'minmax(50px, 1fr)'])).join(' '),
  named: (count) => `[full-start] repeat(${count}, [col] minmax(0, 1fr)) [full-end]`,
  'auto-fill': (count) => `repeat(auto-fill, minmax(${Math.floor(520 / count) - 14}px, 1fr))`,
  'auto-fit': (count) => `repeat(auto-fit, minmax(${Math.floor(520 / count) - 14}px, 1fr))`,
  subgrid: () => 'subgrid',
}

/** How a widget may be drawn away from its cells. */
const LOOKS = [
  ...[
    '',
    '',
    '',
    'margin: 6px',
    'margin: -4px 0 0 -4px',
    'margin: 5px !important',
    'height: 100% !important',
  ],
  ...[
    'place-self: center; width: 44px; height: 36px',
    'justify-self: end; width: 70%',
    'margin: auto; width: 40px',
  ],
  ...[
    'min-width: 130px',
    'top: 9px; left: -7px',
    'translate: 8px 6px',
    'transform: rotate(4deg)',
    'scale: 1.15',
  ],
  ...[
    'animation: enter 50s paused',
    'transition: all 20s',
    'display: grid',
    'padding: 6px; border: 2px solid',
  ],
]
const HOVERS = ['', 'transform: translateY(-2px)', 'transform: scale(1.05)', 'translate: 0 -3px']
const SURROUNDINGS = [
  ...[
    '',
    '',
    '',
    'scale: 0.7',
    'transform: translate(20px, 10px) scale(0.9, 0.8)',
    'rotate: 5deg; scale: 0.8',
  ],
  ...['zoom: 0.8', 'animation: enter 50s paused', 'direction: rtl'],
]

/** The ways to write the tracks from `first` to `end` of a grid that has `count` of them. */
function spellings(first, end, count, hasNames) {
  const [start, span] = [first + 1, end - first]
  const numbers = [
    `${start} / span ${span}`,
    `${start} / ${end + 1}`,
    `span ${span} / ${end + 1}`,
    `${end + 1} / ${start}`,
  ]
  const fromEnd = count ? [`${start} / ${end - count - 1}`, `${first - count - 1} / span ${span}`] : []
  const last = end === count ? 'full-end' : `span ${span} col`
  return [
    ...numbers,
    ...fromEnd,
    ...(hasNames ? [`${start} col / ${last}`, `${first ? `col ${start}` : 'full'} / span ${span}`] : []),
  ]
}

export function anyGrid(seed) {
  const random = seeded(seed)
  const { below, chance, pick } = random
  const [kind, count] = [pick([...Object.keys(COLUMNS), 'equal', 'equal']), 2 + below(5)]
  const placing = pick(['flow', 'flow', 'lines', 'lines', 'mixed', 'mixed', 'areas'])
  const flow = pick(['row', 'row', 'row', 'row dense', 'row dense', placing === 'flow' ? 'column' : 'row'])
  const rows = flow === 'column' || chance(0.25) ? 4 : 0
  const cells = repeated(rows || 5, () => repeated(count, () => '.'))

  function claim(name, w, h) {
    const [x, y] = [below(count - w + 1), below(cells.length - h + 1)]
    const lines = cells.slice(y, y + h)
    if (lines.some((line) => line.slice(x, x + w).some((cell) => cell !== '.'))) return
    for (const line of lines) line.fill(name, x, x + w)
    return { x, y }
  }
  function placementOf(name) {
    const [w, h] = [Math.min(pick([1, 1, 2, 2, 3]), count), pick([1, 1, 1, 2])]
    const sized = `grid-column: span ${w}; grid-row: span ${h}`
    const how = placing === 'mixed' ? pick(['flow', 'lines', 'column', 'row']) : placing
    if (how === 'column') return `grid-column: ${1 + below(count - w + 1)} / span ${w}`
    if (how === 'row') return `grid-row: ${1 + below(3)} / span ${h}`
    const at = how !== 'flow' && (claim(name, w, h) ?? claim(name, w, h))
    if (!at) return pick([sized, sized, sized, `${sized}; order: ${below(3) - 1}`, 'grid-column: 1 / -1'])
    if (how === 'areas') return `grid-area: ${name}`
    const across = pick(spellings(at.x, at.x + w, kind.startsWith('auto') ? 0 : count, kind === 'named'))
    return `grid-column: ${across}; grid-row: ${pick(spellings(at.y, at.y + h, rows))}`
  }

  const rules = []
  const children = repeated(2 + below(6), (nth) => {
    const [placement, isInline] = [placementOf(`w${nth}`), chance(0.5)]
    rules.push(`#w${nth} { ${pick(LOOKS)}; ${isInline ? '' : placement} }`)
    const id = seed % 2 ? nth + 1 : `w${nth}`
    const state = pick([...repeated(14, () => ''), 'hidden', 'data-locked'])
    return `<div id="w${nth}" data-kind="widget" data-id="${id}" ${state} ${isInline ? `style="${placement}"` : ''}><i data-resize="se"></i></div>`
  })
  const other = pick([
    ...repeated(8, () => ''),
    'Text',
    '<b>Add</b>',
    ...repeated(3, () => '<b style="grid-column: 1 / -1">Title</b>'),
    '<b class="over"></b>',
  ])
  children.splice(pick([0, children.length, below(children.length)]), 0, other)

  const areas = placing === 'areas' ? cells.map((line) => `"${line.join(' ')}"`).join(' ') : 'none'
  const narrow = pick(['none', 'minmax(0, 1fr)', '1fr 1fr', 'repeat(3, minmax(0, 1fr))'])
  const isInDialog = chance(0.08)
  const css = `
    @keyframes enter { from { transform: translateY(10px); opacity: 0.5 } }
    #outer { margin: 30px 60px; ${pick(SURROUNDINGS)} }
    dialog { margin: 20px; padding: 0; overflow: visible; max-height: none }
    #frame { container-type: inline-size }
    #parent { ${kind === 'subgrid' ? `display: grid; grid-template-columns: 20px repeat(${count}, minmax(0, 1fr)); gap: 6px` : ''} }
    #root {
      display: grid; grid-column: 2 / -1; grid-auto-flow: ${flow}; grid-template-areas: ${areas};
      grid-template-columns: ${COLUMNS[kind](count, random)}; grid-template-rows: ${rows ? '50px 70px 50px 60px' : 'none'};
      grid-auto-rows: ${pick(['56px', '56px', '48px 64px', 'minmax(50px, auto)', 'auto'])};
      gap: ${pick(['0', '0', '8px', '4px 14px', '8px 2%', '6px calc(1% + 3px)'])};
      justify-content: ${pick(['normal', 'center', 'end', 'space-between', 'space-around', 'space-evenly'])};
      ${pick(['', '', 'position: relative', 'padding: 9px 14px; border: 3px solid', 'min-height: 440px; align-content: space-between'])}
    }
    ${chance(0.05) ? '#root::before { content: "Before" }' : ''}
    #root > [data-kind] { position: relative; min-height: 36px; background: #88c8; outline: 1px solid }
    #root > [hidden] { display: none !important }
    #root > [data-kind]:hover { ${pick(HOVERS)} }
    .over { position: absolute }
    [data-resize] { position: absolute; right: 0; bottom: 0; width: 14px; height: 14px; background: #445 }
    ${rules.join('\n')}
    ${kind.startsWith('auto') ? '' : `@container (width < 400px) { #root { grid-template-columns: ${narrow} } }`}`
  const grid = `<div id="frame"><div id="parent"><div id="root">${children.join('')}</div></div></div>`
  return {
    name: `GRID_SEED=${seed} (${kind}, ${placing}, ${flow})`,
    html: `<style>${css}</style><div id="outer">${isInDialog ? `<dialog>${grid}</dialog>` : grid}</div>`,
    config: { compact: pick(['up', 'up', false]), swap: chance(0.3), controlled: chance(0.2) },
    first: pick(['wide', 'wide', 'wide', 'narrow']),
    collapses: kind === 'auto-fit',
    resizes: chance(0.3),
    choices: repeated(3, () => below(1000)),
  }
}
