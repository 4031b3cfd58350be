import assert from 'node:assert/strict'
import { keysOn, waitForFocus } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertNear,
  assertOrder,
  dragOver,
  drawnAt,
  INPUTS,
  items,
  moveBy,
  openSortable,
  pointIn,
  renderFromData,
  slidesEnded,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const UNMOVED = { one: 'a b c d e', two: 'x y' }
const MOVED = { one: 'b c a d e', two: 'x y' }

async function openControlled(page, { keyed, config } = {}) {
  await openSortable(page, TWO_LISTS, { config: { controlled: true, ...config } })
  await renderFromData(page, { keyed })
}

/** Makes `onReorder` return a promise that the page's `accept()` or `decline()` settles. */
const answerLater = (page) =>
  page.evaluate(() => {
    window.defer = (render) =>
      new Promise((resolve, reject) => {
        window.accept = () => resolve(render?.())
        window.decline = () => reject(new Error('offline'))
      })
    if (!window.render) callbacks.onReorder = () => defer()
  })

for (const input of INPUTS) {
  for (const keyed of [true, false]) {
    scenario(
      `a host that keys rows by ${keyed ? 'id' : 'index'} renders moves made by ${input.name}`,
      { needs: input.needs },
      async (page) => {
        await openControlled(page, { keyed })
        await moveBy(page, input, { from: '#a', to: '#c', keys: 'Down Down' })
        await assertOrder(page, MOVED)
        await moveBy(page, input, { from: '#c', to: '#y', keys: 'Right' })
        await assertOrder(page, { one: 'b a d e', two: 'x c y' })
        if (input.name === 'keyboard') await waitForFocus(page, '#c')
      },
    )
  }
}

scenario('a host that never renders gets its list back, with no node touched', async (page) => {
  await openSortable(page, TWO_LISTS, { config: { controlled: true } })
  await page.evaluate(() =>
    new MutationObserver(probe.spy('mutation')).observe(root, { childList: true, subtree: true }),
  )
  const before = await drawnAt(page, '[id]')
  await dragOver(page, '#a', '#y')
  await page.mouse.up()
  await assertClean(page)
  assert.deepEqual(await drawnAt(page, '[id]'), before)
  assert.deepEqual(await page.callNames(), ['onReorder', 'onDragEnd'])
})

for (const [where, to] of [
  ['its list', '#d'],
  ['another list', '#y'],
]) {
  for (const [when, frames] of [
    ['at once', 0],
    ['three frames late', 3],
  ]) {
    for (const keyed of [true, false]) {
      scenario(
        `an item dropped in ${where} is never seen in its old place when rows keyed by ${keyed ? 'id' : 'index'} render ${when}`,
        async (page) => {
          await openControlled(page, { keyed })
          await dragOver(page, '#a', to)
          await slidesEnded(page)
          await page.evaluate((frames) => {
            if (frames) window.defer = (render) => probe.frames(frames).then(render)
            window.seen = new Set()
            const look = () => {
              const atTop = allItems().filter((each) => {
                const { x, y } = each.getBoundingClientRect()
                return x < 100 && Math.abs(y - 110) < 20 && getComputedStyle(each).opacity !== '0'
              })
              seen.add(atTop.map(({ id }) => id).join())
              requestAnimationFrame(look)
            }
            look()
          }, frames)
          await page.mouse.up()
          await assertClean(page)
          assert.deepEqual(await page.evaluate(() => [...seen]), ['b'])
        },
      )
    }
  }
}

scenario(
  'a controlled list holds the dropped order, and takes no drag, until the promise settles',
  async (page) => {
    await openControlled(page)
    await answerLater(page)
    await page.drag('#a', '#c', { steps: 3 })
    await page.waitFor(() => !document.querySelector('[data-drag-preview]'))
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)))
    const held = await drawnAt(page, '[data-kind=item]')
    assert.deepEqual([held.b.y, held.c.y, held.a.y], [110, 150, 190])
    assert.equal(await page.evaluate(() => manager.pickUp(d)), false)
    await assertOrder(page, UNMOVED)
    await page.evaluate(() => accept())
    await assertClean(page)
    assert.deepEqual(await drawnAt(page, '[data-kind=item]'), held)
    assert.equal(await page.evaluate(() => manager.pickUp(d)), true)
  },
)

