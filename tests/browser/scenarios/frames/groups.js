import assert from 'node:assert/strict'
import {
  assertSameBox,
  frame,
  framesLoaded,
  LOSSES,
  waitForHover,
  waitForNoTrace,
} from '../../../support/fixtures/frames.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { PREVIEW } from '../../../support/fixtures/previews.js'
import { items, list } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const STYLE = `<style>
  [data-kind=list] { width: 140px; min-height: 160px; margin: 40px 20px; background: #eef }
  [data-kind=item] { box-sizing: border-box; height: 40px; border: 1px solid #889; background: #fff; touch-action: none }
  #one { margin-top: 195px }
</style>`
const START = { one: 'a b', two: 'm n', three: 'x y' }

/** Runs in the page: one manager for each list. A controlled one renders its own half of a move, with new elements. */
function manageLists(config) {
  window.readOrder = () =>
    Object.fromEntries(
      everywhere('[data-kind=list]').map(({ id, children }) => [
        id,
        [...children].map((each) => each.dataset.id).join(' '),
      ]),
    )
  window.managers = everywhere('[data-kind=list]').map((list) => {
    let ids = readOrder()[list.id].split(' ')
    const render = (move) => {
      ids = Dragline.applyMove(ids, move, list)
      list.innerHTML = ids
        .map((id) => `<div id="${id}" data-id="${id}" data-kind="item" tabindex="0">${id}</div>`)
        .join('')
    }
    return new Dragline.SortableManager(
      list,
      { itemKind: 'item', listKind: 'list', group: 'all', ...config },
      {
        getItemData: (element) => element.dataset.id,
        onDragStart: () => probe.record('start'),
        onDragEnd: (move) => probe.record('end', Boolean(move)),
        onReorder(move) {
          if (config.controlled) setTimeout(render, 30, move)
          return window.answer
        },
      },
    )
  })
}

/** The list `#one` is in the page, `#two` in the frame `#left` and `#three` in the frame `#right`. */
async function open(page, { config = {}, style, attributes } = {}) {
  const html =
    list('one', items(START.one), attributes) + frame('left', 190, 140, style) + frame('right', 490, 140)
  await page.open(`${STYLE}<main style="display: flow-root">${html}</main>`, {
    files: {
      'left.html': STYLE + list('two', items(START.two)),
      'right.html': STYLE + list('three', items(START.three)),
    },
  })
  await framesLoaded(page)
  await page.evaluate(manageLists, config)
}

async function assertEnds(page, order, hasMoved = true) {
  await page.waitForCall('end')
  await waitForNoTrace(page)
  assert.deepEqual(await page.evaluate(() => readOrder()), order)
  assert.deepEqual(await page.calls(), [['start'], ['end', hasMoved]])
}

/** A point near the top of an item, where a newcomer goes before it. */
async function before(page, selector) {
  const { x, y, width } = await page.box(selector)
  return { x: Math.round(x + width / 2), y: Math.round(y + 3) }
}

const TRIPS = {
  'into a frame': ['#a', '#left >>> #m', 'ArrowRight', { one: 'b', two: 'a m n' }],
  'out of a frame': ['#left >>> #m', '#a', 'ArrowLeft', { one: 'm a b', two: 'n' }],
  'between frames': ['#left >>> #m', '#right >>> #x', 'ArrowRight', { two: 'n', three: 'm x y' }],
}
for (const [trip, [from, to, key, changed]] of Object.entries(TRIPS)) {
  const order = { ...START, ...changed }
  for (const controlled of [false, true]) {
    const what = `${controlled ? 'a controlled' : 'an'} item ${trip}`

    scenario(`the mouse takes ${what}`, async (page) => {
      await open(page, { config: { controlled } })
      await page.drag(from, await before(page, to), { steps: 8 })
      await assertEnds(page, order)
    })

    scenario(`the keys take ${what}, and the focus follows`, async (page) => {
      await open(page, { config: { controlled } })
      await page.mouse.click(from)
      await keysOn(page, from, 'Space', key, 'ArrowUp', 'Space')
      await assertEnds(page, order)
      await page.waitFor((id) => {
        const { activeElement } = document
        return (activeElement.contentDocument?.activeElement ?? activeElement).id === id
      }, from.at(-1))
    })
  }

  scenario(`a finger takes an item ${trip}`, { needs: ['touch'] }, async (page) => {
    await open(page)
    await page.touch.swipe(from, await before(page, to), { steps: 8 })
    await assertEnds(page, order)
  })

  scenario(`two taps take an item ${trip}`, async (page) => {
    await open(page, { config: { tapToMove: true } })
    await page.mouse.click(from)
    await page.mouse.click(await before(page, to))
    await assertEnds(page, order)
  })
}

