import assert from 'node:assert/strict'
import { reactScenario, waitForOrder } from '../../react/open.js'

/** The lower half of the third row. */
const AFTER_C = { x: 100, y: 140 }

/** Waits until the rows stand on screen in this order, a row apart, whatever the document's order. */
const waitForPlaces = (page, letters) =>
  page.waitFor(
    (letters) => [...letters].every((letter, row) => probe.box(`#list #${letter}`).y === row * 50),
    letters,
  )

async function assertSettled(page, letters) {
  await waitForOrder(page, letters)
  await waitForPlaces(page, letters)
  await page.waitFor(() => document.getAnimations().length === 0)
  assert.deepEqual(await page.all('.busy, .preview, [data-dragging], [data-hovered], li[style]'), [])
}

for (const saving of ['now', 'transition']) {
  reactScenario(`useSortable reports a move once (saved: ${saving})`, async (page, open) => {
    await open('Sorted', { props: { saving }, hydrate: true })
    await page.drag('#a', AFTER_C, { steps: 4 })
    await assertSettled(page, 'bcad')
    assert.deepEqual(await page.calls('onReorder'), [['onReorder', 0, 2]])
  })
}

reactScenario('a move that is never rendered slides back', async (page, open) => {
  await open('Sorted', { props: { saving: 'never' } })
  await page.drag('#a', AFTER_C, { steps: 4 })
  await page.waitForCall('onReorder')
  await assertSettled(page, 'abcd')
})

for (const [isSaved, outcome] of [
  [true, 'bcad'],
  [false, 'abcd'],
]) {
  reactScenario(`a move is held until its save ${isSaved ? 'succeeds' : 'fails'}`, async (page, open) => {
    await open('Sorted', { props: { saving: 'later' } })
    await page.drag('#a', AFTER_C, { steps: 4 })
    await waitForPlaces(page, 'bcad')
    await waitForOrder(page, 'abcd')
    await page.evaluate((isSaved) => settle(isSaved), isSaved)
    await assertSettled(page, outcome)
  })
}

reactScenario('a row that arrives mid-drag is counted in the move', async (page, open) => {
  await open('Sorted')
  await page.drag('#a', '#b', { steps: 2, release: false })
  await page.evaluate(() => setLetters([...'xabcd']))
  await waitForOrder(page, 'xabcd')
  await page.mouse.move({ x: 100, y: 190 }, { steps: 4 })
  await page.frames()
  await page.mouse.up()
  await assertSettled(page, 'xbcad')
})

reactScenario('the focus stays on a row that is sorted by keyboard', async (page, open) => {
  await open('Sorted')
  for (const key of ['Tab', 'Space', 'ArrowDown', 'ArrowDown', 'Space']) await page.keyboard.press(key)
  await assertSettled(page, 'bcad')
  assert.equal(await page.evaluate(() => document.activeElement), '#a')
})
