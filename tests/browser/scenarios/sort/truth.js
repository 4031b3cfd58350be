// An item lands where it was shown, in the layouts and the moments that are hardest to foresee.

import assert from 'node:assert/strict'
import {
  assertClean,
  assertNear,
  assertOrder,
  board,
  dragOver,
  dropAsShown,
  INPUTS,
  item,
  items,
  lastMove,
  list,
  moveBy,
  openSortable,
  pointIn,
  slidesEnded,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const root = (content) => `<div id="root">${content}</div>`
const rows = (count) => items(Array.from({ length: count }, (_, n) => `r${n}`).join(' '))

for (const [name, css] of [
  ['CSS columns', 'columns: 2'],
  ['wrapping flex columns', 'display: flex; flex-flow: column wrap; height: 480px'],
]) {
  scenario(`among 24 rows in ${name}, row 1 dropped on row 4 takes its index`, async (page) => {
    await openSortable(page, root(rows(24)), { css: `#root { ${css} }`, config: { autoScroll: false } })
    await dragOver(page, '#r1', '#r4')
    await dropAsShown(page)
    assert.deepEqual((await lastMove(page)).to, ['#root', 4])
  })
}

scenario('among 1,000 rows in CSS columns, a row takes the index pointed at', async (page) => {
  await openSortable(page, root(rows(1000)), { css: '#root { columns: 2 }', config: { autoScroll: false } })
  await page.drag('#r1', '#r504')
  assert.deepEqual((await lastMove(page)).to, ['#root', 504])
})

scenario('a long grid whose tiles differ shows a line, as its gap cannot be known', async (page) => {
  await openSortable(page, root(rows(600)), {
    css: '#root { display: grid; grid-template-columns: repeat(4, 1fr) } #root > :nth-child(5n) { grid-column: span 2 }',
  })
  await dragOver(page, '#r1', await pointIn(page, '#r6', { x: 0.8 }))
  assert.deepEqual(await page.all('[data-drop-edge=after]'), ['#r6'])
  assert.equal((await page.all('[data-drop-line]')).length, 1)
  await page.mouse.up()
  assert.deepEqual((await lastMove(page)).to, ['#root', 6])
})

const boxless = (id) =>
  `<div id="${id}" data-id="${id}" data-kind="item" style="display: contents"><b id="${id}1" tabindex="0" data-drag-handle>${id}</b><i id="${id}2">more</i></div>`

for (const input of INPUTS) {
  scenario(
    `rows with display: contents are sorted by ${input.name}`,
    { needs: input.needs },
    async (page) => {
      await openSortable(page, root([...'abcd'].map(boxless).join('')), {
        css: '#root { display: grid; grid-template-columns: 100px 200px; grid-auto-rows: 40px }',
      })
      const drop = await input.carry(page, { from: '#a1', to: '#c2', keys: 'Down Down' })
      if (!input.showsNothing) {
        await slidesEnded(page)
        assertNear(await page.box('#c2'), { x: 160, y: 150 })
        const { width, height } = await page.box('[data-drag-preview]')
        assert.deepEqual([width, height], [300, 40])
      }
      await drop()
      await assertClean(page)
      await assertOrder(page, { root: 'b c a d' })
    },
  )
}

const drawer = (style, content = '') =>
  `<div style="position: fixed; left: 240px; top: 0; width: 400px; height: 100%; ${style}">${content}</div>`

for (const [length, count] of [
  ['short', 8],
  ['long', 600],
]) {
  scenario(`the part of a ${length} list that is under a drawer takes no drop`, async (page) => {
    await openSortable(page, root(rows(count)) + drawer('background: #fff'))
    await page.drag({ x: 100, y: 130 }, { x: 400, y: 250 })
    await assertClean(page)
    assert.deepEqual(await page.calls(), [['onDragEnd', null]])
    await page.drag({ x: 100, y: 130 }, { x: 100, y: 250 })
    assert.deepEqual((await lastMove(page)).to, ['#root', 3])
  })
}

scenario('a list in a drawer takes the drop, and the list under it does not', async (page) => {
  const inDrawer = drawer('background: #fff; padding-top: 110px', list('two', items('x')))
  await openSortable(page, root(list('one', items('a b c d e'), 'style="width: 600px"') + inDrawer))
  await page.drag({ x: 100, y: 130 }, { x: 550, y: 250 })
  await assertOrder(page, { one: 'b c d e', two: 'x a' })
})

scenario('an overlay that cannot be seen hides nothing', async (page) => {
  await openSortable(page, root(rows(8)) + drawer(''))
  await page.drag({ x: 100, y: 130 }, { x: 400, y: 250 })
  assert.deepEqual((await lastMove(page)).to, ['#root', 3])
})

for (const [held, html, y, way] of [
  ['top', items('big a b c'), 0.05, 1],
  ['bottom', items('a b c big'), 0.95, -1],
]) {
  scenario(
    `a tall card that is held by its ${held} and kept in its list reaches every index`,
    async (page) => {
      await openSortable(page, root(html), {
        css: '#big { height: 200px }',
        config: { axis: 'y', autoScroll: false },
      })
      await page.evaluate(() => {
        manager.update({ bounds: root })
        window.reached = new Set()
        callbacks.canDrop = ({ to }) => reached.add(to.index)
      })
      await page.mouse.press(await pointIn(page, '#big', { y }))
      for (let step = 0; step < 8; step++) {
        await page.mouse.moveBy({ y: way * 20 })
        await page.frames()
      }
      await dropAsShown(page)
      assert.deepEqual(await page.evaluate(() => [...reached]), way > 0 ? [1, 2, 3] : [2, 1, 0])
    },
  )
}

for (const [name, css] of Object.entries({
  'masonry by CSS columns':
    '#root { columns: 3; width: 420px } #root > * { break-inside: avoid } #a, #d { height: 130px } #f { height: 70px }',
  'centred inline blocks':
    '#root { text-align: center; width: 300px } #root > * { display: inline-block; width: 70px } #b { width: 120px }',
  'a grid with rows of uneven height':
    '#root { display: grid; grid-template-columns: repeat(3, 80px) } #a { height: 90px }',
  'uneven margins': '#root > * { margin: 8px 0 } #root > #a { margin-top: 40px }',
})) {
  scenario(`in ${name}, nothing jumps at the drop`, async (page) => {
    await openSortable(page, root(items('a b c d e f g')), { css })
    await dragOver(page, '#a', '#f')
    await slidesEnded(page)
    const isMasonry = name.startsWith('masonry')
    if (isMasonry) await page.screenshot('masonry-gap')
    // WebKit cannot slide an item past the foot of its column.
    const expectsLine = isMasonry && (await page.evaluate(() => navigator.vendor.includes('Apple')))
    assert.equal((await page.all('[data-drop-line]')).length, expectsLine ? 1 : 0)
    await (expectsLine ? page.mouse.up() : dropAsShown(page))
    assert.equal((await lastMove(page)).to[1], 5)
  })
}

for (const input of INPUTS) {
  scenario(
    `what is under a list that loses a card slides up, by ${input.name}`,
    { needs: input.needs },
    async (page) => {
      await openSortable(
        page,
        `${TWO_LISTS.slice(0, -6)}<p id="foot" class="also" style="width: 100%">Footer</p></div>`,
        {
          css: '#root { flex-wrap: wrap }',
        },
      )
      const [b, foot] = [await page.box('#b'), await page.box('#foot')]
      const pitch = b.y - (await page.box('#a')).y
      await moveBy(page, input, { from: '#a', to: '#y', keys: 'Right' })
      assert.deepEqual((await lastMove(page)).items, ['#a'])
      assertNear(await page.box('#b'), { x: b.x, y: b.y - pitch }, '#b')
      assertNear(await page.box('#foot'), { x: foot.x, y: foot.y - pitch }, '#foot')
    },
  )
}

scenario('a stand-in runs no element’s code, and leaves radio buttons as they are', async (page) => {
  const card = (id) =>
    item(id).replace(`>${id}<`, `><x-face></x-face><input type="radio" name="${id}" checked><`)
  await openSortable(page, root([...'abc'].map(card).join('')), { css: '#a { height: 80px }' })
  await page.evaluate(() => {
    window.made = 0
    customElements.define(
      'x-face',
      class extends HTMLElement {
        connectedCallback() {
          made++
        }
      },
    )
  })
  await dragOver(page, '#a', '#c')
  await slidesEnded(page)
  assertNear(await page.box('#b'), { x: 60, y: 110 })
  assert.deepEqual(await page.evaluate(() => [made, root.querySelectorAll(':checked').length]), [3, 3])
  assert.deepEqual(await page.all('html > *'), ['<head>', '<body>'])
})

for (const [how, transition] of [
  ['at once', ''],
  ['by a transition', 'transition: height .3s'],
]) {
  scenario(`cards that fold ${how} are followed under a resting pointer, and back`, async (page) => {
    await openSortable(page, root(items('a b c d e')), {
      css: `#root > * { height: 90px !important; ${transition} } #root.folded > * { height: 30px !important }`,
      config: { autoScroll: false },
    })
    await page.evaluate(() => {
      callbacks.onDragStart = () => root.classList.add('folded')
    })
    await page.drag({ x: 100, y: 120 }, { x: 100, y: 185 }, { steps: 1, release: false })
    await page.waitFor(() => Math.hypot(probe.box('#root > #c').y - 140, probe.box('#root > #d').y - 200) < 1)
    await page.waitFor(() => Math.abs(probe.box('[data-drag-preview]').height - 30) < 1)
    assertNear(await page.box('[data-drag-preview]'), { x: 60, y: 175 })

    await page.evaluate(() => {
      manager.update({ animation: 4000 })
      callbacks.onDragEnd = () => root.classList.remove('folded')
    })
    await page.mouse.up()
    await assertOrder(page, { root: 'b c a d e' })
    await page.waitFor(() => {
      const { y, height } = probe.box('[data-drag-preview]')
      return Math.abs(y + height / 2 - 335) < 2
    })
  })
}

for (const [when, to, controlled, callback] of [
  ['is dropped outside', { x: 700, y: 500 }, false, 'onDragEnd'],
  ['has been moved', '#y', false, 'onReorder'],
  ['is to be moved', '#y', true, 'onReorder'],
  ['is to be moved within its list', '#c', true, 'onReorder'],
]) {
  scenario(`an item that the host removes when it ${when} does not fly into a list`, async (page) => {
    await openSortable(page, TWO_LISTS, { config: { controlled, animation: 50_000 } })
    await page.evaluate((callback) => {
      callbacks[callback] = () => queueMicrotask(() => probe.find('#root #a').remove())
    }, callback)
    await page.drag('#a', to)
    await page.frames()
    assert.deepEqual(await page.all('[data-drag-preview]'), [])
    assert.deepEqual(
      await page.evaluate(() => allItems().filter((each) => getComputedStyle(each).opacity !== '1')),
      [],
    )
  })
}

for (const controlled of [false, true]) {
  scenario(
    `an element that ${controlled ? 'the host' : 'the drop'} moves keeps the scroll positions inside it`,
    async (page) => {
      const notes =
        '<div id="notes" style="height: 20px; overflow: auto"><p style="height: 200px">Notes</p></div>'
      await openSortable(
        page,
        board(list('one', item('a').replace('>a<', `>${notes}<`)), list('two', items('x'))),
        {
          config: { controlled },
        },
      )
      await page.evaluate((controlled) => {
        notes.scrollTop = 50
        if (controlled) callbacks.onReorder = ({ element }) => two.prepend(element)
      }, controlled)
      await page.drag(await pointIn(page, '#a', { y: 0.9 }), '#x')
      await assertClean(page)
      assert.equal(await page.evaluate(() => probe.find('#two #notes').scrollTop), 50)
    },
  )
}