for (const controlled of [true, false]) {
  const kind = controlled ? 'a controlled list' : 'a list that moves its own elements'

  scenario(`${kind} goes back when the promise rejects`, async (page) => {
    await (controlled ? openControlled(page) : openSortable(page, TWO_LISTS))
    await answerLater(page)
    await page.drag('#a', '#y', { steps: 3 })
    await slidesEnded(page)
    assertNear(await page.box('#a'), { x: 280, y: 150 })
    await page.evaluate(() => decline())
    await assertClean(page)
    await assertOrder(page, UNMOVED)
    assertNear(await page.box('#a'), { x: 60, y: 110 })
  })

  scenario(`${kind} is left clean by destroy() while the promise is pending`, async (page) => {
    await (controlled ? openControlled(page) : openSortable(page, TWO_LISTS))
    await answerLater(page)
    await page.drag('#a', '#y', { steps: 3 })
    await page.evaluate(() => manager.destroy())
    await assertClean(page)
    await page.evaluate(() => decline())
    await page.frames()
    await assertOrder(page, controlled ? UNMOVED : { one: 'b c d e', two: 'x a y' })
  })
}

scenario('a selection goes back whole when the promise rejects', async (page) => {
  await openSortable(page, TWO_LISTS)
  await answerLater(page)
  await page.evaluate(() => [a, b, d, x].map((each) => each.toggleAttribute('data-selected')))
  await page.drag('#a', '#e', { steps: 3 })
  await assertOrder(page, { one: 'c e a b d x', two: 'y' })
  await page.evaluate(() => decline())
  await assertClean(page)
  await assertOrder(page, UNMOVED)
})

scenario('a host that renders at once and then fails keeps its own rendering', async (page) => {
  await openControlled(page)
  await page.evaluate(() => {
    window.defer = (render) => Promise.reject(render())
  })
  await page.drag('#a', '#c', { steps: 3 })
  await assertClean(page)
  await assertOrder(page, MOVED)
})

scenario('the focus follows a row whose host renders it anew long after the drop', async (page) => {
  await openControlled(page)
  await answerLater(page)
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
  await page.frames(10)
  await page.evaluate(() => accept())
  await waitForFocus(page, '#two > #a')
})

scenario('rows with no text that are keyed by index are seen to render by their data-id', async (page) => {
  await openSortable(page, TWO_LISTS, { config: { controlled: true } })
  await page.evaluate(() => {
    for (const row of allItems()) row.replaceChildren()
    callbacks.onReorder = () => new Promise(() => {})
  })
  await page.drag('#a', '#b', { steps: 3 })
  await page.evaluate(() => {
    a.dataset.id = 'b'
    b.dataset.id = 'a'
  })
  await assertClean(page)
})

for (const [ids, from, to, expected] of [
  [[1, 9, 7, 3], 3, 1, [3, 1, 9, 7]],
  [[7, 1, 2, 3], 1, 3, [7, 2, 3, 1]],
]) {
  scenario(
    `with no key, database keys ${ids} under a filter move the entry that was dragged`,
    async (page) => {
      const shown = ids.filter((id) => id !== 7)
      await openSortable(page, `<div id="root">${items(shown.join(' '))}</div>`, {
        config: { controlled: true },
      })
      await page.evaluate((ids) => {
        callbacks.onReorder = (move) =>
          probe.record(
            'data',
            Dragline.applyMove(
              ids.map((id) => ({ id })),
              move,
            ).map(({ id }) => id),
          )
      }, ids)
      await page.drag(
        `[data-id="${from}"]`,
        await pointIn(page, `[data-id="${to}"]`, { y: from > to ? 0.2 : 0.8 }),
      )
      assert.deepEqual(await page.waitForCall('data'), ['data', expected])
    },
  )
}
