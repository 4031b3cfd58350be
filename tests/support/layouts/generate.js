// Seeded pages of one or two lists, in any mix of CSS layout.

import { seeded } from '../fuzz/random.js'

const JUSTIFY = ['start', 'center', 'end', 'space-between', 'space-around']
const ALIGN = ['stretch', 'start', 'center', 'end', 'baseline']

const flex = ({ pick }, flow) =>
  `display: flex; flex-flow: ${flow}; justify-content: ${pick(JUSTIFY)}; align-items: ${pick(ALIGN)}`

/** Each gives the style of a list and of its items. `spans` says that an item may take several cells. */
const DISPLAYS = {
  block: () => ({ list: '' }),
  column: (random) => ({ list: flex(random, random.pick(['column', 'column-reverse'])), item: 'flex: none' }),
  row: (random) => ({ list: flex(random, random.pick(['row', 'row-reverse'])), item: 'flex: none', most: 4 }),
  wrap: (random) => ({
    list: flex(random, random.pick(['row wrap', 'row wrap-reverse', 'row-reverse wrap'])),
    most: 12,
  }),
  columnWrap: (random) => ({ list: `${flex(random, 'column wrap')}; block-size: 170px`, most: 9 }),
  grid: ({ pick }) => ({
    list: `display: grid; grid-template-columns: repeat(${pick([2, 3])}, 1fr); grid-auto-flow: ${pick(['row', 'row', 'dense'])}; align-items: ${pick(ALIGN)}`,
    spans: true,
    fills: true,
    most: 10,
  }),
  gridByColumns: () => ({
    list: 'display: grid; grid-auto-flow: column; grid-template-rows: repeat(3, auto)',
    most: 8,
  }),
  columns: ({ pick }) => ({
    list: `columns: ${pick([2, 3])}`,
    item: 'break-inside: avoid',
    fills: true,
    most: 12,
  }),
  inline: ({ pick }) => ({
    list: `text-align: ${pick(['start', 'center', 'end', 'justify'])}`,
    item: `display: inline-block; vertical-align: ${pick(['top', 'baseline', 'middle'])}`,
    between: pick(['', ' ']),
    most: 10,
  }),
  floats: ({ pick }) => ({ list: 'display: flow-root', item: `float: ${pick(['left', 'right'])}`, most: 10 }),
  contents: () => ({
    list: 'display: grid; grid-template-columns: auto 1fr',
    item: 'display: contents',
    hasCells: true,
  }),
  table: ({ pick }) => ({
    list: `border-collapse: ${pick(['collapse', 'separate'])}`,
    isTable: true,
    hasCells: true,
  }),
}

