import assert from 'node:assert/strict'
import { dragBy } from '../../../support/fixtures/canvas.js'
import { dragAndLand, landed, moveByKeys, openDemo, texts } from '../../../support/fixtures/demo.js'
import { spoken } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const event = (name) => `.stage [aria-label="${name}"]`

/** The column that an event is drawn in, and the time that it says. */
async function slotOf(page, name) {
  const [box, week] = [await page.box(event(name)), await page.box('#week')]
  // Firefox's boxes have noise in their last digits.
  const [left, width] = [box.x - week.x, box.width].map((pixels) => Math.round(pixels * 100) / 100)
  return [left / 104, width, ...(await texts(page, `#week [aria-label="${name}"] small`))]
}

scenario('an event moves between days by quarter hours, and resizes from either end', async (page, t) => {
  await openDemo(page, t, '/calendar/')
  await dragBy(page, event('Planning'), 120, 27)
  assert.deepEqual(await slotOf(page, 'Planning'), [1, 104, '10:00–11:30'])
  await dragBy(page, `${event('Planning')} [data-resize=n]`, 30, -13)
  await dragBy(page, `${event('Planning')} [data-resize=s]`, 0, 22)
  assert.deepEqual(await slotOf(page, 'Planning'), [1, 104, '9:45–12:00'])
})

scenario('a drag over free time makes an event, and a task comes from the list', async (page, t) => {
  await openDemo(page, t, '/calendar/')
  const { x, y } = await page.box('#week')
  await page.drag({ x: x + 350, y: y + 52 }, { x: x + 360, y: y + 115 })
  assert.deepEqual(await slotOf(page, 'New event'), [3, 104, '10:00–11:30'])
  await page.drag(event('Call the printer'), { x: x + 260, y: y + 264 }, { steps: 4, release: false })
  await page.screenshot('demo-calendar')
  await page.mouse.up()
  await landed(page)
  assert.deepEqual(await slotOf(page, 'Call the printer'), [2, 104, '14:00–15:00'])
  await dragAndLand(page, event('Lunch'), event('Book the train'))
  assert.equal((await texts(page, '#tasks b')).length, 3)
})

scenario('keys do all of that, and times are announced', async (page, t) => {
  await openDemo(page, t, '/calendar/')
  await moveByKeys(page, event('Planning'), 'ArrowRight', 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowRight')
  assert.ok((await spoken(page)).includes('Dropped Planning, Tuesday, 9:45 to 11:30'))
  await moveByKeys(page, event('Write the brief'), 'ArrowDown', 'ArrowDown')
  assert.deepEqual(await slotOf(page, 'Write the brief'), [0, 104, '9:15–10:15'])
  await moveByKeys(page, '#week', 'Shift+ArrowDown')
  assert.equal((await texts(page, `${event('New event')} small`)).length, 1)
})

scenario(
  'a finger moves an event on a phone',
  { needs: ['touch'], viewport: { width: 390, height: 800 } },
  async (page, t) => {
    await openDemo(page, t, '/calendar/')
    const finger = await page.touch.press(event('Planning'))
    await page.waitFor(() => document.querySelector('[data-dragging]'))
    await finger.moveBy({ x: 100, y: 48 })
    await page.frames()
    await page.screenshot('demo-calendar-phone')
    await finger.up()
    await landed(page)
    assert.deepEqual(await slotOf(page, 'Planning'), [1, 104, '10:30–12:00'])
  },
)
