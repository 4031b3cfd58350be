import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { dropCalls } from '../../../support/fixtures/board.js'
import { assertBoxMoved, openManaged, PREVIEW } from '../../../support/fixtures/previews.js'
import { scenario } from '../../../support/scenario.js'

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
const card = (column, row) => `<div id="card${column}-${row}" class="card" data-kind="cell">${row}</div>`
const column = (index) =>
  `<div id="column${index}" class="column">${repeat(20, (row) => card(index, row))}</div>`
/** A board from 100,150 to 700,550 that scrolls sideways, of 200 px columns that scroll down, on a tall page. */
const kanban = (css) => `<style>
  body { height: 3000px }
  #board { position: absolute; left: 100px; top: 150px; width: 600px; height: 400px; display: flex; overflow: auto hidden }
  .column { flex: none; width: 200px; overflow: hidden auto }
  .card { height: 50px; background: #cde }
  ${css}
</style><div id="board">${repeat(8, column)}</div>`

const START = { x: 400, y: 325 }
const FOOT = { x: 400, y: 520 }
const RIGHT = { x: 680, y: 325 }
const LEFT = { x: 120, y: 325 }

const open = (page, css = '', config = {}) => openManaged(page, kanban(css), { container: '#board', config })
const hold = (page, point) => page.drag(START, point, { release: false })

/** The ids of all that has scrolled, with `window` for the page. */
const scrolled = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('*')]
      .filter((each) => each.scrollTop || each.scrollLeft)
      .map((each) => each.id || 'window'),
  )
const waitForScroll = (page, selector, distance) =>
  page.waitFor(
    (selector, distance) =>
      Math.hypot(probe.find(selector).scrollLeft, probe.find(selector).scrollTop) >= distance,
    selector,
    distance,
  )

/** Replaces the page's frames with `runFrames(count, rate)`, because real ones are uneven on a busy machine. */
const takeOverFrames = (page) =>
  page.evaluate(() => {
    const pending = new Map()
    let [handle, now] = [0, 0]
    window.requestAnimationFrame = (callback) => pending.set(++handle, callback) && handle
    window.cancelAnimationFrame = (handle) => pending.delete(handle)
    window.runFrames = (count, rate = 60) => {
      for (let frame = 0; frame < count; frame++) {
        now += 1000 / rate
        for (const [handle, callback] of [...pending]) if (pending.delete(handle)) callback(now)
      }
    }
  })

/** Rests at `point` for `count` frames, and returns the scroll offsets of `selector`. */
async function rest(page, point, count, selector = '#column1') {
  await takeOverFrames(page)
  await hold(page, point)
  return page.evaluate(
    (count, selector) => {
      runFrames(count)
      return [probe.find(selector).scrollLeft, probe.find(selector).scrollTop].map(Math.round)
    },
    count,
    selector,
  )
}

scenario('a column scrolls to its end under a resting pointer, and only then the page', async (page) => {
  await open(page)
  await page.evaluate(() => {
    const onScroll = (element) => probe.record('scroll', element, probe.find('#column1').scrollTop)
    manager.update({ scrollSpeed: 30, autoScroll: { onScroll } })
  })
  await hold(page, FOOT)
  await waitForScroll(page, 'html', 1)
  const scrolls = await page.calls('scroll')
  const end = await page.evaluate(
    () => probe.find('#column1').scrollHeight - probe.find('#column1').clientHeight,
  )
  assert.equal(scrolls[0][1], '#column1')
  assert.equal(scrolls.find(([, element]) => element === '<html>')[2], end)
})

scenario('in a corner the column scrolls down and the board sideways', async (page) => {
  await open(page)
  assert.deepEqual(await rest(page, { x: 610, y: 490 }, 5, '#board'), [50, 0])
  assert.deepEqual(await scrolled(page), ['board', 'column2'])
})

scenario('a right-to-left board scrolls towards its far end, and back', async (page) => {
  await open(page, 'html { direction: rtl }')
  assert.deepEqual(await rest(page, LEFT, 10, '#board'), [-100, 0])
  await page.mouse.move(RIGHT)
  await page.frames()
  await page.evaluate(() => runFrames(4))
  assert.equal(await page.evaluate(() => Math.round(probe.find('#board').scrollLeft)), -60)
})

scenario('a reversed column scrolls up from its start', async (page) => {
  await open(page, '.column { display: flex; flex-direction: column-reverse } .card { flex: none }')
  assert.deepEqual(await rest(page, { x: 400, y: 170 }, 10), [0, -100])
})

const SMOOTH = '* { scroll-behavior: smooth !important }'
const SNAPPING = '.column { scroll-snap-type: y mandatory } .card { scroll-snap-align: start }'
for (const [name, css] of Object.entries({
  'smooth scrolling': SMOOTH,
  'mandatory snapping': SNAPPING,
  'overscroll-behavior': '.column { overscroll-behavior: none }',
})) {
  scenario(`${name} does not change the speed`, async (page) => {
    await open(page, css)
    assert.deepEqual(await rest(page, FOOT, 12), [0, 120])
  })
}

