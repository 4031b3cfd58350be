import assert from 'node:assert/strict'
import { openListsAsGroup } from '../../../support/fixtures/group.js'
import { keysOn, spoken } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertOrder,
  board,
  dragOver,
  INPUTS,
  items,
  list,
  openSortable,
  pointIn,
  spyOn,
} from '../../../support/fixtures/sortable.js'
import { openWindowed } from '../../../support/fixtures/windowed.js'
import { scenario } from '../../../support/scenario.js'

const INDENT = 24
const config = { indent: INDENT, animation: 40 }
const css = `#root { width: 320px } #root.board { width: auto } [aria-level] { height: 30px !important }
  ${[2, 3, 4, 5].map((level) => `[aria-level="${level}"] { padding-inline-start: ${8 + (level - 1) * INDENT}px !important }`).join('')}`

/** Rows from text such as `a1 b2`: ids with their levels. */
const rows = (outline, attributes = {}) =>
  outline
    .split(' ')
    .map(([id, level]) => items(id, { [id]: `aria-level="${level}" ${attributes[id] ?? ''}` }))
    .join('')

const TREE = 'a1 b2 c3 d2 e1 f1'

async function openOutline(page, outline = TREE, { attributes, options, extra = '' } = {}) {
  await openSortable(page, `<div id="root" ${extra}>${rows(outline, attributes)}</div>`, {
    css,
    config: { ...config, ...options },
  })
  await page.evaluate(() => {
    window.data = allItems().map((row) => ({ id: row.id, level: Number(row.getAttribute('aria-level')) }))
    callbacks.onReorder = probe.spy('onReorder', (move) => {
      data = Dragline.applyMove(data, move)
    })
  })
}

const drawn = (page) =>
  page.evaluate(() =>
    allItems()
      .map((row) => row.id + row.getAttribute('aria-level'))
      .join(' '),
  )
const kept = (page) => page.evaluate(() => data.map(({ id, level }) => id + level).join(' '))

async function assertOutline(page, expected) {
  await assertClean(page)
  assert.deepEqual([await drawn(page), await kept(page)], [expected, expected])
}

/** The foot of a row, some `indents` to the side of its centre. */
async function under(page, row, indents = 0) {
  const { x, y } = await pointIn(page, row, { y: 0.8 })
  return { x: x + indents * INDENT + Math.sign(indents) * 6, y }
}

const DROPS = [
  ['a row goes two levels in', '#f', ['#c', 2], 'Up Up Right', 'a1 b2 c3 f3 d2 e1'],
  ['a row takes its descendants, a level out', '#b', ['#e', -1], 'Down Down Left', 'a1 d2 e1 b1 c2 f1'],
  ['a row is kept as deep as the next one needs', '#f', ['#a', 0], 'Up Up Up Up', 'a1 f2 b2 c3 d2 e1'],
]
for (const [name, from, [row, indents], keys, expected] of DROPS) {
  for (const input of INPUTS) {
    scenario(`in a flat tree ${name}, by ${input.name}`, { needs: input.needs }, async (page) => {
      await openOutline(page)
      await (await input.carry(page, { from, to: await under(page, row, indents), keys }))()
      await assertOutline(page, expected)
    })
  }
}

for (const [direction, sign] of [
  ['ltr', 1],
  ['rtl', -1],
]) {
  scenario(`the line shows each level at the end of a subtree, ${direction}`, async (page) => {
    await openOutline(page, 'a1 b2 c3 e1 f1', { extra: `dir="${direction}"` })
    const list = await page.box('#root')
    await page.mouse.press('#f')
    for (const [indents, level] of [
      [-2, 1],
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 4],
      [5, 4],
    ]) {
      await page.mouse.move(await under(page, '#c', indents * sign))
      await page.frames()
      const line = await page.box('[data-drop-line]')
      assert.equal(line.width, list.width - (level - 1) * INDENT)
      assert.equal(sign > 0 ? line.x + line.width : line.x, sign > 0 ? list.x + list.width : list.x)
    }
  })
}

scenario(
  'a row that is only moved sideways changes its level, and the move names its parent',
  async (page) => {
    await openOutline(page)
    await page.drag('#e', await under(page, '#e', 2))
    await assertOutline(page, 'a1 b2 c3 d2 e3 f1')
    const [, { to, items }] = await page.waitForCall('onReorder')
    assert.deepEqual(to, { list: '#root', index: 4, level: 3, parent: '#d' })
    assert.deepEqual(items, [{ list: '#root', index: 4, element: '#e', level: 1, depth: 0 }])
  },
)

