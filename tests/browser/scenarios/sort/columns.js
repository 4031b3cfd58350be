// Companions in other parents: the cells under a table's heading.

import assert from 'node:assert/strict'
import { INPUTS, slidesEnded } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const COLUMNS = { a: 60, b: 140, c: 90, d: 70 }

async function openTable(page, config = {}) {
  const cells = (cell) => Object.entries(COLUMNS).map(cell).join('')
  const row = (nth) =>
    `<tr><th>${nth}</th>${cells(([id, width]) => `<td><div style="width: ${width}px">${id}</div></td>`)}<td>end</td></tr>`
  const headings = cells(([id]) => `<th id="${id}" data-kind="column" tabindex="0">${id}</th>`)
  await page.open(
    `<table style="margin: 120px; border-collapse: collapse"><thead><tr id="root"><th>0</th>${headings}<td>end</td></tr></thead><tbody>${[1, 2, 3].map(row).join('')}</tbody></table>`,
  )
  await page.evaluate((config) => {
    const getCompanions = (heading) =>
      [...document.querySelectorAll('tbody tr')].map((row) => row.cells[heading.cellIndex])
    window.manager = new Dragline.SortableManager(
      root,
      { itemKind: 'column', animation: 30, getCompanions, ...config },
      { onReorder: () => window.answer },
    )
  }, config)
}

/** Each row's cells from left to right as they are drawn, with a dash for one that is unseen. All rows must agree. */
async function assertDrawn(page, expected) {
  await slidesEnded(page)
  const rows = await page.evaluate(() =>
    [...document.querySelectorAll('body > table > * > tr')].map((row) =>
      [...row.cells]
        .map((cell) => ({
          x: Math.round(cell.getBoundingClientRect().x),
          text: getComputedStyle(cell).opacity === '0' ? '' : cell.textContent,
        }))
        .filter(({ text }) => /^[a-z]/.test(text))
        .sort((one, other) => one.x - other.x),
    ),
  )
  assert.deepEqual(rows.slice(1), Array(3).fill(rows[0]))
  assert.equal(rows[0].map(({ text }) => text).join(' '), expected)
}

const landed = (page) => page.waitFor(() => document.getAnimations().length === 0)

for (const input of INPUTS) {
  scenario(
    `a column moves whole by ${input.name}`,
    { needs: input.needs, everywhere: true },
    async (page) => {
      await openTable(page)
      const { x, y, width } = await page.box('#c')
      const drop = await input.carry(page, {
        from: '#a',
        to: { x: Math.round(x + width - 20), y: y + 8 },
        keys: 'Right Right',
      })
      if (!input.showsNothing) {
        await assertDrawn(page, 'b c d end')
        assert.equal(await page.evaluate(() => probe.find('[data-drag-preview]').textContent), 'aaaa')
      }
      await drop()
      await landed(page)
      await assertDrawn(page, 'b c a d end')
    },
  )
}

for (const [name, config, to, expected] of [
  ['with no preview', { preview: false }, '#a', 'd a b c end'],
  ['in a swap', { swap: true }, '#b', 'a d c b end'],
]) {
  scenario(`cells keep under their headings ${name}, and go back when the save fails`, async (page) => {
    await openTable(page, config)
    await page.evaluate(() => {
      window.answer = new Promise((_, reject) => Object.assign(window, { reject }))
    })
    const { x, y } = await page.box(to)
    await page.drag('#d', { x: x + 10, y: y + 8 })
    await landed(page)
    await assertDrawn(page, expected)
    await page.evaluate(() => reject())
    await assertDrawn(page, 'a b c d end')
  })
}

scenario(
  'a controlled table shows the whole column in its new place until the host renders',
  async (page) => {
    await openTable(page, { controlled: true })
    await page.evaluate(() => {
      window.answer = new Promise(() => {})
    })
    const { x, y } = await page.box('#a')
    await page.drag('#c', { x: x + 5, y: y + 8 })
    await page.waitFor(() => !document.querySelector('[data-drag-preview]'))
    await assertDrawn(page, 'c a b d end')
  },
)