function anyList(random, id, kind, { isEqual, isWrapped }) {
  const { below, chance, pick } = random
  const display = DISPLAYS[kind](random)
  const count = chance(0.08) && id === 'two' ? 0 : 2 + below((display.most ?? 6) - 1)
  const margin = pick(['0', '0', '4px', '8px 0', '0 0 6px'])
  const fills = display.fills || (kind === 'block' && chance(0.7))
  const size = (isOdd) =>
    `block-size: ${isOdd ? 20 + below(36) : 28}px; ${fills ? '' : `inline-size: ${isOdd ? 36 + below(34) : 50}px`}`

  const anyItem = (nth) => {
    const name = `${id}${nth}`
    const attributes = `id="${name}" data-kind="item"`
    const isOdd = !isEqual && chance(0.5)
    const words = isOdd && chance(0.3) ? 'a few more words' : nth
    const cells = (tag) =>
      [0, 1]
        .map(
          (cell) =>
            `<${tag} id="${name}-${cell}" style="block-size: ${isOdd ? 20 + below(24) : 24}px">${nth}</${tag}>`,
        )
        .join('')
    if (display.isTable) return `<tr ${attributes}>${cells('td')}</tr>`
    if (display.hasCells) return `<div ${attributes} style="display: contents">${cells('div')}</div>`
    const own = [
      words === nth ? size(isOdd) : 'max-inline-size: 70px',
      !isEqual && chance(0.12) ? `margin-${pick(['top', 'bottom', 'left'])}: ${10 + below(30)}px` : '',
      !isEqual && display.spans && chance(0.2) ? `grid-${pick(['column', 'row'])}: span 2` : '',
    ].join(';')
    if (!isWrapped) return `<div ${attributes} class="unit" style="${own}">${words}</div>`
    return `<div id="${name}-wrapper" class="unit" style="${own}"><div ${attributes} style="block-size: 100%">${words}</div></div>`
  }
  const heading = (nth) =>
    display.isTable
      ? `${nth ? '</tbody><tbody>' : ''}<tr id="${id}-h${nth}"><th colspan="2">Group</th></tr>`
      : `<h4 id="${id}-h${nth}">Group</h4>`
  const hasHeadings = chance(0.25) && !['row', 'gridByColumns', 'columnWrap'].includes(kind)
  const content = Array.from(
    { length: count },
    (_, nth) => (hasHeadings && (nth === 0 || chance(0.3)) ? heading(nth) : '') + anyItem(nth),
  )

  const tag = display.isTable ? 'table' : 'div'
  const inner = content.join(display.between ?? '')
  const writing = chance(0.12) ? `writing-mode: ${pick(['vertical-rl', 'vertical-lr'])}` : ''
  return {
    html: `<${tag} id="${id}" data-kind="list">${display.isTable ? `<tbody>${inner}</tbody>` : inner}</${tag}>`,
    css: `#${id} { ${display.list}; gap: ${pick([0, 0, 6, 10])}px; padding: ${pick([0, 6])}px; ${writing};
        direction: ${pick(['ltr', 'ltr', 'ltr', 'rtl'])}; inline-size: 260px; min-block-size: ${pick([24, 24, 24, 200])}px }
      #${id} .unit { margin: ${margin}; ${display.item ?? ''} }
      ${!isEqual && chance(0.15) ? `#${id} .unit:first-child { min-block-size: 50px }` : ''}`,
  }
}

/** The page for `seed`, and the choices that say what is dragged where. */
export function anyLayout(seed) {
  const random = seeded(seed)
  const { chance, pick } = random
  const kinds = Object.keys(DISPLAYS)
  const first = pick(kinds)
  const hasCells = (kind) => ['contents', 'table'].includes(kind)
  const second = hasCells(first) || chance(0.5) ? first : pick(kinds.filter((kind) => !hasCells(kind)))
  const items = { isEqual: chance(0.4), isWrapped: chance(0.15) }
  const lists = [anyList(random, 'one', first, items)]
  if (chance(0.5)) lists.push(anyList(random, 'two', second, items))
  const board = pick([
    'display: flex; gap: 60px; align-items: start',
    'display: flex; gap: 60px',
    'display: grid; gap: 60px; justify-content: start',
  ])
  return {
    name: `${lists.length > 1 ? `${first} to ${second}` : first}, seed ${seed}`,
    isEqual: items.isEqual,
    html: `<style>
        body { margin: 20px; font: 12px sans-serif }
        #root { ${board}; transform-origin: 0 0; transform: ${pick(['none', 'none', 'none', 'scale(.7)', 'scale(1.1, .8)'])} }
        [data-kind=list] { background: #eef; flex: none }
        .unit { box-sizing: border-box }
        [data-kind=item], [data-kind=item] > * { outline: 1px solid #889; outline-offset: -1px; background: #fff }
        h4 { margin: 4px 0; grid-column: 1 / -1; inline-size: 100%; clear: both }
        ${lists.map(({ css }) => css).join('')}
      </style>
      <div id="root">${lists.map(({ html }) => html).join('')}</div><p id="footer">Footer</p>`,
    from: random.below(1000),
    to: random.below(1000),
    others: chance(0.25) ? [random.below(1000), random.below(1000)] : [],
  }
}