scenario('a row that is dropped on its own descendants stays where it is', async (page) => {
  await openOutline(page)
  await page.drag('#a', '#c')
  await assertOutline(page, TREE)
  assert.deepEqual(await page.calls('onReorder'), [])
})

scenario('the level is announced, and the arrows keep it within what the place allows', async (page) => {
  await openOutline(page)
  await keysOn(page, '#f', 'Space', 'ArrowRight', 'ArrowRight', 'ArrowRight')
  assert.match((await spoken(page)).join(), /^f, position 6 of 6, level 2/)
  await page.keyboard.press('ArrowLeft')
  assert.match((await spoken(page)).join(), /level 1/)
})

scenario('canDrop limits the depth, and the nearest level that it allows is taken', async (page) => {
  await openOutline(page, 'a1 b2 c3 d1 e2')
  await page.evaluate(() => {
    callbacks.canDrop = ({ to, items }) => items.every(({ depth }) => to.level + depth <= 3)
  })
  await page.drag('#d', await under(page, '#d', 4))
  await assertOutline(page, 'a1 b2 c3 d2 e3')
})

scenario('each row of a selection takes its descendants, and all become siblings', async (page) => {
  await openOutline(page, TREE, {
    attributes: { b: 'data-selected', c: 'data-selected', f: 'data-selected' },
  })
  await page.drag('#f', await under(page, '#e', 1))
  await assertOutline(page, 'a1 d2 e1 b2 c3 f2')
})

const COLLAPSED = { a: 'aria-expanded="false"', b: 'hidden', c: 'hidden', d: 'hidden' }

scenario('the hidden rows of a collapsed one go with it, and nothing lands among them', async (page) => {
  await openOutline(page, TREE, { attributes: COLLAPSED })
  await page.drag('#a', await under(page, '#e'))
  await assertOutline(page, 'e1 a1 b2 c3 d2 f1')
  await keysOn(page, '#e', 'Space', 'ArrowDown', 'Space')
  await assertOutline(page, 'a1 b2 c3 d2 e1 f1')
  await page.drag('#f', await under(page, '#a', 4))
  await assertOutline(page, 'a1 b2 c3 d2 f2 e1')
})

scenario('resting one level inside a collapsed row calls onExpand', async (page) => {
  await openOutline(page, TREE, { attributes: COLLAPSED })
  await spyOn(page, 'onExpand')
  await dragOver(page, '#f', await under(page, '#a', 1))
  assert.deepEqual(await page.waitForCall('onExpand'), ['onExpand', '#a'])
  assert.equal((await page.box('[data-drop-line]')).x, (await page.box('#a')).x + INDENT)
})

for (const numbered of [false, true]) {
  scenario(
    `applyMove finds rows that are not rendered, by ${numbered ? 'data-index' : 'isCollapsed'}`,
    async (page) => {
      await openOutline(page, TREE, { options: { controlled: true } })
      await page.evaluate((numbered) => {
        const row = ({ id, level }, index) =>
          'cd'.includes(id)
            ? ''
            : `<div id="${id}" data-id="${id}" data-kind="item" aria-level="${level}" aria-expanded="${id !== 'b'}"
              ${numbered ? `data-index="${index}"` : ''}>${id}</div>`
        const render = () => {
          root.innerHTML = data.map(row).join('')
        }
        data[3].level = 3
        callbacks.onReorder = (move) => {
          data = Dragline.applyMove(
            data,
            move,
            numbered ? undefined : { isCollapsed: ({ id }) => id === 'b' },
          )
          render()
        }
        render()
      }, numbered)
      await page.drag('#f', await under(page, '#b', 1))
      await assertClean(page)
      assert.equal(await kept(page), 'a1 b2 c3 d3 f2 e1')
      await page.drag('#a', await under(page, '#e', 1))
      await assertClean(page)
      assert.equal(await kept(page), 'e1 a2 b3 c4 d4 f3')
    },
  )
}

scenario('a rejected save puts the rows and their levels back', async (page) => {
  await openOutline(page)
  await page.evaluate(() => {
    callbacks.onReorder = () => new Promise((_, reject) => Object.assign(window, { reject }))
  })
  await page.drag('#b', await under(page, '#f', -1))
  await assertClean(page)
  assert.equal(await drawn(page), 'a1 d2 e1 f1 b1 c2')
  await page.evaluate(() => reject())
  await assertOutline(page, TREE)
})

