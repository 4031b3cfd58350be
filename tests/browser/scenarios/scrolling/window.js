import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, BOARD, C, dropCalls, openBoard } from '../../../support/fixtures/board.js'
import { scenario } from '../../../support/scenario.js'

const LARGE_PAGE = `${BOARD}<style>#board { position: fixed }</style><div style="width: 9000px; height: 9000px"></div>`
const MIDDLE = 3000
const BOTTOM = { x: 400, y: 560 }

const scrolled = (page) => page.evaluate((from) => ({ x: scrollX - from, y: scrollY - from }), MIDDLE)

async function openScrolledPage(page, config) {
  await openBoard(page, { html: LARGE_PAGE, config })
  await page.evaluate((to) => scrollTo(to, to), MIDDLE)
  await page.frames()
}

async function assertStill(page) {
  await page.frames()
  const before = await scrolled(page)
  await page.frames(5)
  assert.deepEqual(await scrolled(page), before)
}

const waitForScroll = (page, distance) =>
  page.waitFor((from, distance) => Math.hypot(scrollX - from, scrollY - from) >= distance, MIDDLE, distance)

const EDGES = [
  ['top edge', { x: 400, y: 40 }, [0, -1]],
  ['bottom edge', BOTTOM, [0, 1]],
  ['left edge', { x: 40, y: 300 }, [-1, 0]],
  ['right edge', { x: 760, y: 300 }, [1, 0]],
  ['bottom right corner', { x: 760, y: 560 }, [1, 1]],
]
for (const [edge, point, direction] of EDGES) {
  scenario(`a pointer resting at the ${edge} keeps the window scrolling`, async (page) => {
    await openScrolledPage(page)
    await page.drag(A, point, { release: false })
    await waitForScroll(page, 100)
    const { x, y } = await scrolled(page)
    assert.deepEqual([Math.sign(x), Math.sign(y)], direction)
  })
}

for (const [config, width] of [
  [{}, 100],
  [{ scrollThreshold: 40 }, 40],
]) {
  scenario(`a zone of ${width} px begins ${width} px from the edge`, async (page) => {
    await openScrolledPage(page, config)
    await page.drag(A, { x: 400, y: width + 1 }, { release: false })
    await page.frames(4)
    assert.deepEqual(await scrolled(page), { x: 0, y: 0 })
    await page.mouse.move({ x: 400, y: width - 1 })
    await waitForScroll(page, 10)
  })
}

for (const option of ['scrollThreshold', 'scrollSpeed']) {
  scenario(`a ${option} of 0 scrolls nothing`, async (page) => {
    await openScrolledPage(page, { [option]: 0 })
    await page.drag(A, { x: 400, y: 2 }, { release: false })
    await page.frames(4)
    assert.deepEqual(await scrolled(page), { x: 0, y: 0 })
  })
}

const SPEEDS = [
  ['the default 10 px at the rim of the zone', {}, 95, 10],
  ['the default 10 px deep in the zone', {}, 5, 10],
  ['scrollSpeed pixels', { scrollSpeed: 25 }, 50, 25],
]
for (const [name, config, y, speed] of SPEEDS) {
  scenario(`a frame at 60 Hz scrolls ${name}`, async (page) => {
    await openScrolledPage(page, config)
    await page.evaluate(() => {
      // A steady clock, because real frames are uneven on a busy machine.
      const pending = new Map()
      let handle = 0
      let now = 0
      window.requestAnimationFrame = (callback) => {
        pending.set(++handle, callback)
        return handle
      }
      window.cancelAnimationFrame = (handle) => pending.delete(handle)
      window.runFrame = () => {
        now += 1000 / 60
        for (const [handle, callback] of [...pending]) if (pending.delete(handle)) callback(now)
      }
    })
    await page.drag(A, { x: 400, y }, { release: false })
    await page.evaluate(() => {
      for (let frame = 0; frame < 10; frame++) runFrame()
    })
    const distance = -(await scrolled(page)).y
    assert.ok(Math.abs(distance - 10 * speed) <= 1, `ten frames scrolled ${distance} px`)
  })
}

const ENDINGS = {
  'leaving the zone': (page) => page.mouse.move(C),
  'a release': (page) => page.mouse.up(),
  Escape: (page) => page.keyboard.press('Escape'),
  'destroy()': (page) => page.evaluate(() => manager.destroy()),
}
for (const [ending, end] of Object.entries(ENDINGS)) {
  scenario(`${ending} stops the scrolling`, async (page) => {
    await openScrolledPage(page)
    await page.drag(A, BOTTOM, { release: false })
    await waitForScroll(page, 10)
    await end(page)
    await assertStill(page)
  })
}

scenario('a press that is not yet a drag scrolls nothing', async (page) => {
  await openScrolledPage(page, { dragThreshold: 1000 })
  await page.drag(A, BOTTOM, { release: false })
  await page.frames(4)
  assert.deepEqual(await scrolled(page), { x: 0, y: 0 })
})

scenario('a target that scrolls under a resting pointer is hovered and takes the drop', async (page) => {
  const html = `${BOARD}<div id="far" data-kind="cell" style="margin-top: 700px; height: 400px"></div>`
  await openBoard(page, { html })
  await page.drag(A, BOTTOM, { release: false })
  await page.waitFor(() => probe.find('#far').dataset.hovered)
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('a', 'far'))
})
