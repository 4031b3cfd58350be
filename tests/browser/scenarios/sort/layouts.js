import assert from 'node:assert/strict'
import { keysOn } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertNear,
  assertOrder,
  dragOver,
  dropAsShown,
  INPUTS,
  item,
  items,
  moveBy,
  openSortable,
  pointIn,
  slidesEnded,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const root = (content = items('a b c d e f')) => `<div id="root">${content}</div>`
const row = (id) =>
  `<tr id="${id}" data-id="${id}" data-kind="item" tabindex="0"><td>${id}</td><td>cell</td></tr>`
const TILES = '#root > * { width: 80px }'
const GRID = '#root { display: grid; grid-template-columns: repeat(3, 80px); gap: 10px }'

/** In each, `keys` take b to the place of e. */
const LAYOUTS = {
  'a column': { keys: 'Down Down Down' },
  'a column with collapsing margins': { css: '#root > * { margin: 12px 0 }', keys: 'Down Down Down' },
  'a reversed column': {
    css: '#root { display: flex; flex-direction: column-reverse; gap: 8px }',
    keys: 'Up Up Up',
  },
  'a row': {
    css: `#root { display: flex; gap: 8px } ${TILES} #c { width: 130px }`,
    keys: 'Right Right Right',
  },
  'a right-to-left row': { css: `#root { display: flex; direction: rtl } ${TILES}`, keys: 'Left Left Left' },
  'inline blocks that wrap': {
    css: `#root { width: 280px } #root > * { display: inline-block; width: 80px; margin: 4px }`,
    keys: 'Down',
  },
  'a wrapping flexbox': {
    css: `#root { display: flex; flex-wrap: wrap; gap: 10px; width: 290px } ${TILES}`,
    keys: 'Down',
  },
  'a grid': { css: GRID, keys: 'Down' },
  'a right-to-left grid': { css: `${GRID} #root { direction: rtl }`, keys: 'Down' },
  'a grid whose tiles span columns': { css: `${GRID} #d { grid-column: span 2 }`, keys: 'Right Right Right' },
  'a grid that starts with a tile that is no item': {
    html: root(`<button>Add</button>${items('a b c d e f')}`),
    css: GRID,
    keys: 'Down',
  },
  'table rows': {
    html: `<table id="root"><thead><tr><th>Name</th><th>More</th></tr></thead><tbody>${[...'abcdef'].map(row).join('')}</tbody></table>`,
    css: 'td { padding: 8px 30px }',
    keys: 'Down Down Down',
  },
  'a scaled column': {
    css: '#root { transform: scale(.6); transform-origin: 0 0 } #root > * { margin: 10px 0 }',
    keys: 'Down Down Down',
  },
  'a column that is scaled unevenly': {
    css: '#root { transform: scale(.5, 1.3); transform-origin: 0 0 }',
    keys: 'Down Down Down',
  },
  'a column in which one item has margins': { css: '#b { margin: 20px 0 }', keys: 'Down Down Down' },
  'a list with no box, in a grid': {
    html: `<div style="display: grid; grid-template-columns: repeat(3, 80px); margin: 110px">${root()}</div>`,
    css: '#root { display: contents }',
    keys: 'Down',
  },
}

for (const [name, { html = root(), css, keys }] of Object.entries(LAYOUTS)) {
  for (const input of INPUTS) {
    scenario(
      `${name}: by ${input.name}, an item lands where it was shown`,
      { needs: input.needs },
      async (page) => {
        await openSortable(page, html, { css, config: { animation: 40 } })
        await moveBy(page, input, { from: '#b', to: '#e', keys })
        await assertOrder(page, { root: 'a c d e b f' })
      },
    )
  }

  scenario(`${name}: the preview of a keyboard drag stands where the item lands`, async (page) => {
    await openSortable(page, html, { css, config: { animation: 40 } })
    await keysOn(page, '#b', 'Space', ...keys.split(' ').map((key) => `Arrow${key}`))
    await slidesEnded(page)
    const shown = await page.box('[data-drag-preview]')
    await page.keyboard.press('Space')
    await assertClean(page)
    assertNear(await page.box('#b'), shown)
  })
}

scenario('a grid under CSS zoom is sorted where rectangles include the zoom', async (page, t) => {
  await openSortable(page, root(), { css: `${GRID} #root { zoom: 1.5 }` })
  if (!(await page.evaluate(() => 'currentCSSZoom' in root))) return t.skip('rectangles leave the zoom out')
  await dragOver(page, '#b', '#e')
  await dropAsShown(page)
  await assertOrder(page, { root: 'a c d e b f' })
})

scenario('headings and footers keep their side of the gap', async (page) => {
  const other = (id) => `<h4 id="${id}" class="also" style="margin: 0; height: 30px">${id}</h4>`
  await openSortable(
    page,
    root(other('head') + items('a b') + other('middle') + items('c d') + other('foot')),
  )
  await dragOver(page, '#a', '#d')
  await dropAsShown(page)
  assert.deepEqual(await page.all('#root > *'), ['#head', '#b', '#middle', '#c', '#d', '#a', '#foot'])
  await dragOver(page, '#a', '#b')
  await dropAsShown(page)
  assert.deepEqual(await page.all('#root > *'), ['#head', '#a', '#b', '#middle', '#c', '#d', '#foot'])
})

