import assert from 'node:assert/strict'
import { assertClean, assertOrder, items, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const TOUCH = { needs: ['cdp'] }

/** `heard` lists what a gesture on the document hears, with the distance from the press, and without repeats. */
async function open(page, config) {
  await openSortable(page, `<div id="root">${items('a b c d')}</div>`, { config })
  await page.evaluate(
    (top) => {
      window.heard = []
      window.movesOnWindow = 0
      addEventListener('pointermove', () => movesOnWindow++, true)
      for (const type of 'pointermove pointerup pointercancel mousemove touchmove touchend'.split(' ')) {
        document.addEventListener(type, (event) => {
          if (type.endsWith('move') && event.buttons === 0) return
          const entry = `${type} ${Math.round((event.changedTouches?.[0] ?? event).clientY - top)}`
          if (!heard.includes(entry)) heard.push(entry)
        })
      }
    },
    (await page.centre('#a')).y,
  )
}

const takeHeard = (page) => page.evaluate(() => heard.splice(0))

async function hold(page) {
  const finger = await page.touch.press('#a')
  await page.waitFor(() => manager.isDragging())
  return finger
}

scenario("a finger's drag ends the page's gestures where it began", TOUCH, async (page) => {
  await open(page)
  const finger = await hold(page)
  await finger.moveBy({ y: 90 }, { steps: 3 })
  await finger.up()
  await assertClean(page)
  await assertOrder(page, { root: 'b c a d' })
  assert.deepEqual(await takeHeard(page), ['pointercancel 0', 'touchend 0'])
  assert.ok(await page.evaluate(() => movesOnWindow > 0))

  await page.evaluate(() => manager.update({ touchDelay: 50_000 }))
  const next = await page.touch.press('#b')
  await next.moveBy({ y: 50 })
  await next.up()
  await page.waitFor(() => heard.includes('touchmove 50') && heard.includes('touchend 50'))
})

scenario('the gestures stay still until the finger of a cancelled drag lifts', TOUCH, async (page) => {
  await open(page)
  const finger = await hold(page)
  await finger.moveBy({ y: 40 })
  await page.waitFor(() => heard.length > 0)
  await page.keyboard.press('Escape')
  await finger.moveBy({ y: 40 })
  await finger.up()
  await assertClean(page)
  assert.ok(!(await takeHeard(page)).some((entry) => /move|up|end [^0]/.test(entry)))
})

scenario('a hold that never moved ends as any tap does', TOUCH, async (page) => {
  await open(page)
  await (await hold(page)).up()
  await assertClean(page)
  assert.deepEqual(await takeHeard(page), ['pointerup 0', 'touchend 0'])
})

scenario('with exclusive false the page hears a finger', TOUCH, async (page) => {
  await open(page, { exclusive: false })
  const finger = await hold(page)
  await finger.moveBy({ y: 90 })
  await finger.up()
  await assertClean(page)
  assert.deepEqual(await takeHeard(page), ['pointermove 90', 'touchmove 90', 'pointerup 90', 'touchend 90'])
})

for (const [pointer, exclusive, expected] of [
  ['mouse', undefined, ['pointermove 90', 'mousemove 90', 'pointerup 90']],
  ['mouse', true, ['pointercancel 0']],
  ['pen', undefined, ['pointercancel 0']],
]) {
  const needs = pointer === 'pen' ? ['pen'] : []
  scenario(
    `the page hears ${expected[0]} of a ${pointer} with exclusive ${exclusive}`,
    { needs },
    async (page) => {
      await open(page, { exclusive })
      await page[pointer].press('#a')
      if (pointer === 'pen') await page.waitFor(() => manager.isDragging())
      await page[pointer].moveBy({ y: 90 })
      await page[pointer].up()
      await assertClean(page)
      await assertOrder(page, { root: 'b c a d' })
      assert.deepEqual(await takeHeard(page), expected)
    },
  )
}

scenario('exclusive must be true or false', async (page) => {
  await open(page)
  await assert.rejects(
    page.evaluate(() => manager.update({ exclusive: 'touch' })),
    /exclusive.*true or false/,
  )
})

scenario('a gesture on a row that has been unmounted stays still too', TOUCH, async (page) => {
  await open(page)
  await page.evaluate(() => {
    for (const type of ['touchmove', 'touchend']) {
      probe
        .find('#a')
        .addEventListener(type, ({ changedTouches }) => probe.record(type, changedTouches[0].clientY))
    }
  })
  const { y } = await page.centre('#a')
  const finger = await hold(page)
  await finger.moveBy({ y: 40 })
  await page.waitFor(() => heard.length > 0)
  await page.evaluate(() => probe.find('#a').replaceWith(probe.find('#a').cloneNode(true)))
  await finger.moveBy({ y: 50 })
  await finger.up()
  await page.waitForCall('touchend')
  assert.deepEqual(await page.calls('touchmove', 'touchend'), [['touchend', y]])
})
