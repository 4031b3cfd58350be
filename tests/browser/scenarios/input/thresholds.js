import assert from 'node:assert/strict'
import { assertAtRest, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, B, dropCalls, openBoard } from '../../../support/fixtures/board.js'
import { scenario } from '../../../support/scenario.js'

const CLICK = [['onClick', '#a', 'a']]

async function pressMoveRelease(page, config, offset) {
  await openBoard(page, { config })
  await page.drag(A, { x: A.x + offset.x, y: A.y + offset.y })
}

const CASES = [
  ['a release on the spot is a click, with no onDragEnd', {}, { x: 0, y: 0 }, CLICK],
  ['9 px is still a click', {}, { x: 9, y: 0 }, CLICK],
  ['exactly 10 px is a drag', {}, { x: -10, y: 0 }, dropCalls('a', 'a')],
  ['7 across and 7 down is under 10 px in a straight line', {}, { x: 7, y: 7 }, CLICK],
  ['6 across and 8 down is 10 px in a straight line', {}, { x: 6, y: 8 }, dropCalls('a', 'a')],
  ['a raised dragThreshold is met at its value', { dragThreshold: 30 }, { x: 30, y: 0 }, dropCalls('a', 'a')],
  ['between the thresholds nothing is reported', { dragThreshold: 30 }, { x: 29, y: 0 }, []],
  ['a release exactly at clickThreshold is no click', { clickThreshold: 5 }, { x: 3, y: 4 }, []],
  ['a release just inside clickThreshold is a click', { clickThreshold: 5 }, { x: 4, y: 0 }, CLICK],
  ['a clickThreshold of 0 turns clicks off', { clickThreshold: 0 }, { x: 0, y: 0 }, []],
  ['a dragThreshold of 0 drags on the first move', { dragThreshold: 0 }, { x: 1, y: 0 }, dropCalls('a', 'a')],
  [
    'a drag inside clickThreshold is not also a click',
    { dragThreshold: 3 },
    { x: 4, y: 0 },
    dropCalls('a', 'a'),
  ],
]
for (const [name, config, offset, expected] of CASES) {
  scenario(name, async (page) => {
    await pressMoveRelease(page, config, offset)
    await assertOutcomes(page, expected)
    await assertAtRest(page)
  })
}

scenario('distance counts from the press, not along the path', async (page) => {
  await openBoard(page)
  await page.mouse.press(A)
  for (const x of [8, -16, 16, -8]) await page.mouse.moveBy({ x })
  await page.mouse.up()
  await assertOutcomes(page, CLICK)
})

scenario('a drag that comes back to the press point is not a click', async (page) => {
  await openBoard(page)
  await page.drag(A, B, { release: false })
  await page.mouse.move(A)
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('a', 'a'))
})

scenario('fractions of a pixel are kept', { needs: ['cdp'] }, async (page) => {
  await openBoard(page)
  await page.drag({ x: 200.75, y: 250 }, { x: 210.25, y: 250 }, { release: false })
  await assertOutcomes(page, [])
  await page.mouse.move({ x: 210.75, y: 250.5 })
  assert.deepEqual(await page.waitForCall('onDragMove'), ['onDragMove', { x: 210.75, y: 250.5 }, '#a'])
})