for (const input of INPUTS) {
  scenario(
    `hidden items are counted but never stopped at, by ${input.name}`,
    { needs: input.needs },
    async (page) => {
      await openSortable(page, root(items('a b c d e', { b: 'hidden', d: 'hidden' })), {
        css: '#root > * { margin: 10px 0 }',
      })
      await moveBy(page, input, { from: '#a', to: '#e', keys: 'Down Down' })
      await assertOrder(page, { root: 'b c d e a' })
    },
  )
}

scenario('an item that is dragged down can stop just under a heading', async (page) => {
  await openSortable(
    page,
    root(
      `${items('a b')}<h4 id="title" class="also" style="margin: 0; height: 40px">Later</h4>${items('c')}`,
    ),
  )
  await dragOver(page, '#a', await pointIn(page, '#title', { y: 0.8 }))
  await dropAsShown(page)
  assert.deepEqual(await page.all('#root > *'), ['#b', '#title', '#a', '#c'])
})

scenario('inline items, which cannot slide, get a line', async (page) => {
  await openSortable(page, root(), { css: '#root > * { display: inline; padding: 4px 20px }' })
  await dragOver(page, '#a', await pointIn(page, '#c', { x: 0.8 }))
  assert.deepEqual(await page.all('[data-drop-edge=after]'), ['#c'])
  await dropAsShown(page, () => page.keyboard.press('Escape'))
})

scenario('a selection in a grid lands where the gaps showed it', async (page) => {
  await openSortable(page, root(items('a b c d e f g h', { a: 'data-selected', c: 'data-selected' })), {
    css: GRID,
  })
  await dragOver(page, '#a', '#g')
  await dropAsShown(page)
  await assertOrder(page, { root: 'b d e f g a c h' })
})

scenario('items in wrappers of their own keep them', async (page) => {
  const group = (id, ids) => `<section id="${id}">${items(ids)}</section>`
  await openSortable(page, root(group('first', 'a b') + group('second', 'c d')))
  await dragOver(page, '#a', '#c')
  await dropAsShown(page)
  assert.deepEqual(await page.all('#second > *'), ['#c', '#a', '#d'])
})

scenario('a tall row and short ones trade places exactly', async (page) => {
  await openSortable(page, root(items('a b c d')), { css: '#b { height: 200px }' })
  await dragOver(page, '#b', '#d')
  await dropAsShown(page)
  await assertOrder(page, { root: 'a c d b' })
  await dragOver(page, '#a', await pointIn(page, '#b', { y: 0.9 }))
  await dropAsShown(page)
  await assertOrder(page, { root: 'c d b a' })
})

scenario('the host’s own transforms stay, during the drag and after it', async (page) => {
  const own = 'style="transform: translateX(20px); translate: 7px 0; transition: all .05s"'
  await openSortable(page, root(item('a') + item('b', own) + item('c')))
  await dragOver(page, '#a', '#c')
  await dropAsShown(page)
  assertNear(await page.box('#b'), { x: 87, y: 110 })
})

scenario('a list that is scrolled, in a page that is scrolled, is sorted where it is seen', async (page) => {
  const ids = Array.from({ length: 40 }, (_, n) => `r${n}`).join(' ')
  await openSortable(page, root(items(ids)), {
    css: 'body { padding: 500px 0 } #root { height: 300px; overflow: auto }',
  })
  await page.evaluate(() => {
    scrollTo(0, 480)
    root.scrollTop = 800
  })
  await dragOver(page, '#r24', '#r22')
  await dropAsShown(page)
  assert.match((await page.evaluate(() => readOrder())).root, /r21 r24 r22 r23 r25/)
})

scenario('a list in a shadow root is sorted', async (page) => {
  await page.open('<div id="host" style="margin: 110px"></div>')
  await page.evaluate((html) => {
    host.attachShadow({ mode: 'open' }).innerHTML = `<style>[data-kind] { height: 40px }</style>${html}`
    window.manager = new Dragline.SortableManager(probe.find('#host >>> #root'), { itemKind: 'item' })
  }, root())
  await dragOver(page, '#host >>> #a', '#host >>> #c')
  await page.waitFor(() => probe.box('#host >>> #b').y === 110)
  await page.mouse.up()
  await page.waitFor(() => host.shadowRoot.getAnimations().length === 0)
  assert.equal(await page.evaluate(() => probe.find('#host >>> #root').textContent), 'bcadef')
})

scenario('slotted items are sorted among their host’s children', async (page) => {
  await openSortable(page, root())
  await page.evaluate(() => {
    root.attachShadow({ mode: 'open' }).innerHTML =
      '<div style="display: grid; gap: 10px"><slot></slot></div>'
  })
  await dragOver(page, '#a', '#c')
  await dropAsShown(page)
  await assertOrder(page, { root: 'b c a d e f' })
})
