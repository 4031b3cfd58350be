// A manager's part of the engine starts when its first manager is made, whatever is going on by then.

import assert from 'node:assert/strict'
import { assertOrder, dragOver, items, openSortable, pointIn } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const WASM = { needs: ['wasm'] }
const PAGE = `<div id="root" style="width: 200px">${items('a b c')}</div>
  <div id="grid" style="display: grid; grid: 80px / 100px 100px; margin: 40px 60px">
    <div id="p" data-kind="widget" data-id="p">p</div><div id="q" data-kind="widget" data-id="q">q</div>
  </div>`

async function assertGridSwaps(page) {
  await page.drag('#p', '#q')
  await page.waitFor(() => grid.getLayout()[0].id === 'q')
}

scenario('a part may start from a callback, in the middle of a drag', WASM, async (page) => {
  await openSortable(page, PAGE)
  await page.evaluate(async () => {
    manager.destroy()
    const { SortableManager, GridManager } = await import('/dragline/index.js')
    callbacks.canDrop = () => {
      window.grid = window.hasGrid ? grid : new GridManager('#grid', { itemKind: 'widget', swap: true })
      window.hasGrid = true
      return true
    }
    window.manager = new SortableManager('#root', { itemKind: 'item' }, callbacks)
  })
  await dragOver(page, '#a', await pointIn(page, '#c', { y: 0.8 }))
  await page.mouse.up()
  await assertOrder(page, { root: 'b c a' })
  await assertGridSwaps(page)
})

scenario('the entries that a page imports later share the core that is running', WASM, async (page) => {
  await openSortable(page, PAGE)
  const memories = await page.evaluate(async () => {
    let count = 0
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Instance, args) {
        const instance = new Instance(...args)
        const exported = Object.values(instance.exports)
        count += exported.some((each) => each instanceof WebAssembly.Memory) && !instance.exports.unpack
        return instance
      },
    })
    ;new (await import('/dragline/drag-drop.js')).DragDropManager(
      '#root',
      { draggableKind: 'none' },
      { getItemPosition: () => 0 },
    )
    window.grid = new (await import('/dragline/grid.js')).GridManager('#grid', {
      itemKind: 'widget',
      swap: true,
    })
    ;new (await import('/dragline/index.js')).SortableManager('#root', { itemKind: 'none' })
    return count
  })
  assert.equal(memories, 1)
  await assertGridSwaps(page)
})
