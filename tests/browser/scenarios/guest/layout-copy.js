import assert from 'node:assert/strict'
import { assertClean, item, list, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"/>'
const ACTIVE = `<details open ontoggle="probe.record('toggle', this.isConnected)"><summary></summary></details>
  <input type="image" src="dot.svg" onload="probe.record('load', this.isConnected)">`
// Tiles of different widths wrap in a way that only a copy of the list can tell.
const tile = (id, nth) => item(id, `style="width: ${60 + nth * 17}px"`).replace(`>${id}<`, `>${ACTIVE}<`)

scenario('nothing runs or loads in the copy on which a drop is tried', async (page) => {
  await openSortable(page, `<div id="root">${list('one', [...'abcde'].map(tile).join(''))}</div>`, {
    config: { preview: false },
    css: '#one { display: flex; flex-wrap: wrap; width: 300px } details { display: none }',
    files: { 'dot.svg': PICTURE },
  })
  await page.evaluate(() => {
    document.body.setAttribute('onresize', 'replaced()')
    window.ownHandler = () => {}
    window.onresize = ownHandler
    window.copies = []
    new MutationObserver((records) => {
      copies.push(
        ...records.flatMap(({ addedNodes }) => [...addedNodes]).filter((node) => node.localName === 'body'),
      )
    }).observe(document.documentElement, { childList: true })
  })
  await page.frames()
  await page.takeCalls()
  const requests = page.requests()
  await page.evaluate(() => a.focus())
  for (const key of ['Space', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key)
  const found = await page.evaluate(() => ({
    width: copies[0].querySelector('#b').style.width,
    active: copies[0].querySelectorAll('[ontoggle], [onload], [src]').length,
    keepsHandler: window.onresize === ownHandler,
  }))
  assert.deepEqual(found, { width: '77px', active: 0, keepsHandler: true })
  await page.keyboard.press('Escape')
  await assertClean(page)
  assert.deepEqual([await page.calls('toggle', 'load'), page.requests()], [[], requests])
})
