import assert from 'node:assert/strict'
import { items } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const STYLE = '<style>#root { margin: 110px } [data-kind] { height: 40px; margin: 0 }</style>'
const LIST = `<div id="root">${items('a b c')}</div>`
const FRAME = '<iframe src="inner.html" width="600" height="400"></iframe>'
const MANAGERS = { SortableManager: 'onReorder', DragDropManager: 'onDrop' }

/** Gives the page `manage(container, config)`, which makes a manager of the class `name`. */
const defineManage = (page, name) =>
  page.evaluate((name) => {
    const kinds = { itemKind: 'item', draggableKind: 'item', droppableKind: 'item', preview: true }
    const spies = ['onReorder', 'onDrop', 'onDragStart', 'onDragCancel'].map((each) => [
      each,
      probe.spy(each),
    ])
    window.manage = (container, config) => {
      const callbacks = { getItemPosition: () => 1, ...Object.fromEntries(spies) }
      window.manager = new Dragline[name](container, { ...kinds, ...config }, callbacks)
    }
  }, name)

async function assertMoves(page, outcome, within = '') {
  const { x, y } = await page.box(`${within}#root`)
  await page.drag({ x: x + 50, y: y + 20 }, { x: x + 50, y: y + 110 })
  await page.evaluate((item) => HTMLElement.prototype.focus.call(probe.find(item)), `${within}#b`)
  for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key)
  assert.deepEqual(await page.callNames(), ['onDragStart', outcome, 'onDragStart', outcome])
}

for (const [name, outcome] of Object.entries(MANAGERS)) {
  for (const [home, within] of [
    ['the page', ''],
    ['a frame', 'iframe >>> '],
  ]) {
    scenario(`a ${name} made on a template's copy works once that is in ${home}`, async (page) => {
      await page.open(`${STYLE}<template>${LIST}</template>${within && FRAME}`, {
        files: { 'inner.html': STYLE },
      })
      await defineManage(page, name)
      await page.evaluate((within) => {
        const copy = probe.find('template').content.cloneNode(true)
        manage(copy.firstElementChild)
        probe.find(`${within}body`).append(copy)
      }, within)
      await assertMoves(page, outcome, within)
    })
  }

  scenario(`a ${name} moves forms whose fields are named as every DOM member is`, async (page) => {
    await page.open(`${STYLE}<div id="root">${items('a b c').replaceAll('div', 'form')}</div>`)
    await defineManage(page, name)
    await page.evaluate(() => {
      const names = []
      for (const member in root) names.push(member)
      const fields = names.map((member) => `<input type="hidden" name="${member}">`).join('')
      for (const form of [a, b, c]) form.insertAdjacentHTML('beforeend', fields)
      manage(root)
    })
    await assertMoves(page, outcome)
  })

  scenario(`a ${name} works beside a form named "host"`, async (page) => {
    await page.open(`${STYLE}${LIST}<form name="host"></form>`)
    await defineManage(page, name)
    await page.evaluate(() => manage(root))
    await assertMoves(page, outcome)
  })
}

for (const [drag, name, config, cancels] of [
  ['a drag on to targets', 'DragDropManager', {}, true],
  ['a free drag', 'DragDropManager', { droppableKind: [] }, false],
  ['a sort', 'SortableManager', {}, false],
  ['a sort with cancelOnPointerLeave', 'SortableManager', { cancelOnPointerLeave: true }, true],
]) {
  // A frame's window is one that every driver can leave.
  scenario(`leaving the window ${cancels ? 'cancels' : 'does not cancel'} ${drag}`, async (page) => {
    await page.open(FRAME, { files: { 'inner.html': STYLE + LIST } })
    await defineManage(page, name)
    await page.evaluate((config) => manage(probe.find('iframe >>> #root'), config), config)
    await page.drag('iframe >>> #a', { x: 300, y: 500 }, { steps: 10, release: false })
    assert.deepEqual(await page.callNames(), cancels ? ['onDragStart', 'onDragCancel'] : ['onDragStart'])
  })
}
