import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, BOARD, C, cancelCalls, dropCalls } from '../../../support/fixtures/board.js'
import { assertBoxMoved, openManaged, PREVIEW } from '../../../support/fixtures/previews.js'
import { scenario } from '../../../support/scenario.js'

const FRAME =
  '<iframe src="inner.html" style="margin: 40px; width: 640px; height: 480px; border: 6px solid"></iframe>'
const inFrame = (selector) => `iframe >>> ${selector}`
const openFramed = (page, inner = BOARD) =>
  openManaged(page, `<input>${FRAME}`, { container: inFrame('#board'), files: { 'inner.html': inner } })

scenario('a manager made in the parent drags in a frame, with the preview in place', async (page) => {
  await openFramed(page)
  await page.drag(inFrame('#a'), inFrame('#c'), { release: false })
  await page.waitFor(() => probe.find('iframe >>> #c').dataset.hovered)
  assertBoxMoved(await page.box(inFrame(PREVIEW)), await page.box(inFrame('#a')), { x: 200, y: 0 }, 'preview')
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario("a standalone preview of a frame's element is placed in that frame", async (page) => {
  await openFramed(page)
  await page.evaluate((point) => {
    const preview = new Dragline.DragPreviewController()
    preview.startFromElement(probe.find('iframe >>> #a'))
    preview.moveToPointer(point)
  }, C)
  assertBoxMoved(await page.box(inFrame(PREVIEW)), await page.box(inFrame('#a')), { x: 200, y: 0 }, 'preview')
})

scenario('Escape cancels a drag in a frame while the focus is in the parent', async (page) => {
  await openFramed(page)
  await page.mouse.click('input')
  await page.drag(inFrame('#a'), inFrame('#c'), { release: false })
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await assertOutcomes(page, cancelCalls('a'))
})

scenario("the frame's own window scrolls at its edge", async (page) => {
  await openFramed(page, `${BOARD}<div style="height: 3000px"></div>`)
  await page.drag(inFrame('#a'), { x: 400, y: 480 }, { release: false })
  await page.waitFor(() => probe.find('iframe').contentWindow.scrollY > 50)
})

for (const [input, start] of Object.entries({
  mouse: (page) => page.drag(inFrame('#a'), inFrame('#c'), { release: false }),
  code: (page) => page.evaluate(() => manager.pickUp(probe.find('iframe >>> #a'))),
})) {
  scenario(`removing the frame cancels a drag by ${input}`, async (page) => {
    await openFramed(page)
    await start(page)
    await page.evaluate(() => probe.find('iframe').remove())
    await page.waitFor(() => !manager.isDragging())
    await assertOutcomes(page, cancelCalls('a'))
  })
}

for (const [kind, attributes] of Object.entries({ 'same-origin': '', sandboxed: 'sandbox' })) {
  const html = `${BOARD}<iframe ${attributes} srcdoc="<p>Advert</p>" style="position: absolute; left: 150px; top: 310px; width: 400px"></iframe>`
  const OVER_FRAME = { x: 300, y: 400 }

  scenario(`a drag that starts by leaping on to a ${kind} frame goes on`, async (page) => {
    await openManaged(page, html)
    await page.drag(A, OVER_FRAME, { release: false })
    await page.mouse.moveBy({ x: 30 })
    await page.waitFor(() => manager.getDrag()?.point.x === 330)
    await page.mouse.move(C, { steps: 3 })
    await page.mouse.up()
    await assertOutcomes(page, dropCalls('a', 'c'))
  })

  scenario(`a release over a ${kind} frame ends the drag, even with the source gone`, async (page) => {
    await openManaged(page, html)
    await page.drag(A, C, { release: false })
    await page.evaluate(() => probe.find('#a').remove())
    await page.mouse.move(OVER_FRAME, { steps: 4 })
    assert.equal(await page.evaluate(() => manager.isDragging()), true)
    await page.mouse.up()
    await page.waitForCall('onDragEnd')
    await assertOutcomes(page, cancelCalls('a'))
  })
}