for (const [name, css] of Object.entries({
  'scrolls smoothly': SMOOTH,
  snaps:
    'html { scroll-snap-type: y mandatory } body { scroll-snap-align: start; height: 500px } html { height: 3000px }',
  'takes its overflow from the body': 'body { overflow: auto }',
})) {
  scenario(`a window that ${name} scrolls at the same speed`, async (page) => {
    await open(page, css)
    assert.deepEqual(await rest(page, { x: 50, y: 580 }, 12, 'html'), [0, 120])
  })
}

scenario('what the user cannot scroll, a drag does not', async (page) => {
  await open(page, '.column, body { overflow: hidden }')
  await rest(page, FOOT, 10)
  assert.deepEqual(await scrolled(page), [])
})

scenario('a column cut short by its ancestor scrolls at the edge that shows', async (page) => {
  await open(page, '#board { height: 260px } .column { height: 440px }')
  assert.deepEqual(await rest(page, { x: 400, y: 385 }, 10), [0, 100])
})

scenario('a zoomed column scrolls at the edge where it is drawn', async (page) => {
  await open(page, '#board { zoom: 0.8 }')
  await page.drag({ x: 320, y: 260 }, { x: 320, y: 420 }, { release: false })
  await waitForScroll(page, '#column1', 20)
})

scenario('a pointer past the edge goes on scrolling the column', async (page) => {
  await open(page, '', { autoScroll: { strength: 'quadratic' } })
  assert.deepEqual(await rest(page, { x: 400, y: 570 }, 10), [0, 100])
  assert.deepEqual(await scrolled(page), ['column1'])
})

scenario('a pointer outside the window goes on scrolling it', { needs: ['offscreen'] }, async (page) => {
  await open(page, '', { cancelOnPointerLeave: false })
  assert.deepEqual(await rest(page, { x: 50, y: 900 }, 10, 'html'), [0, 100])
})

scenario(
  'picking up inside a zone scrolls nothing until the pointer moves towards the edge',
  async (page) => {
    await open(page)
    await page.drag({ x: 380, y: 490 }, { x: 420, y: 490 }, { release: false })
    await page.frames(5)
    assert.deepEqual(await scrolled(page), [])
    await page.mouse.moveBy({ y: 6 })
    await waitForScroll(page, '#column1', 10)
  },
)

scenario('half a second covers the same ground at 30 and 120 frames a second', async (page) => {
  await open(page, '', { scrollSpeed: 7 })
  await rest(page, FOOT, 1)
  for (const rate of [30, 120]) {
    const distance = await page.evaluate((rate) => {
      const before = probe.find('#column1').scrollTop
      runFrames(rate / 2, rate)
      return probe.find('#column1').scrollTop - before
    }, rate)
    assert.ok(Math.abs(distance - 210) <= 1, `${distance} px at ${rate} Hz`)
  }
})

scenario('a crawl of under a pixel a frame moves the column and never the page', async (page) => {
  await open(page, '', { scrollSpeed: 0.3 })
  assert.deepEqual(await rest(page, FOOT, 100), [0, 30])
  assert.deepEqual(await scrolled(page), ['column1'])
})

scenario('canScroll passes the turn outwards, and a strength function sets the pace', async (page) => {
  await open(page)
  await page.evaluate(() => {
    manager.update({
      autoScroll: { canScroll: (element) => !element.id, strength: () => ({ x: 0, y: 0.5 }) },
    })
  })
  assert.deepEqual(await rest(page, FOOT, 10, 'html'), [0, 50])
  assert.deepEqual(await scrolled(page), ['window'])
})

scenario('a wheel turned mid-drag changes the target and leaves the preview at the pointer', async (page) => {
  await open(page, '', { autoScroll: false })
  await hold(page, { x: 420, y: 325 })
  const box = await page.box(PREVIEW)
  await page.mouse.wheel({ y: 2000 })
  await page.waitFor(() => {
    const { scrollTop, clientHeight, scrollHeight } = probe.find('#column1')
    return (
      scrollTop + clientHeight >= scrollHeight - 1 &&
      manager.getDrag().hovered === document.elementFromPoint(420, 325)
    )
  })
  assertBoxMoved(await page.box(PREVIEW), box, { x: 0, y: 0 }, 'preview')
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('card1-3', 'card1-15'))
})

const ENDINGS = {
  'a drop': (page) => page.mouse.up(),
  Escape: (page) => page.keyboard.press('Escape'),
  'cancel()': (page) => page.evaluate(() => manager.cancel()),
  'destroy() from onScroll': (page) =>
    page.evaluate(() => manager.update({ autoScroll: { onScroll: () => manager.destroy() } })),
  'a blur': (page) => page.evaluate(() => dispatchEvent(new Event('blur'))),
}
for (const [ending, end] of Object.entries(ENDINGS)) {
  scenario(`snapping is given back after ${ending}`, async (page) => {
    await open(page, SNAPPING, { scrollSpeed: 1 })
    const markup = () => probe.find('#board').outerHTML
    const before = await page.evaluate(markup)
    await hold(page, FOOT)
    await page.waitFor(() => getComputedStyle(probe.find('#column1')).scrollSnapType === 'none')
    await end(page)
    await page.waitFor((preview) => !manager.isDragging() && !document.querySelector(preview), PREVIEW)
    assert.equal(await page.evaluate(markup), before)
  })
}