scenario('the list arrived in is announced', async (page) => {
  await open(page)
  await page.evaluate(() => probe.find('#left >>> #two').setAttribute('aria-label', 'Canvas'))
  await keysOn(page, '#a', 'Space', 'ArrowRight')
  await page.waitFor(() => probe.find('[aria-live]').textContent.includes('Canvas'))
})

scenario('a palette opens a gap of the right size in a scaled frame, and gives a copy', async (page) => {
  await open(page, { attributes: 'data-copy', style: 'transform: scale(0.5)' })
  const home = await page.box('#left >>> #n')
  await page.drag('#a', await before(page, '#left >>> #n'), { steps: 8, release: false })
  await waitForHover(page, 'two')
  await page.waitFor(() =>
    documents()[1]
      .getAnimations()
      .every(({ playState }) => playState !== 'running'),
  )
  await page.screenshot('cross-frames-palette')
  assertSameBox(await page.box('#left >>> #n'), { ...home, y: home.y + 20 })
  await page.mouse.up()
  await assertEnds(page, { ...START, two: 'm a n' })
})

scenario('the line and the preview are drawn in the page, over the frame', async (page) => {
  await open(page, { config: { feedback: 'line' }, style: 'transform: scale(0.75)' })
  const point = await before(page, '#right >>> #y')
  await page.drag('#left >>> #m', point, { steps: 8, release: false })
  await waitForHover(page, 'three')
  await page.screenshot('cross-frames-line')
  const { x, y, width } = await page.box('#right >>> #y')
  assertSameBox(await page.box('[data-drop-line]'), { x, y: y - 1, width })
  assertSameBox(await page.centre(PREVIEW), point)
})

scenario("a member's frame may be inside another member's container", async (page) => {
  await open(page)
  await page.evaluate(() => {
    managers[0].destroy()
    const callbacks = {
      onDragStart: () => probe.record('start'),
      onDragEnd: (move) => probe.record('end', Boolean(move)),
    }
    new Dragline.SortableManager('main', { itemKind: 'item', listKind: 'list', group: 'all' }, callbacks)
  })
  await page.drag('#a', await before(page, '#left >>> #m'), { steps: 8 })
  await assertEnds(page, { ...START, one: 'b', two: 'a m n' })
})

for (const [lost, lose] of Object.entries(LOSSES)) {
  const { two, ...others } = START

  scenario(`an item stays at home if the frame that it is over is ${lost}`, async (page) => {
    await open(page)
    await keysOn(page, '#a', 'Space', 'ArrowRight')
    await waitForHover(page, 'two')
    await lose(page, '#left')
    await page.keyboard.press('Space')
    await assertEnds(page, others, false)
    await page.takeCalls()
    await page.drag('#a', await before(page, '#right >>> #x'), { steps: 8 })
    await assertEnds(page, { one: 'b', three: 'a x y' })
  })

  scenario(`the gap closes if the item's own frame is ${lost}`, async (page) => {
    await open(page)
    await page.drag('#left >>> #m', await before(page, '#a'), { steps: 8, release: false })
    await waitForHover(page, 'one')
    await lose(page, '#left')
    await assertEnds(page, others, false)
  })

  scenario(`a rejected item comes back from a frame that was ${lost}`, async (page) => {
    await open(page)
    await page.evaluate(() => {
      window.answer = new Promise((_, reject) => Object.assign(window, { reject }))
    })
    await page.drag('#a', await before(page, '#left >>> #m'), { steps: 8 })
    await page.waitForCall('end')
    await lose(page, '#left')
    await page.evaluate(() => reject(new Error('Not saved')))
    await assertEnds(page, others)
  })
}
