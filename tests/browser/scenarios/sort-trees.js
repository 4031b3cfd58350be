import assert from 'node:assert/strict'
import { keysOn } from '../../support/fixtures/inputs.js'
import {
  assertClean,
  assertOrder,
  dragOver,
  INPUTS,
  openSortable,
  pointIn,
} from '../../support/fixtures/sortable.js'
import { scenario } from '../../support/scenario.js'

const node = (id, children, attributes = '') =>
  `<li id="${id}" data-id="${id}" data-kind="item" tabindex="0"><p id="${id}-row">${id}</p>${
    children === undefined ? '' : `<ul id="in-${id}" data-kind="list" ${attributes}>${children}</ul>`
  }</li>`
const TREE = `<ul id="root" data-kind="list">${[
  node('readme'),
  node('src', node('main') + node('lib', node('util'))),
  node('closed', node('secret'), 'hidden'),
  node('empty', ''),
  node('last'),
].join('')}</ul>`
const css =
  'ul { width: auto; margin: 0; background: none; list-style: none } #root { width: 300px } p { margin: 0; line-height: 32px }'
const START = {
  root: 'readme src closed empty last',
  'in-src': 'main lib',
  'in-lib': 'util',
  'in-closed': 'secret',
}
const WITHOUT_LAST = { ...START, root: 'readme src closed empty' }

const DROPS = [
  ['inside an empty folder', ['#empty-row', 0.5], 'Up', { 'in-empty': 'last' }],
  ['inside a closed folder', ['#closed-row', 0.5], 'Up Up Up', { 'in-closed': 'secret last' }],
  ['before a folder', ['#empty-row', 0.1], 'Up Up', { root: 'readme src closed last empty' }],
  ['after a nested leaf', ['#util-row', 0.8], 'Up Up Up Up Up Up', { 'in-lib': 'util last' }],
]

for (const [name, [row, y], keys, change] of DROPS) {
  for (const input of INPUTS) {
    scenario(`a tree item is dropped ${name} by ${input.name}`, { needs: input.needs }, async (page) => {
      await openSortable(page, TREE, { css, config: { animation: 40 } })
      await (await input.carry(page, { from: '#last', to: await pointIn(page, row, { y }), keys }))()
      await assertClean(page)
      await assertOrder(page, { ...WITHOUT_LAST, ...change })
    })
  }
}

scenario(
  'the top, middle and bottom of a folder’s row are before it, inside it and first in it',
  async (page) => {
    await openSortable(page, TREE, { css })
    await page.mouse.press('#last')
    const edges = []
    for (const y of [0.1, 0.5, 0.9]) {
      await page.mouse.move(await pointIn(page, '#src-row', { y }))
      await page.frames()
      edges.push(await page.evaluate(() => [probe.find('[data-drop-edge]'), manager.getDrag().edge]))
    }
    assert.deepEqual(edges, [
      ['#src', 'before'],
      ['#src', 'inside'],
      ['#main', 'before'],
    ])
    const line = await page.box('[data-drop-line]')
    assert.equal(line.x, (await page.box('#main')).x)
  },
)

scenario('a folder never enters its own descendants', async (page) => {
  await openSortable(page, TREE, { css })
  for (const target of ['#lib-row', '#util-row', '#main-row']) {
    await page.drag('#src-row', target, { steps: 2 })
    await assertClean(page)
  }
  assert.deepEqual(
    await page.evaluate(() => [
      manager.pickUp(src),
      manager.dropOn(util),
      manager.dropOn(probe.find('#in-src')),
    ]),
    [true, false, false],
  )
  await assertOrder(page, START)
  assert.deepEqual(await page.calls('onReorder'), [])
})

scenario('the keys take a folder past its own children', async (page) => {
  await openSortable(page, TREE, { css })
  await keysOn(page, '#src', 'Space', 'ArrowDown', 'ArrowDown', 'Space')
  await assertOrder(page, { ...START, root: 'readme closed src empty last' })
})

scenario(
  'resting on a closed folder calls onExpand once, and its children then take the drop',
  async (page) => {
    await openSortable(page, TREE, { css })
    await page.evaluate(() => {
      callbacks.onExpand = probe.spy('onExpand', (folder) =>
        folder.querySelector('ul').removeAttribute('hidden'),
      )
    })
    await dragOver(page, '#readme', '#closed-row')
    await page.waitForCall('onExpand')
    await page.mouse.move(await pointIn(page, '#secret', { y: 0.2 }))
    await page.mouse.up()
    await assertOrder(page, { ...START, root: 'src closed empty last', 'in-closed': 'readme secret' })
    assert.deepEqual(await page.calls('onExpand'), [['onExpand', '#closed']])
  },
)

scenario('a selected folder takes its selected children along inside it', async (page) => {
  await openSortable(page, TREE, { css })
  await page.evaluate(() => [readme, lib, util].map((each) => each.toggleAttribute('data-selected')))
  await page.drag('#readme', '#empty-row', { steps: 2 })
  await assertOrder(page, {
    ...START,
    root: 'src closed empty last',
    'in-src': 'main',
    'in-empty': 'readme lib',
  })
})

scenario('the last child of the last folder can be dragged out below it', async (page) => {
  await openSortable(
    page,
    `<ul id="root" data-kind="list">${node('src', node('main') + node('util'))}</ul>`,
    { css },
  )
  await page.drag('#util', await pointIn(page, '#util', { y: 1.5 }), { steps: 2 })
  await assertOrder(page, { root: 'src util', 'in-src': 'main' })
})
