import assert from 'node:assert/strict'
import { keysOn, spoken } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertOrder,
  dragOver,
  INPUTS,
  openSortable,
  pointIn,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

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

const DEEP = `<ul id="root" data-kind="list">${node('a', node('b', node('d'))) + node('y') + node('z')}</ul>`
const LEVELS = [
  ['d', 'Up Up Up', { 'in-b': 'd z' }, 3],
  ['b', 'Up Up Up Left', { 'in-a': 'b z' }, 2],
  ['a', 'Up Up Up Left Left', { root: 'a z y' }, 1],
]
const DEEP_WITHOUT_Z = { root: 'a y', 'in-a': 'b', 'in-b': 'd' }

for (const [sibling, keys, change, level] of LEVELS) {
  for (const input of INPUTS) {
    scenario(
      `level ${level} at the end of a subtree is reached by ${input.name}`,
      { needs: input.needs },
      async (page) => {
        await openSortable(page, DEEP, { css, config: { animation: 40 } })
        const { x } = await page.box(`#${sibling}`)
        const to = { ...(await pointIn(page, '#d', { y: 0.8 })), x: x + 10 }
        const drop = await input.carry(page, { from: '#z', to, keys })
        if (!input.showsNothing) {
          await page.frames()
          assert.equal((await page.box('[data-drop-line]')).x, x)
        }
        await drop()
        await assertClean(page)
        await assertOrder(page, { ...DEEP_WITHOUT_Z, ...change })
        if (['keyboard', 'tap'].includes(input.name))
          assert.match((await spoken(page)).join(), new RegExp(`level ${level}`))
      },
    )
  }
}

scenario('a last child that is dragged outwards leaves its parent, and Right takes it back', async (page) => {
  await openSortable(page, DEEP, { css: `${css} #root { direction: rtl }`, config: { animation: 0 } })
  await page.drag('#d', { ...(await page.centre('#d')), x: (await pointIn(page, '#b', { x: 1 })).x - 10 })
  await assertOrder(page, { root: 'a y z', 'in-a': 'b d' })
  await keysOn(page, '#d', 'Space', 'ArrowLeft', 'Space')
  await assertOrder(page, { root: 'a y z', 'in-a': 'b', 'in-b': 'd' })
})

scenario('rows that are indented by padding have their levels too', async (page) => {
  const padded = `${css} ul { padding: 0 } li li p { padding-left: 30px } li li li p { padding-left: 60px }`
  await openSortable(page, DEEP, { css: padded })
  const { x } = await page.box('#root')
  await dragOver(page, '#z', { ...(await pointIn(page, '#d', { y: 0.8 })), x: x + 45 })
  assert.equal((await page.box('[data-drop-line]')).x, x + 30)
  await page.mouse.up()
  await assertOrder(page, { ...DEEP_WITHOUT_Z, 'in-a': 'b z' })
})

scenario('applyMove moves a node among nested children, and shares what it does not touch', async (page) => {
  await openSortable(page, DEEP, { css })
  await page.evaluate(() => {
    window.nodes = [{ id: 'a', sub: [{ id: 'b', sub: [{ id: 'd' }] }] }, { id: 'y' }, { id: 'z' }]
    callbacks.onReorder = (move) => {
      const next = Dragline.applyMove(nodes, move, { children: 'sub' })
      probe.record(
        'moved',
        next,
        next[1] === nodes[1],
        nodes.length,
        move.to.level,
        move.to.parent,
        Object.keys(move.to),
      )
    }
  })
  await page.drag('#z', await pointIn(page, '#d', { y: 0.2 }))
  const expected = [{ id: 'a', sub: [{ id: 'b', sub: [{ id: 'z' }, { id: 'd' }] }] }, { id: 'y' }]
  assert.deepEqual(await page.calls('moved'), [['moved', expected, true, 3, 3, '#b', ['list', 'index']]])
})

scenario('the arrows reach every folder of an unsorted tree', async (page) => {
  await openSortable(page, TREE.replaceAll('data-kind="list"', 'data-kind="list" data-unsorted'), { css })
  await keysOn(page, '#last', 'Space')
  const visited = new Set()
  for (let step = 0; step < 8; step++) {
    await page.keyboard.press('ArrowUp')
    visited.add(await page.evaluate(() => manager.getDrag().hovered))
  }
  assert.deepEqual([...visited], ['#empty', '#root', '#closed', '#in-src', '#in-lib'])
})
