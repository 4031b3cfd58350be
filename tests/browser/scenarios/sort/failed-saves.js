import assert from 'node:assert/strict'
import { openListsAsGroup } from '../../../support/fixtures/group.js'
import {
  assertOrder,
  board,
  drawnAt,
  item,
  items,
  list,
  openSortable,
  renderFromData,
  slidesEnded,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const THREE = board(list('A', items('a b c')), list('B', items('x')), list('D', items('p')))
const node = (id, children = '') =>
  `<div id="${id}" data-id="${id}" data-kind="item">${id}${list(`in_${id}`, children)}</div>`
const TREE = `<div id="root" data-kind="list">${node('a', node('b')) + node('c')}</div>`

/** Opens an uncontrolled page whose saves stay pending. `move` drops by code, and `settle` ends the nth save. */
async function open(page, html, config) {
  await openSortable(page, html, { config: { animation: 0, ...config } })
  await page.evaluate(() => {
    window.saves = []
    callbacks.onReorder = () => new Promise((keep, fail) => saves.push({ keep, fail }))
  })
  return {
    async move(from, to) {
      const drop = (from, to) => manager.pickUp(probe.find(from)) && manager.dropOn(probe.find(to))
      assert.ok(await page.evaluate(drop, `#${from}`, `#${to}`))
    },
    settle: (nth, how) => page.evaluate((nth, how) => saves[nth][how](), nth, how),
  }
}

for (const order of [
  [0, 1],
  [1, 0],
]) {
  scenario(`two failed saves restore the order, when save ${order[0]} fails first`, async (page) => {
    const { move, settle } = await open(page, THREE)
    const before = await page.evaluate(() => root.innerHTML)
    await move('a', 'A')
    await move('b', 'A')
    for (const nth of order) await settle(nth, 'fail')
    assert.equal(await page.evaluate(() => root.innerHTML), before)
  })
}

scenario('a failed save waits for a later one in a list that has been made anew', async (page) => {
  const { move, settle } = await open(page, THREE)
  await move('a', 'A')
  await page.evaluate(() => A.replaceWith(A.cloneNode(true)))
  await move('b', 'A')
  await settle(0, 'fail')
  await settle(1, 'fail')
  await assertOrder(page, { A: 'a b c', B: 'x', D: 'p' })
})

scenario('a row stays in its list when the rows before it go back to another', async (page) => {
  const selected = { a: 'data-selected', x: 'data-selected', y: 'data-selected' }
  const lists = board(list('A', items('a', selected)), list('B', items('x y', selected)))
  const { move, settle } = await open(page, lists, { indent: 20 })
  await move('x', 'B')
  await page.evaluate(() => x.setAttribute('aria-level', 2))
  await settle(0, 'fail')
  await assertOrder(page, { A: 'a x', B: 'y' })
})

scenario('a failed save does not wait for one in other lists', async (page) => {
  const { move, settle } = await open(page, THREE)
  await move('a', 'A')
  await move('x', 'D')
  await settle(0, 'fail')
  await assertOrder(page, { A: 'a b c', D: 'p x' })
})

for (const property of ['innerHTML', 'outerHTML']) {
  scenario(`an item goes back once from a list whose ${property} was written anew`, async (page) => {
    const { move, settle } = await open(page, THREE)
    await move('a', 'B')
    await page.evaluate((property) => {
      B[property] = `${B[property]}`
    }, property)
    await settle(0, 'fail')
    await assertOrder(page, { A: 'a b c', B: 'x', D: 'p' })
  })
}

scenario('an item that has gone on to another list stays there', async (page) => {
  const { move, settle } = await open(page, THREE)
  await move('a', 'B')
  await move('a', 'D')
  await settle(0, 'fail')
  await settle(1, 'keep')
  await assertOrder(page, { A: 'b c', B: 'x', D: 'p a' })
})

scenario('an item whose old parent was removed stays', async (page) => {
  const { move, settle } = await open(page, TREE)
  await move('b', 'root')
  await page.evaluate(() => a.remove())
  await settle(0, 'fail')
  await assertOrder(page, { root: 'c b' })
})

scenario('an item whose old parent is now inside it stays', async (page) => {
  const { move, settle } = await open(page, TREE)
  await move('b', 'root')
  await move('a', 'in_b')
  await settle(1, 'keep')
  await settle(0, 'fail')
  await assertOrder(page, { root: 'c b', in_b: 'a' })
})

scenario(
  'a row of a flat tree goes back under its old parent, with the children that it has now',
  async (page) => {
    const rows = items('a b c d', { b: 'aria-level="2"', c: 'aria-level="2"' })
    const { settle } = await open(page, `<div id="root">${rows}</div>`, { indent: 20 })
    await page.evaluate(() => b.focus())
    for (const key of ['Space', 'ArrowDown', 'ArrowDown', 'ArrowLeft', 'Space'])
      await page.keyboard.press(key)
    await page.evaluate(
      (first, child) => {
        root.insertAdjacentHTML('afterbegin', first)
        b.insertAdjacentHTML('afterend', child)
      },
      item('n'),
      item('k', 'aria-level="2"'),
    )
    await settle(0, 'fail')
    const outline = await page.evaluate(() => allItems().map((row) => row.id + (row.ariaLevel ?? 1)))
    assert.deepEqual(outline, ['n1', 'a1', 'b2', 'k3', 'c2', 'd1'])
  },
)

scenario('what was added under a copy stays when the copy goes', async (page) => {
  const { move, settle } = await open(page, board(list('A', node('a'), 'data-copy'), list('B', items('x'))))
  await move('a', 'B')
  await page.evaluate((row) => {
    B.querySelector('[data-kind=list]').innerHTML = row
  }, item('k'))
  await settle(0, 'fail')
  await assertOrder(page, { A: 'a', B: 'x k' })
})

for (const where of ['afterbegin', 'beforeend']) {
  scenario(`a pending controlled drop holds when another card arrives (${where})`, async (page) => {
    await openSortable(page, THREE, { config: { controlled: true, animation: 0 } })
    await renderFromData(page)
    await page.evaluate(() => {
      window.defer = () => new Promise(() => {})
    })
    await page.drag('#a', { x: 380, y: 160 })
    await page.evaluate((where, row) => B.insertAdjacentHTML(where, row), where, item('n'))
    await slidesEnded(page)
    const { a, x } = await drawnAt(page, '#a, #x')
    assert.deepEqual(a, { x: x.x, y: x.y + 40 })
  })
}

scenario('a failed save is undone as soon as the giver of a later one is destroyed', async (page) => {
  await openListsAsGroup(page, { html: board(list('one', items('a b c')), list('two', items('x y'))) })
  await page.evaluate(() => {
    window.saves = []
    hosts.one.onReorder = () => new Promise((keep, fail) => saves.push({ keep, fail }))
    managers.one.pickUp(a) && managers.one.dropOn(b)
    managers.two.pickUp(x) && managers.two.dropOn(one)
    saves[0].fail()
  })
  await assertOrder(page, { one: 'b a c x', two: 'y' })
  await page.evaluate(() => {
    managers.two.destroy()
    saves[1].keep()
  })
  await assertOrder(page, { one: 'a b c x', two: 'y' })
})
