// Saves that fail after the grid's width, or the host's layout, has changed.

import {
  A_MOVED,
  assertDrawn,
  assertLayout,
  cell,
  drawnLayout,
  entriesOf,
  openGrid,
  START,
  setColumns,
} from '../../../support/fixtures/grid.js'
import { scenario } from '../../../support/scenario.js'

/** Opens a grid whose saves stay pending until `fail`. A controlled one gets `render`. */
async function open(page, config) {
  await openGrid(page, undefined, { config })
  await page.evaluate((isControlled) => {
    window.render = (layout) => {
      for (const { id, x, y, w, h } of layout)
        window[id].style.gridArea = `${y + 1} / ${x + 1} / span ${h} / span ${w}`
    }
    callbacks.onLayout = (layout) => {
      if (isControlled) render(layout)
      return new Promise((_, reject) => {
        window.fail = reject
      })
    }
  }, config?.controlled ?? false)
}

const moveA = (page) => page.drag(cell(0, 0), cell(2, 0))

scenario('a save that fails while the grid is narrow is undone in the wide layout', async (page) => {
  await open(page)
  await moveA(page)
  await assertLayout(page, A_MOVED)
  await setColumns(page, 2)
  await drawnLayout(page)
  await page.evaluate(() => fail())
  await setColumns(page, 4)
  await assertLayout(page, START)
})

scenario('the failed save of a narrow drop leaves the wide layout alone', async (page) => {
  await open(page)
  await setColumns(page, 2)
  await drawnLayout(page)
  await page.drag('#b', { x: 195, y: 130 })
  await page.waitFor(() => window.fail)
  await setColumns(page, 4)
  await assertLayout(page, START)
  await page.evaluate(() => fail())
  await assertLayout(page, START)
})

scenario("a controlled grid shows its host's next layout while a save is pending", async (page) => {
  await open(page, { controlled: true })
  await moveA(page)
  await assertDrawn(page, A_MOVED)
  await page.evaluate((layout) => render(layout), entriesOf(START))
  await assertLayout(page, START)
})
