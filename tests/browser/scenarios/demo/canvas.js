import assert from 'node:assert/strict'
import { moveByKeys, openDemo, texts } from '../../../support/fixtures/demo.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const NOTE = '.note:first-child'
const pose = (page) =>
  page.evaluate((selector) => {
    const { left, top, rotate } = probe.find(selector).style
    return { x: parseFloat(left), y: parseFloat(top), angle: Math.round(parseFloat(rotate)) }
  }, NOTE)

async function openWithoutGuides(page, t) {
  await openDemo(page, t, '/canvas/')
  await page.mouse.click('#guides')
}

async function dragBy(page, x, y) {
  const from = await page.centre(NOTE)
  await page.drag(from, { x: from.x + x, y: from.y + y })
}

scenario('a note snaps to the grid until snapping is turned off', async (page, t) => {
  await openWithoutGuides(page, t)
  const { x, y } = await pose(page)
  await dragBy(page, 47, 13)
  assert.deepEqual(await pose(page), { x: x + 40, y: y + 20, angle: 0 })
  await page.mouse.click('#snap')
  await dragBy(page, 47, 13)
  assert.deepEqual(await pose(page), { x: x + 87, y: y + 33, angle: 0 })
})

scenario('a note stops at the frame', async (page, t) => {
  await openWithoutGuides(page, t)
  await page.drag(NOTE, { x: 20, y: 20 })
  assert.deepEqual(await pose(page), { x: 0, y: 0, angle: 0 })
})

scenario('the knob turns a note without moving it', async (page, t) => {
  await openWithoutGuides(page, t)
  const [before, box] = [await pose(page), await page.box(NOTE)]
  // The pointer goes by whole pixels, and the note's centre is between them.
  const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 }
  const bearing = ({ x, y }) => (Math.atan2(y - centre.y, x - centre.x) * 180) / Math.PI
  const [from, to] = [
    await page.centre(`${NOTE} .knob`),
    { x: Math.round(centre.x) + 100, y: Math.round(centre.y) },
  ]
  await page.drag(from, to)
  const { x, y } = await pose(page)
  const angle = await page.evaluate((note) => parseFloat(probe.find(note).style.rotate), NOTE)
  assert.deepEqual([x, y], [before.x, before.y])
  assert.ok(Math.abs(angle - (bearing(to) - bearing(from))) < 0.25, `it has turned by ${angle} degrees`)
})

scenario('the keyboard moves and turns a note', async (page, t) => {
  await openWithoutGuides(page, t)
  const { x, y } = await pose(page)
  await moveByKeys(page, `${NOTE} .face`, 'ArrowRight', 'ArrowDown')
  await moveByKeys(page, `${NOTE} .knob`, 'Shift+ArrowRight')
  assert.deepEqual(await pose(page), { x: x + 20, y: y + 20, angle: 15 })
})

const scroll = (page) =>
  page.evaluate(() => [probe.find('#canvas').scrollLeft, probe.find('#canvas').scrollTop])

async function assertOnSheet(page) {
  const [note, sheet] = [await page.box(NOTE), await page.box('#sheet')]
  assert.ok(note.x > sheet.x - 0.5 && note.y > sheet.y - 0.5, JSON.stringify({ note, sheet }))
}

scenario('each arrow press turns a note by one step, all the way round', async (page, t) => {
  await openWithoutGuides(page, t)
  await moveByKeys(page, `${NOTE} .knob`, ...Array(14).fill('Shift+ArrowRight'))
  assert.equal((await pose(page)).angle, 210)
  await moveByKeys(page, `${NOTE} .knob`, ...Array(15).fill('Shift+ArrowLeft'))
  assert.equal((await pose(page)).angle, 345)
})

scenario(
  'a note stays on the sheet when it is turned at the edge, and when it is then moved',
  async (page, t) => {
    await openWithoutGuides(page, t)
    await page.drag(NOTE, { x: 20, y: (await page.centre(NOTE)).y })
    const centre = await page.centre(NOTE)
    await page.drag(`${NOTE} .knob`, { x: centre.x + 80, y: centre.y + 80 })
    assert.equal((await pose(page)).angle, 135)
    await assertOnSheet(page)
    await page.drag(NOTE, { x: 20, y: 20 })
    await assertOnSheet(page)
    await moveByKeys(page, `${NOTE} .face`, 'ArrowLeft', 'ArrowUp', 'ArrowLeft', 'ArrowUp')
    await assertOnSheet(page)
  },
)

