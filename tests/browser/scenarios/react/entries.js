// What `useGrid` and `useCanvas` write into entries, as apps really keep them.

import assert from 'node:assert/strict'
import { dragBy } from '../../../support/fixtures/canvas.js'
import { asText } from '../../../support/fixtures/grid.js'
import { reactScenario, rerender } from '../../react/open.js'

const entries = (page) => page.evaluate(() => window.entries)

reactScenario(
  'strings, fractions and a row of Infinity are read, and set as whole cells',
  async (page, open) => {
    await open('Dashboard', { props: { initial: [] } })
    await page.evaluate(() =>
      setEntries([
        { id: 'a', x: '2', y: '0', w: '2', h: '1' },
        { id: 'b', x: 1, y: 0, w: 1, h: 1.5 },
        { id: 'c', x: 0, y: Infinity, w: 2, h: 1 },
      ]),
    )
    await page.waitFor(() => entries.length === 3 && entries.every(({ y }) => Number.isFinite(y)))
    assert.equal(asText(await entries(page)), 'b 1 0 1 2, a 2 0 2 1, c 2 1 2 1')
  },
)

reactScenario(
  'entries with no cells keep their width on a phone, and are placed once it fits',
  async (page, open) => {
    await open('Dashboard', {
      props: {
        columns: 1,
        initial: [
          { id: 'a', w: 2 },
          { id: 'b', w: 2 },
        ],
      },
    })
    await page.frames(4)
    await rerender(page, { columns: 4 })
    await page.waitFor(() => 'x' in entries[0])
    assert.equal(asText(await entries(page)), 'a 0 0 2 1, b 2 0 2 1')
  },
)

reactScenario("a move leaves an entry's own size and angle, and its missing height", async (page, open) => {
  const note = { id: 'a', x: 50, y: 50, w: 100, angle: 20 }
  await open('Wall', { props: { initial: [note] } })
  await dragBy(page, '#a', 30, 20)
  await page.waitFor(() => entries[0].x === 80)
  assert.deepEqual(await entries(page), [{ ...note, x: 80, y: 70 }])
})

reactScenario('a failed save leaves an entry with the fields that it had', async (page, open) => {
  const note = { id: 'a', x: 50, y: 50 }
  await open('Wall', { props: { initial: [note] } })
  await page.evaluate(() => {
    window.answer = () => new Promise((_, reject) => Object.assign(window, { reject }))
  })
  await dragBy(page, '#a', 30, 20)
  await page.waitFor(() => entries[0].x === 80)
  await page.evaluate(() => reject())
  await page.waitFor(() => entries[0].x === 50)
  assert.deepEqual(await entries(page), [note])
})
