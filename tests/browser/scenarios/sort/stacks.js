// What is drawn is the judge: the item joins the list under the pointer, and every tile stays in its frame.

import assert from 'node:assert/strict'
import { assertOrder, items, list, openSortable, slidesEnded } from '../../../support/fixtures/sortable.js'
import { anyStack } from '../../../support/layouts/stacks.js'
import { scenario } from '../../../support/scenario.js'

const FIRST = Number(process.env.LAYOUT_SEED ?? 1)
const COUNT = process.env.LAYOUT_SEED ? 1 : Math.ceil(Number(process.env.LAYOUTS ?? 100) / 3)

/** Kinds of page that are too rare for a short run to meet, and the seed of one of each. */
const RARE_STACKS = {
  'the list that gives the item sets the height of its row, and has no list straight below': 112,
  'the list that takes the item outgrows the neighbour that had stretched it': 1383,
  'another place in a list shortens that list, and the next comes up under the pointer': 1619,
}

/** Runs in the page. The list that is marked, the lists drawn under `point`, and what is drawn out of place. */
function look({ x, y }) {
  const box = (element) => element.getBoundingClientRect()
  const lists = [...document.querySelectorAll('#root [data-kind=list]')]
  const holds = (outer, { left, right, top, bottom }, slack) =>
    left >= outer.left - slack &&
    right <= outer.right + slack &&
    top >= outer.top - slack &&
    bottom <= outer.bottom + slack
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1
  const spilled = [...document.querySelectorAll('#root [data-kind=item]:not([data-dragging])')].filter(
    (tile) => !holds(box(tile.parentNode), box(tile), 1),
  )
  return {
    hovered: document.querySelector('[data-hovered]')?.id ?? null,
    under: lists.find((each) => holds(box(each), { left: x, right: x, top: y, bottom: y }, -2))?.id ?? null,
    misplaced: [...spilled, ...lists.filter((a) => lists.some((b) => a !== b && overlap(box(a), box(b))))],
  }
}

/** Drags an item through the stack of `seed`, and returns whether it changed lists. */
async function dragThrough(page, seed) {
  const { html, from, stops } = anyStack(seed)
  await page.evaluate((html) => {
    window.manager?.destroy()
    document.body.innerHTML = html
    const config = {
      itemKind: 'item',
      listKind: 'list',
      animation: 0,
      autoScroll: false,
      dragThreshold: 0,
    }
    window.manager = new Dragline.SortableManager('#root', config)
  }, html)
  const board = await page.box('#root')
  const listOf = () => page.evaluate((from) => probe.find(`#root ${from}`).parentNode.id, from)
  const [home, seen] = [await listOf(), {}]
  await page.mouse.press(from)
  for (const stop of stops) {
    const point = { x: stop.x, y: Math.round(board.y + Math.min(board.height, 560) * stop.y) }
    const hovered = new Set()
    for (const x of [point.x, point.x + 1]) {
      await page.mouse.move({ ...point, x })
      await page.frames(1)
      Object.assign(seen, await page.evaluate(look, { ...point, x }))
      if (COUNT === 1) await page.screenshot('stack')
      assert.deepEqual(seen.misplaced, [], `seed ${seed}`)
      if (seen.under) assert.equal(seen.hovered, seen.under, `seed ${seed}`)
      if (seen.under) hovered.add(seen.hovered)
    }
    assert.ok(hovered.size <= 1, `seed ${seed} flickers between ${[...hovered]}`)
  }
  await page.mouse.up()
  assert.equal(await listOf(), seen.hovered ?? home, `seed ${seed}`)
  return seen.hovered !== home
}

scenario(
  `an item joins the list that is drawn under the pointer, in ${COUNT} stacks`,
  { timeout: 600_000 },
  async (page) => {
    await page.open('')
    let crossings = 0
    for (let seed = FIRST; seed < FIRST + COUNT; seed++) if (await dragThrough(page, seed)) crossings++
    assert.ok(crossings >= Math.floor(COUNT / 2), `only ${crossings} drags crossed lists`)
  },
)

for (const [kind, seed] of Object.entries(RARE_STACKS)) {
  scenario(`a stack is drawn right when ${kind}`, async (page) => {
    await page.open('')
    await dragThrough(page, seed)
  })
}

scenario('in a list that has moved up, the gap opens under a pointer that aims there', async (page) => {
  const css =
    '[data-kind=list] { display: flex; flex-wrap: wrap; margin-bottom: 8px } [data-kind=item] { width: 100px }'
  const lists = list('one', items('a b c')) + list('two', items('p q r s')) + list('three', items('x'))
  await openSortable(page, `<div id="root">${lists}</div>`, { css })
  await page.drag('#c', '#q', { release: false })
  await slidesEnded(page)
  const r = await page.centre('#r')
  await page.mouse.move({ x: r.x - 30, y: r.y })
  await page.frames()
  await page.mouse.moveBy({ x: -2 })
  await slidesEnded(page)
  await page.screenshot('stacked-lists')
  const { y } = await page.evaluate(() => manager.getDrag().point)
  await page.mouse.up()
  await slidesEnded(page)
  const landed = await page.box('#c')
  assert.ok(landed.y <= y && y <= landed.y + landed.height, `it landed at ${landed.y}, not under ${y}`)
  await assertOrder(page, { one: 'a b', two: 'p q r c s', three: 'x' })
})

scenario('a list that the pointer has left does not pull the next from under it', async (page) => {
  const css =
    '[data-kind=list] { display: flex; flex-wrap: wrap; width: 220px; margin-bottom: 8px } [data-kind=item] { width: 100px }'
  const lists = list('one', items('a b c')) + list('two', items('p')) + list('three', items('x'))
  await openSortable(page, `<div id="root">${lists}</div>`, { css })
  const [before, { x, y }] = [await page.box('#two'), await page.centre('#two')]
  await page.drag('#c', { x: x + 60, y }, { steps: 12, release: false })
  await slidesEnded(page)
  assert.deepEqual(await page.box('#two'), before)
  await page.mouse.up()
  await assertOrder(page, { one: 'a b', two: 'p c', three: 'x' })
})
