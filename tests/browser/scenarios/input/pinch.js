import assert from 'node:assert/strict'
import { scenario } from '../../../support/scenario.js'

for (const Manager of ['DragDropManager', 'SortableManager', 'GridManager', 'CanvasManager']) {
  scenario(
    `two fingers that are down before any drag start none on a ${Manager}`,
    { needs: ['touch'] },
    async (page) => {
      const item = (top) =>
        `<div data-kind="item" style="height: 100px; ${Manager === 'CanvasManager' ? `position: absolute; width: 300px; top: ${top}px` : ''}"></div>`
      await page.open(
        `<div id="root" style="display: grid; touch-action: none">${item(0)}${item(100)}</div><script src="/dragline/dragline-all.global.js"></script>`,
      )
      await page.evaluate((Manager) => {
        const config = Manager === 'DragDropManager' ? { draggableKind: 'item' } : { itemKind: 'item' }
        window.manager = new Dragline[Manager](root, config, {
          getItemPosition: () => 1,
          onDragStart: probe.spy('onDragStart'),
        })
      }, Manager)
      const fingers = [await page.touch.press({ x: 100, y: 50 }), await page.touch.press({ x: 100, y: 150 })]
      for (const finger of fingers) await finger.moveBy({ x: 60, y: 0 })
      for (const finger of fingers) await finger.up()
      assert.deepEqual(await page.calls(), [])
      await page.touch.swipe({ x: 100, y: 50 }, { x: 160, y: 50 }, { steps: 3 })
      assert.equal((await page.calls()).length, 1)
    },
  )
}
