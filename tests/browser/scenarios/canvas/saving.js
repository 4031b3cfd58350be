import assert from 'node:assert/strict'
import {
  assertDrawn,
  assertSettled,
  dragBy,
  notes,
  openCanvas,
  START,
} from '../../../support/fixtures/canvas.js'
import { scenario } from '../../../support/scenario.js'

const B = 'b 300 200 100 60'
const CONTROLLED = { config: { controlled: true } }

/** The next drops return promises, which `saves[nth].resolve` and `.reject` settle. */
const savingSlowly = (page) =>
  page.evaluate(() => {
    window.saves = []
    callbacks.onPlace = () => new Promise((resolve, reject) => saves.push({ resolve, reject }))
  })

scenario('a failed save takes back its own items, and no later drop', async (page) => {
  await openCanvas(page)
  await savingSlowly(page)
  await dragBy(page, '#a', 20, 0)
  await dragBy(page, '#b [data-resize=nw]', 20, 20)
  await dragBy(page, '#a', 0, 30)
  await page.evaluate(() => saves[1].reject())
  await assertSettled(page, `a 70 80 100 60, ${B}`)
  await page.evaluate(() => saves[2].resolve())
  await page.evaluate(() => saves[0].reject())
  await assertSettled(page, `a 70 80 100 60, ${B}`)
})

scenario('two failed saves of one item take it back to where it began', async (page) => {
  await openCanvas(page)
  await savingSlowly(page)
  await dragBy(page, '#a', 20, 0)
  await dragBy(page, '#a', 0, 30)
  await page.evaluate(() => saves[0].reject())
  await page.evaluate(() => saves[1].reject())
  await assertSettled(page, START)
})

scenario('a controlled drop is shown until the host renders it, or its own correction', async (page) => {
  await openCanvas(page, notes(START), { ...CONTROLLED, css: '#a { transition: left 50s }' })
  await savingSlowly(page)
  await dragBy(page, '#a', 70, 0)
  await assertDrawn(page, `a 120 50 100 60, ${B}`)
  assert.equal(await page.evaluate(() => a.style.left), '50px')
  await page.evaluate(() => Object.assign(a.style, { left: '100px' }) && null)
  await assertSettled(page, `a 100 50 100 60, ${B}`)
})

scenario('a controlled drop that is never rendered goes back', async (page) => {
  await openCanvas(page, notes(START), CONTROLLED)
  await dragBy(page, '#a [data-resize=nw]', 30, 30)
  await assertSettled(page, START)
})

for (const controlled of [false, true]) {
  scenario(
    `a large selection is shown and ${controlled ? 'held' : 'written'}, with its own translations`,
    async (page) => {
      const boxes = (x) =>
        Array.from({ length: 30 }, (_, nth) => `n${nth} ${x} ${nth * 12} 100 12`).join(', ')
      const html = notes(boxes(50)).replaceAll('tabindex', 'data-selected tabindex')
      await openCanvas(page, html, {
        config: { controlled },
        css: 'i { display: none } #n5 { transition: all 50s } #n6 { translate: 0 }',
      })
      await savingSlowly(page)
      await dragBy(page, '#n0', 70, 0, { steps: 3, release: false })
      await assertDrawn(page, boxes(120))
      await page.mouse.up()
      await assertDrawn(page, boxes(120))
      assert.deepEqual(await page.all('#root > [style*=translate]'), [])
    },
  )
}
