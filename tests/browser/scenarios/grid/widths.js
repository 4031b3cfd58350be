// What has to fit for now, such as fewer columns or a hidden widget, costs the layout nothing.

import assert from 'node:assert/strict'
import {
  assertDrawn,
  assertLayout,
  entriesOf,
  openGrid,
  START,
  setColumns,
  widgets,
} from '../../../support/fixtures/grid.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const STACK = 'a 0 0 1 1, b 0 1 1 1, c 0 2 1 1'
const createAgain = (page) =>
  page.evaluate(() => {
    manager.destroy()
    window.manager = new DraglineGrid.GridManager(root, { itemKind: 'widget', animation: 40 })
  })

scenario('a grid with no template has one column', async (page) => {
  await openGrid(page, undefined, { css: '#root { grid-template-columns: none; width: 90px }' })
  await assertLayout(page, 'a 0 0 1 1, b 0 1 1 1, c 0 2 1 2, d 0 4 1 1')
  await setColumns(page, 4)
  await assertLayout(page, START)
})

for (const [name, edit] of Object.entries({
  'is only fitted': () => {},
  'is edited': (page) => keysOn(page, '#a', 'Space', 'ArrowDown', 'Space'),
  'is set': (page) => page.evaluate((layout) => void manager.setLayout(layout), entriesOf(START)),
})) {
  scenario(`a wide layout that ${name} at a narrow width outlasts its manager`, async (page) => {
    await openGrid(page)
    await setColumns(page, 2)
    await edit(page)
    const narrow = await page.evaluate(() => manager.getLayout())
    await createAgain(page)
    assert.deepEqual(await page.evaluate(() => manager.getLayout()), narrow)
    await setColumns(page, 4)
    await assertLayout(page, START)
  })
}

for (const isEdited of [false, true]) {
  scenario(
    `a widget that is added at one column has its width later${isEdited ? ', among edits' : ''}`,
    async (page) => {
      await openGrid(page)
      const edit = () => isEdited && keysOn(page, '#a', 'Space', 'ArrowDown', 'Space')
      await setColumns(page, 1)
      await edit()
      await page.evaluate(() =>
        root.insertAdjacentHTML(
          'beforeend',
          '<div data-id="e" data-kind="widget" style="grid-column: span 4"></div>',
        ),
      )
      await edit()
      await setColumns(page, 4)
      await assertLayout(page, `${START}, e 0 3 4 1`)
    },
  )
}

scenario('tiles wrap into rows', async (page) => {
  const css = '#root { grid-template-columns: repeat(8, 1fr) }'
  await openGrid(page, widgets('a 0 0 2 1, b 2 0 2 1, c 4 0 2 1, d 6 0 2 1'), { css })
  await setColumns(page, 4)
  await assertLayout(page, 'a 0 0 2 1, b 2 0 2 1, c 0 1 2 1, d 2 1 2 1')
})

scenario('a widget that a query shows is given room at once', async (page) => {
  const css = '#root { height: 400px } body:not(.shown) #b { display: none }'
  await openGrid(page, widgets('a 0 0 2 1, b 1 0 1 1'), { css })
  await page.frames(3)
  await page.evaluate(() => document.body.classList.add('shown'))
  await page.waitFor(() => probe.box('#b').y === 200)
})

for (const [name, [hide, show]] of Object.entries({
  hidden: [
    (each) => each.style.setProperty('display', 'none'),
    (each) => each.style.removeProperty('display'),
  ],
  removed: [(each) => each.remove(), (each) => root.append(each)],
})) {
  scenario(`widgets that are ${name} and come back have their order`, async (page) => {
    await openGrid(page, widgets(STACK))
    const change = (how, id) => page.evaluate(`() => void (${how})((window.kept ??= { a, b }).${id})`)
    for (const id of 'ab') await change(hide, id)
    await assertDrawn(page, 'c 0 0 1 1', '#c')
    for (const id of 'ba') await change(show, id)
    await assertLayout(page, STACK)
    assert.deepEqual(await page.calls('onLayout'), [])
  })
}

scenario('a hidden widget takes its cells from a layout that is set', async (page) => {
  await openGrid(page, widgets(STACK), { css: '.filtered #c { display: none }' })
  await page.evaluate((layout) => {
    root.className = 'filtered'
    manager.setLayout(layout)
  }, entriesOf('c 0 0 2 1, b 0 1 1 1, a 0 2 1 1'))
  await assertDrawn(page, 'b 0 0 1 1, a 0 1 1 1', ':not(#c)')
  await page.evaluate(() => root.removeAttribute('class'))
  await assertLayout(page, 'c 0 0 2 1, b 0 1 1 1, a 0 2 1 1')
})

scenario('widgets rise when compacting is turned on', async (page) => {
  await openGrid(page, widgets('a 0 2 1 1'), { config: { compact: false } })
  await page.evaluate(() => manager.update({ compact: 'up' }))
  await assertDrawn(page, 'a 0 0 1 1')
})
