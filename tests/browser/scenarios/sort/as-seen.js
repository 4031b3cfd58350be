import assert from 'node:assert/strict'
import { keysOn, waitForFocus } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  board,
  dragOver,
  items,
  lastMove,
  list,
  openSortable,
  spyOn,
} from '../../../support/fixtures/sortable.js'
import { openWindowed } from '../../../support/fixtures/windowed.js'
import { scenario } from '../../../support/scenario.js'

const rows = (count) => items(Array.from({ length: count }, (_, n) => `r${n}`).join(' '))
const LOW_LIST = `<div id="root" style="margin: 400px 60px 3000px">${rows(12)}</div>`

/** Waits until the window has not scrolled for some frames. */
const scrollingEnded = (page) =>
  page.waitFor(async () => {
    const before = scrollY
    await probe.frames(8)
    return before > 0 && scrollY === before
  })

scenario('autoscroll stops at the last place, and the release is a drop there', async (page) => {
  await openSortable(page, LOW_LIST)
  await spyOn(page, 'onDropOutside')
  await dragOver(page, '#r0', { x: 200, y: 595 })
  await scrollingEnded(page)
  const { y, height } = await page.box('#root')
  assert.ok(Math.abs(y + height - 595) <= 10, `the list ends at ${y + height}`)
  await page.mouse.up()
  assert.deepEqual((await lastMove(page)).to, ['#root', 11])
  assert.deepEqual(await page.calls('onDropOutside'), [])
})

scenario('a list that scrolls from under a resting pointer is not a drop outside', async (page) => {
  await openSortable(page, LOW_LIST)
  await spyOn(page, 'onDropOutside')
  await dragOver(page, '#r0', '#r1')
  await page.evaluate(() => scrollTo(0, 1500))
  await page.waitFor(() => !manager.getDrag().hovered)
  await page.mouse.up()
  assert.deepEqual(await page.calls(), [['onDragEnd', null]])
})

scenario('with no speed set, a small scroller starts slowly and speeds up', async (page) => {
  await openSortable(page, `<div id="root" style="height: 300px; overflow: auto">${rows(200)}</div>`)
  await page.evaluate(() => {
    // Each frame is told that 1/60 s has passed, however busy the machine is.
    const [request, steps] = [requestAnimationFrame, []]
    let time = 0
    window.requestAnimationFrame = (callback) => request(() => callback(time))
    const onScroll = ({ scrollTop }) => {
      time += 1000 / 60
      steps.push(scrollTop)
    }
    Object.assign(window, { steps })
    manager.update({ autoScroll: { onScroll } })
  })
  await dragOver(page, '#r0', { x: 200, y: 412 })
  const steps = await page.waitFor(() => steps.length > 130 && steps)
  const speedAt = (frame) => Math.round((steps[frame + 5] - steps[frame]) / 5)
  assert.deepEqual([speedAt(0), speedAt(125)], [3, 10])
})

for (const recycles of [false, true]) {
  scenario(
    `Escape goes back to a ${recycles ? 'recycled' : 'keyed'} row that was unmounted`,
    async (page) => {
      await openWindowed(page, { recycles, config: { animation: 0 } })
      await keysOn(page, '#r2', 'Space')
      for (let row = 0; row < 32; row++) {
        await page.keyboard.press('ArrowDown')
        await page.frames(1)
      }
      await page.waitFor(() => !root.querySelector('#r2'))
      await page.keyboard.press('Escape')
      await waitForFocus(page, '#r2')
      assert.equal(await page.evaluate(() => root.scrollTop), 0)
    },
  )
}

for (const [kind, inner, other] of [
  ['like that of the other list', 'class="rows"', `<div class="rows">${items('x y')}</div>`],
  ['that scrolls', 'style="overflow: auto; height: 100px"', items('x y')],
]) {
  scenario(`an only item comes back into an inner div ${kind}`, async (page) => {
    await openSortable(
      page,
      board(list('one', `<div id="inner" ${inner}>${items('a')}</div>`), list('two', other)),
    )
    await page.drag('#a', '#x')
    await assertClean(page)
    await page.drag('#a', { x: 160, y: 115 })
    assert.deepEqual(await page.all('#one > #inner > *'), ['#a'])
  })
}

scenario('a list that starts empty takes an item into an inner div like the others', async (page) => {
  const inner = (content) => `<h4>Title</h4><div class="rows">${content}</div>`
  await openSortable(page, board(list('one', inner(items('a b'))), list('two', inner(''))))
  await page.drag('#a', '#two')
  assert.deepEqual(await page.all('#two > .rows > *'), ['#a'])
})

scenario('the preview lands on a row that unfolds as the drag ends', async (page) => {
  const css = '#root > div { height: 140px } #root.folded > div { height: 40px }'
  await openSortable(page, `<div id="root">${items('a b c')}</div>`, { css, config: { animation: 60_000 } })
  await page.evaluate(() => {
    callbacks.onDragStart = () => root.classList.add('folded')
    callbacks.onDragEnd = () => root.classList.remove('folded')
  })
  await page.drag({ x: 100, y: 120 }, { x: 100, y: 175 }, { steps: 3, release: false })
  await page.mouse.up()
  await page.frames()
  await page.evaluate(() => document.getAnimations().forEach((each) => void each.finish()))
  assert.deepEqual(await page.box('[data-drag-preview]'), await page.box('#root > #a'))
})
