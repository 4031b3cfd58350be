import assert from 'node:assert/strict'
import { countCalls } from '../../../support/fixtures/calls.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { board, items, list, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const rows = (prefix, count, attributes = '') =>
  Array.from({ length: count }, (_, n) => items(prefix + n, { [prefix + n]: attributes })).join('')

const METHODS = [
  'getAttribute',
  'getAnimations',
  'getBoundingClientRect',
  'matches',
  'compareDocumentPosition',
]

/** Counts the calls of some DOM methods while `work` runs. */
async function callsDuring(page, work) {
  const take = await countCalls(page, Object.fromEntries(METHODS.map((name) => [name, [`Element.${name}`]])))
  await work()
  await page.frames(3)
  return take()
}

/** Checks that four times the input takes no more than about four times the calls. */
async function assertLinear(measure) {
  const [small, large] = [await measure(100), await measure(400)]
  for (const name in small)
    assert.ok(large[name] <= small[name] * 5 + 10, `${name}: ${small[name]}, then ${large[name]}`)
  return large
}

scenario('a controlled selection whose rows get new elements costs in step with its size', async (page) => {
  const calls = await assertLinear(async (count) => {
    const html = board(list('one', rows('s', count, 'data-selected')), list('two', items('x')))
    await openSortable(page, html, { config: { controlled: true } })
    await page.evaluate(() => {
      callbacks.onReorder = () => {
        two.innerHTML += one.innerHTML
        one.innerHTML = ''
      }
    })
    await keysOn(page, '#s0', 'Space')
    const calls = await callsDuring(page, () => page.evaluate(() => manager.dropOn(two)))
    assert.equal((await page.all('#two > *')).length, count + 1)
    return calls
  })
  assert.ok(calls.getAnimations < 10, `${calls.getAnimations} calls of getAnimations`)
})

scenario('an arrow key passes a run of locked rows in one step', async (page) => {
  await assertLinear(async (count) => {
    await openSortable(page, board(list('one', items('a') + rows('l', count, 'data-locked') + items('z'))))
    await keysOn(page, '#a', 'Space')
    const calls = await callsDuring(page, () => page.keyboard.press('ArrowDown'))
    await page.keyboard.press('Space')
    assert.equal((await page.waitForCall('onReorder'))[1].to.index, count + 1)
    return calls
  })
})

scenario('an arrow key towards a list that refuses costs in step with its length', async (page) => {
  await assertLinear(async (count) => {
    const refusing = rows('l', count, 'data-locked') + rows('f', count)
    await openSortable(page, board(list('one', items('a')), list('two', refusing)))
    await page.evaluate(() => {
      callbacks.canDrop = () => false
    })
    await keysOn(page, '#a', 'Space')
    return callsDuring(page, () => page.keyboard.press('ArrowRight'))
  })
})

const openLists = (page, count) =>
  page.open(
    Array.from(
      { length: count },
      (_, nth) => `<ul><li id="i${nth}"><button>Move</button></li><li><button>Move</button></li></ul>`,
    ).join(''),
  )

function manageLists(config) {
  window.managers = [...document.querySelectorAll('ul')].map(
    (list) => new Dragline.SortableManager(list, { itemSelector: 'li', ...config }),
  )
}

scenario('making managers with selectors costs in step with their number', async (page) => {
  await assertLinear(async (count) => {
    await openLists(page, count)
    return callsDuring(page, () => page.evaluate(manageLists, { handleSelector: 'button', focusable: true }))
  })
})

scenario('a pick-up in a group costs in step with the number of its managers', async (page) => {
  await assertLinear(async (count) => {
    await openLists(page, count)
    await page.evaluate(manageLists, { group: 'all' })
    const calls = await callsDuring(page, () => page.drag('#i1', '#i3', { release: false }))
    assert.equal(await page.evaluate(() => managers[1].isDragging()), true)
    await page.mouse.up()
    return calls
  })
})