scenario('no drop in a flat tree moves a locked row', async (page) => {
  await openOutline(page, TREE, { attributes: { e: 'data-locked' } })
  await page.drag('#f', await under(page, '#a'))
  await assertOutline(page, TREE)
  await page.drag('#d', await under(page, '#a'))
  await assertOutline(page, 'a1 d2 b2 c3 e1 f1')
})

for (const level of ['0', '1.5', 'two', '']) {
  scenario(`aria-level="${level}" is reported by name, and nothing moves`, async (page) => {
    await openOutline(page)
    await page.evaluate((level) => c.setAttribute('aria-level', level), level)
    await page.drag('#f', '#a')
    await assertOrder(page, { root: 'a b c d e f' })
    const errors = await page.takeErrors()
    assert.equal(errors.length, 1)
    assert.ok(errors[0].includes(`aria-level must be a positive whole number, but got "${level}"`))
  })
}

scenario(
  'a subtree goes to another tree of the group, at the level of its place in that list',
  async (page) => {
    const html = board(list('one', rows('a1 b2 c3')), list('two', rows('x1 y2')))
    await openListsAsGroup(page, { html, config })
    await page.evaluate(() => {
      for (const row of Object.values(data).flat())
        row.level = Number(window[row.id].getAttribute('aria-level'))
    })
    await page.drag('#b', await under(page, '#y', 1))
    await assertClean(page)
    assert.equal(await drawn(page), 'a1 x1 y2 b3 c4')
    assert.deepEqual(await page.evaluate(() => data.two.map(({ id, level }) => id + level)), [
      'x1',
      'y2',
      'b3',
      'c4',
    ])
  },
)

for (const recycles of [false, true]) {
  scenario(
    `among 100,000 ${recycles ? 'recycled' : 'keyed'} rows, one takes its unmounted descendants`,
    async (page) => {
      await openWindowed(page, { recycles, config: { ...config, autoScroll: false } })
      await dragOver(page, '#r0', '#r3')
      await page.evaluate(() => root.scrollTo(0, 50_000 * 20 - 200))
      await page.waitFor(() => window.r50000)
      await page.mouse.move(await under(page, '#r50003', 2))
      await page.mouse.up()
      await assertClean(page)
      const found = await page.evaluate(() =>
        [0, 49_903, 49_904, 49_905, 50_003, 50_004].map((index) => `${data[index].id}:${data[index].level}`),
      )
      assert.deepEqual(found, ['r100:1', 'r50003:2', 'r0:3', 'r1:4', 'r99:4', 'r50004:2'])
    },
  )
}

scenario('descendants that scroll into view are dragged too, and take no drop', async (page) => {
  await openWindowed(page, { config: { ...config, autoScroll: false } })
  await dragOver(page, '#r0', '#r10')
  for (const row of [20, 40]) {
    await page.evaluate((row) => root.scrollTo(0, row * 20), row)
    await page.waitFor((row) => window[`r${row + 20}`]?.dataset.dragging, row)
  }
  await page.mouse.up()
  await assertClean(page)
  assert.deepEqual(await page.calls('onReorder'), [])
})

scenario('the rows of a table are a flat tree too', async (page) => {
  const row = ([id, level]) =>
    `<tr id="${id}" data-kind="item" aria-level="${level}"><td>${id}</td><td>…</td></tr>`
  const html = `<table id="root"><thead><tr><th>Name</th><th>Size</th></tr></thead><tbody>${TREE.split(' ').map(row).join('')}</tbody></table>`
  await openSortable(page, html, { css, config })
  await page.drag('#b', await under(page, '#f', 0))
  await assertClean(page)
  assert.equal(await drawn(page), 'a1 d2 e1 f1 b2 c3')
})

scenario('a row from a palette joins a flat tree at the level that it is held at', async (page) => {
  await openSortable(page, board(list('one', items('p'), 'data-copy'), list('two', rows('x1 y2'))), {
    css,
    config,
  })
  await page.drag('#p', await under(page, '#y', 2))
  await assertClean(page)
  assert.deepEqual(await page.evaluate(() => two.lastElementChild.getAttribute('aria-level')), '3')
})

scenario(
  'a deep row that is held by its far edge reaches the first level, outside the list',
  async (page) => {
    await openOutline(page, 'a1 b2 c3 d4 e5', { extra: 'style="margin-left: 200px"' })
    const edge = await pointIn(page, '#e', { x: 0.02 })
    await page.drag(edge, { ...edge, x: edge.x - 4 * INDENT - 4 })
    await assertOutline(page, 'a1 b2 c3 d4 e1')
  },
)
