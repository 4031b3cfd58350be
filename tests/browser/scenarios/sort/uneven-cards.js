// Cards of uneven height are laid out by the browser once for each column, and by arithmetic after that.

import assert from 'node:assert/strict'
import {
  board,
  dragOver,
  dropAsShown,
  lastMove,
  list,
  openSortable,
  pointIn,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const CARDS = `#root { margin-top: 10px } #root [data-kind=list] { width: 130px }
  #root [data-kind=item] { height: auto; padding: 2px; font: 10px/12px sans-serif }`

const card = (id, nth) =>
  `<div id="${id}" data-id="${id}" data-kind="item">${id}${'<br>more'.repeat(nth % 3)}</div>`
const column = (name, count) =>
  list(name, Array.from({ length: count }, (_, nth) => card(`${name}${nth}`, nth)).join(''))
const FOOTER = '<p id="footer" class="also">Footer</p>'

async function open(page, columns, css = '') {
  const html = `<div id="root">${board(...columns).replace('id="root"', 'id="columns"')}${FOOTER}</div>`
  await openSortable(page, html, {
    css: `${CARDS} #columns { display: flex; gap: 20px } ${css}`,
    config: { autoScroll: false },
  })
  await page.evaluate(() => {
    window.copies = []
    new MutationObserver((records) => {
      copies.push(...records.flatMap(({ addedNodes }) => [...addedNodes]))
    }).observe(document.documentElement, { childList: true })
  })
}

/** Picks `from` up, and stops where each of the `stops` was. */
async function visit(page, from, stops) {
  const points = []
  for (const stop of stops) points.push(await pointIn(page, stop, { y: 0.6 }))
  await dragOver(page, from, points[0])
  for (const point of points) {
    await page.mouse.move(point)
    await page.frames()
  }
}

const countCopies = (page) => page.evaluate(() => copies.length)

for (const [name, css] of Object.entries({
  'collapsing margins': '#root [data-kind=item] { margin: 6px 0 }',
  'a flex gap': '[data-kind=list] { display: flex; flex-direction: column; gap: 7px }',
  'a margin on all but the first': '[data-kind=list] > * + * { margin-top: 5px }',
  'the first at the bottom': '[data-kind=list] { display: flex; flex-direction: column-reverse }',
  'a scaled board': '#columns { transform: scale(0.8) }',
})) {
  scenario(`one copy serves every place in a column with ${name}`, async (page) => {
    await open(page, [column('a', 9), column('b', 9)], css)
    await visit(page, '#a1', ['#a3', '#a7', '#a5'])
    assert.equal(await countCopies(page), 1)
    await dropAsShown(page)
    assert.deepEqual((await lastMove(page)).to, ['#a', 5])
  })
}

scenario('one copy serves every place in a column that is scrolled', async (page) => {
  await open(page, [column('a', 16), column('b', 9)], '[data-kind=list] { height: 250px; overflow: auto }')
  await page.evaluate(() => a.scrollBy(0, 100))
  await visit(page, '#a4', ['#a6', '#a9', '#a7'])
  assert.equal(await countCopies(page), 1)
  await dropAsShown(page)
  assert.deepEqual((await lastMove(page)).to, ['#a', 7])
})

scenario('a scroll of one pixel slides nothing more', async (page) => {
  await open(page, [column('a', 9), column('b', 9)], 'body { height: 3000px }')
  await visit(page, '#a1', ['#a3'])
  await page.evaluate(() => scrollBy(0, 1))
  await page.mouse.move(await pointIn(page, '#a6'))
  await page.frames()
  const slid = await page.evaluate(() => document.getAnimations().map(({ effect }) => effect.target.id))
  assert.deepEqual(
    slid.filter((id) => !id.startsWith('a')),
    [],
  )
  await dropAsShown(page)
})

for (const [name, rule] of Object.entries({
  'every other card': ':nth-child(odd) { padding-bottom: 15px }',
  'the first card': ':first-child { min-height: 70px }',
  'the last card': ':last-child { min-height: 70px }',
  'the fifth card': ':nth-child(5) { padding-bottom: 15px }',
  'the space under the third card': ':nth-child(3) { margin-bottom: 15px }',
  'the space above one card': '#b4 { margin-top: 15px }',
})) {
  scenario(`the gap is true where a rule sizes ${name}`, async (page) => {
    await open(page, [column('a', 8), column('b', 8)], `#root [data-kind=item]${rule}`)
    await visit(page, '#a1', ['#b1', '#b6', '#b4'])
    await dropAsShown(page)
    assert.equal((await lastMove(page)).to[0], '#b')
  })
}

for (const rule of ['.done + .done { margin-top: 15px }', '.open + .open { padding-top: 15px !important }']) {
  scenario(`the gap is true under ${rule}`, async (page) => {
    // The classes are in the markup: if they come later, Firefox does not apply the rule after any insertion.
    const withClasses = (html) =>
      html.replace(
        / id="([ab]\d)"/g,
        (id, name) => `${id} class="${['a1', 'b5'].includes(name) ? 'done' : 'open'}"`,
      )
    await open(page, [column('a', 8), column('b', 8)].map(withClasses), `#root ${rule}`)
    await visit(page, '#a1', ['#b1', '#b2', rule.startsWith('.done') ? '#b5' : '#b3'])
    await dropAsShown(page)
    assert.equal((await lastMove(page)).to[0], '#b')
  })
}

for (const [what, css, scroll] of [
  ['the column', '[data-kind=list] { height: 250px; overflow: auto }', () => b.scrollBy(0, 45)],
  ['the page', 'body { height: 3000px }', () => scrollBy(0, 45)],
]) {
  scenario(`the gap is true after ${what} has scrolled`, async (page) => {
    await open(page, [column('a', 12), column('b', 12)], css)
    await visit(page, '#a1', ['#b2', '#b4'])
    const points = [await pointIn(page, '#b3'), await pointIn(page, '#b6')]
    await page.evaluate(scroll)
    await page.frames()
    for (const point of points) {
      await page.mouse.move(point)
      await page.frames()
    }
    await dropAsShown(page)
    assert.equal((await lastMove(page)).to[0], '#b')
  })
}

for (const [tallest, counts] of Object.entries({
  'the one that is left': [13, 8, 9],
  'the one that is joined': [8, 13, 9],
  'a third': [8, 9, 13],
  'a third, once the card has left': [13, 8, 13],
})) {
  scenario(`what is under stretched columns moves as shown when the tallest is ${tallest}`, async (page) => {
    const columns = counts.map(
      (count, nth) => `<section><h4>Title</h4>${column('abc'[nth], count)}</section>`,
    )
    await open(page, columns, 'h4 { margin: 0 } #root [data-kind=item] { margin: 3px 0 }')
    await visit(page, '#a2', ['#b2', '#b5'])
    const copied = await page.evaluate(() => copies.at(-1).querySelectorAll('#c [data-kind]').length)
    assert.equal(copied, 1)
    await dropAsShown(page)
    assert.equal((await lastMove(page)).to[0], '#b')
  })
}

scenario(
  'a neighbouring column is copied whole if its size depends on how many cards it has',
  async (page) => {
    const css = '[data-kind=list]:has(> :only-child) { padding-bottom: 90px }'
    await open(page, [column('a', 14), column('b', 8), column('c', 13)], css)
    await visit(page, '#a2', ['#b2', '#b5'])
    assert.equal(await page.evaluate(() => copies.at(-1).querySelectorAll('#c [data-kind]').length), 13)
    await dropAsShown(page)
  },
)

scenario('a drag across a board copies its own column, and each other column, only once', async (page) => {
  await open(
    page,
    [...'abcd'].map((name) => column(name, 8)),
  )
  await visit(page, '#a1', ['#b2', '#c2'])
  const shared = await page.evaluate(() => {
    // Each copy has taken these from the one before it.
    const holders = (selector) => [...new Set(copies)].filter((copy) => copy.querySelector(selector)).length
    return { copies: new Set(copies).size > 1, ownCard: holders('#a5'), otherColumn: holders('#d') }
  })
  assert.deepEqual(shared, { copies: true, ownCard: 1, otherColumn: 1 })
  await dropAsShown(page)
  assert.equal((await lastMove(page)).to[0], '#c')
})

scenario('the gap is true after the host has restyled a column that was already copied', async (page) => {
  await open(
    page,
    [column('a', 8), column('b', 8), column('c', 9), column('d', 8)],
    '#columns { align-items: start } .tall { min-height: 150px }',
  )
  await visit(page, '#a1', ['#b2'])
  await page.evaluate(() => d7.classList.add('tall'))
  await page.mouse.move(await pointIn(page, '#c2'))
  await page.frames()
  await dropAsShown(page)
  assert.equal((await lastMove(page)).to[0], '#c')
})

scenario('cards that a scroller hides jump aside, and those that show slide', async (page) => {
  await open(page, [column('a', 12), column('b', 12)], '[data-kind=list] { height: 150px; overflow: auto }')
  await visit(page, '#a1', ['#b1'])
  const durations = await page.evaluate(() =>
    [b3, b10].map((each) => each.getAnimations()[0].effect.getTiming().duration),
  )
  assert.deepEqual(durations, [200, 0])
  await dropAsShown(page)
})