scenario('on a zoomed sheet a note follows the pointer, and snaps to the dots', async (page, t) => {
  await openWithoutGuides(page, t)
  const { x, y } = await pose(page)
  await keysOn(page, '#zoom-out', 'Enter', 'Enter', 'Enter')
  assert.deepEqual(await texts(page, '#zoom'), ['50%'])
  await dragBy(page, 103, 48)
  assert.deepEqual(await pose(page), { x: x + 200, y: y + 100, angle: 0 })
  await moveByKeys(page, `${NOTE} .face`, 'ArrowRight')
  const centre = await page.centre(NOTE)
  await page.drag(`${NOTE} .knob`, { x: centre.x - 60, y: centre.y })
  assert.deepEqual(await pose(page), { x: x + 220, y: y + 100, angle: 270 })
})

scenario('the sheet pans by scrolling and by the buttons, and zooms about the middle', async (page, t) => {
  await openWithoutGuides(page, t)
  const [before, middle] = [await pose(page), await page.centre('#canvas')]
  await page.evaluate(() => probe.find('#canvas').scrollBy(90, 50))
  await page.mouse.click('[aria-label="Pan right"]')
  await keysOn(page, '[aria-label="Pan down"]', 'Enter')
  assert.deepEqual(await scroll(page), [210, 170])
  const near = await page.centre(NOTE)
  await page.mouse.click('#zoom-in')
  const far = await page.centre(NOTE)
  for (const axis of 'xy')
    assert.ok(Math.abs(far[axis] - middle[axis] - 1.25 * (near[axis] - middle[axis])) < 1.5)
  assert.deepEqual(await pose(page), before)
})

scenario(
  'a note that is held at the edge scrolls the sheet, and stays under the pointer',
  async (page, t) => {
    await openWithoutGuides(page, t)
    const [{ x, width }, middle] = [await page.box('#canvas'), await page.centre('#canvas')]
    await page.drag(NOTE, { x: x + width - 25, y: middle.y }, { release: false })
    await page.waitFor(() => probe.find('#canvas').scrollLeft > 200)
    await page.mouse.move(middle)
    await page.mouse.up()
    const centre = await page.centre(NOTE)
    assert.ok(Math.abs(centre.x - middle.x) <= 11 && Math.abs(centre.y - middle.y) <= 11)
  },
)

scenario('Ctrl with the wheel zooms about the pointer', { needs: ['cdp'] }, async (page, t) => {
  await openWithoutGuides(page, t)
  const [before, session] = [await page.centre(NOTE), await page.cdp()]
  await session.send('Input.dispatchMouseEvent', {
    type: 'mouseWheel',
    ...before,
    deltaX: 0,
    deltaY: -120,
    modifiers: 2,
  })
  await page.waitFor(() => probe.find('#zoom').value === '135%')
  const after = await page.centre(NOTE)
  assert.ok(Math.hypot(after.x - before.x, after.y - before.y) < 1.5)
})

scenario('a marquee selects notes, which move together and stay on top', async (page, t) => {
  await openWithoutGuides(page, t)
  const [{ x, y }, other] = [await page.box('#sheet'), '.note:nth-child(3)']
  await page.drag({ x: x + 300, y: y + 20 }, { x: x + 150, y: y + 300 })
  assert.equal((await page.all('[data-selected]')).length, 2)
  const before = await page.centre(other)
  await dragBy(page, 200, 0)
  assert.ok(Math.abs((await page.centre(other)).x - before.x - 200) <= 5)
  assert.ok((await page.evaluate((note) => probe.find(note).style.zIndex, NOTE)) > 0)
  const corner = await page.centre(`${NOTE} [data-resize=se]`)
  await page.drag(corner, { x: corner.x + 41, y: corner.y + 19 }, { release: false })
  await page.screenshot('demo-whiteboard')
  assert.equal((await page.box(NOTE)).height, 140)
})

scenario(
  'two fingers on a note zoom the sheet, and move no note',
  { needs: ['touch', 'cdp'] },
  async (page, t) => {
    await openWithoutGuides(page, t)
    const [before, { x, y }] = [await pose(page), await page.centre(NOTE)]
    const fingers = [await page.touch.press({ x: x - 30, y }), await page.touch.press({ x: x + 30, y })]
    await fingers[1].move({ x: x + 60, y }, { steps: 3 })
    await page.waitFor(() => probe.find('#zoom').value === '150%')
    for (const finger of fingers) await finger.up()
    assert.deepEqual(await pose(page), before)
  },
)
