import assert from 'node:assert/strict'
import { openListsAsGroup } from '../../../support/fixtures/group.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertOrder,
  board,
  dragOver,
  item,
  items,
  list,
  openSortable,
  renderFromData,
  spyOn,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { openWindowed } from '../../../support/fixtures/windowed.js'
import { scenario } from '../../../support/scenario.js'

/** A controlled list of the words in `text`. Its rows are keyed by index, or with `anew` made again at each render. */
async function openWords(page, text, { countsFrom, anew = false } = {}) {
  await openSortable(page, '<div id="root"></div>', { config: { controlled: true, animation: 0 } })
  await page.evaluate(
    (text, countsFrom, anew) => {
      window.show = (words) => {
        window.data = words
        if (anew) root.replaceChildren()
        while (root.children.length > words.length) root.lastChild.remove()
        for (const [index, word] of words.entries()) {
          const row = root.children[index] ?? root.appendChild(document.createElement('div'))
          Object.assign(row, { tabIndex: 0 }).dataset.kind = 'item'
          if (countsFrom !== null) row.dataset.id = index + countsFrom
          if (row.firstChild) row.firstChild.data = word
          else row.append(word)
        }
      }
      callbacks.onReorder = (move) => show(Dragline.applyMove(data, move))
      show(text.split(' '))
    },
    text,
    countsFrom ?? null,
    anew,
  )
  await spyOn(page, 'onDragCancel')
}

const ROWS = {
  'keyed by index, with no ids': {},
  'keyed by index, with ids that count from 0': { countsFrom: 0 },
  'keyed by index, with ids that count from 1': { countsFrom: 1 },
  'made anew, with no ids': { anew: true },
}

/** The data, what the host makes of it while the second row is dragged, and the data after a drop at the end. */
const EDITS = [
  ['a b c d', 'new a b c d', 'new a c d b'],
  ['a b c d', 'b c d', 'c d b'],
  ['a b c d', 'd c b a', 'd c a b'],
  ['a b c d', 'a c d', null],
  ['a b c d', 'w x y z', null],
  ['x x c d', 'new x x c d', null],
]

for (const [rows, options] of Object.entries(ROWS)) {
  scenario(`among rows ${rows}, the dragged entry moves or none does`, async (page) => {
    for (const [before, during, after] of EDITS) {
      await openWords(page, before, options)
      await page.drag('#root > :nth-child(2)', { x: 100, y: 190 }, { release: false })
      await page.evaluate((during) => show(during.split(' ')), during)
      await page.mouse.move({ x: 100, y: 110 + during.split(' ').length * 40 })
      await page.mouse.up()
      assert.equal(await page.evaluate(() => data.join(' ')), after ?? during, `${before}, then ${during}`)
      assert.equal((await page.calls('onDragCancel')).length, after ? 0 : 1)
    }
  })
}

scenario('rows without ids may have their text edited during a drag', async (page) => {
  await openWords(page, 'a:1 b:1 c:1')
  await keysOn(page, '#root > :nth-child(2)', 'Space', 'ArrowDown')
  await page.evaluate(() => show(['a:2', 'b:2', 'c:2']))
  await page.evaluate(() => show(['a:2', 'renamed', 'c:2']))
  await page.keyboard.press('Space')
  assert.deepEqual(await page.evaluate(() => data), ['a:2', 'c:2', 'renamed'])
})

scenario('a render in the same task as dropOn is taken in first', async (page) => {
  await openWords(page, 'a b c')
  await page.evaluate(() => {
    manager.pickUp(root.children[0])
    show(['c', 'a', 'b'])
    manager.dropOn(root)
  })
  assert.deepEqual(await page.evaluate(() => data), ['c', 'b', 'a'])
})

for (const recycles of [false, true]) {
  for (const [how, options, moves] of [
    ['moves by its id', {}, true],
    ['is not moved by an index that is out of date', { key: false }, false],
  ]) {
    scenario(`an unmounted row, ${recycles ? 'recycled' : 'keyed'}, ${how} after a prepend`, async (page) => {
      await openWindowed(page, { recycles })
      await page.evaluate((options) => {
        callbacks.onReorder = (move) => {
          data = Dragline.applyMove(data, move, options)
        }
      }, options)
      await dragOver(page, '#r2', '#r10')
      await page.evaluate(() => root.scrollTo(0, 2000))
      await page.waitFor(() => window.r110 && !root.querySelector('#r2'))
      await page.evaluate(() => {
        data = ['new', ...data]
        root.scrollTop += 20
      })
      await page.waitFor(() => r110.dataset.index === '111')
      await page.mouse.up()
      const start = await page.evaluate(() => data.slice(0, 5).join(' '))
      assert.equal(start, moves ? 'new r0 r1 r3 r4' : 'new r0 r1 r2 r3')
      if (moves) assert.equal(await page.evaluate(() => data[data.indexOf('r2') - 1]), 'r110')
    })
  }
}

scenario('a page of the data is sorted by ids, and the move has them as plain data', async (page) => {
  await openSortable(page, board(list('one', items('e4 e5 e6 e7'))), { config: { controlled: true } })
  await page.evaluate(() => {
    callbacks.onReorder = (move) => {
      const all = Array.from({ length: 8 }, (_, n) => ({ id: `e${n}` }))
      const order = Dragline.applyMove(all, move).map(({ id }) => id)
      probe.record('moved', order.join(' '), move.ids, Object.keys(move).includes('ids'))
    }
  })
  await page.drag('#e4', '#e6')
  const ids = { items: ['e4'], from: 'one', list: 'one', after: 'e6', before: 'e7', parent: null }
  assert.deepEqual(await page.waitForCall('moved'), ['moved', 'e0 e1 e2 e3 e5 e6 e4 e7', ids, false])
})

scenario('move.ids has the neighbours that the items really get, by getItemId', async (page) => {
  const html = board(list('one', items('a b c d', { b: 'data-locked' })), list('two', items('x y')))
  for (const [swap, from, to, after, before] of [
    [false, 'a', 'c', 'B', 'D'],
    [false, 'd', 'a', null, 'B'],
    [false, 'c', 'two', 'Y', null],
    [true, 'c', 'd', 'D', null],
    [true, 'a', 'x', null, 'Y'],
  ]) {
    await openSortable(page, html, { config: { swap } })
    const ids = await page.evaluate(
      (from, to) => {
        let ids
        manager.update({ getItemId: (item) => item.id.toUpperCase() })
        callbacks.onReorder = (move) => {
          ids = move.ids
        }
        manager.pickUp(window[from])
        manager.dropOn(window[to])
        return ids
      },
      from,
      to,
    )
    assert.deepEqual([ids.items, ids.after, ids.before], [[from.toUpperCase()], after, before])
  }
})

scenario('rows keyed by index are swapped twice in quick succession', async (page) => {
  await openSortable(page, board(list('one', items('a b c')), list('two', items('x y'))), {
    config: { controlled: true, swap: true, animation: 0 },
  })
  await renderFromData(page, { keyed: false })
  await page.drag('#a', '#x')
  await page.drag('#c', '#y')
  await assertOrder(page, { one: 'x b y', two: 'a c' })
})

scenario('an inert row that arrives above the item counts in its index', async (page) => {
  await openSortable(page, TWO_LISTS)
  await keysOn(page, '#b', 'Space', 'ArrowDown')
  await page.evaluate((row) => one.insertAdjacentHTML('afterbegin', row), item('n', 'inert'))
  await page.keyboard.press('Space')
  const [, { from, to }] = await page.waitForCall('onReorder')
  assert.deepEqual([from.index, to.index], [2, 3])
  await assertOrder(page, { one: 'n a c b d e', two: 'x y' })
})

for (const picked of ['a', 'b']) {
  scenario(
    `a selected row that the host puts under another goes once, with ${picked} picked up`,
    async (page) => {
      const rows = items('a b c', { a: 'data-selected', b: 'data-selected' })
      await openSortable(page, `<div id="root">${rows}</div>`, { config: { indent: 20 } })
      await keysOn(page, `#${picked}`, 'Space', 'ArrowDown')
      await page.evaluate(() => b.setAttribute('aria-level', 2))
      await page.keyboard.press('Space')
      const [, move] = await page.waitForCall('onReorder')
      assert.deepEqual(
        move.items.map(({ element, depth }) => element + depth),
        ['#a0', '#b1'],
      )
      await assertOrder(page, { root: 'c a b' })
    },
  )
}

scenario('a card that is edited on its way to another manager arrives as edited', async (page) => {
  await openListsAsGroup(page, { html: TWO_LISTS, config: { controlled: true } })
  await dragOver(page, '#a', '#x')
  await page.evaluate(() => {
    data.one[0] = { id: 'a', title: 'edited' }
  })
  await page.mouse.up()
  assert.deepEqual(await page.evaluate(() => data.two[0]), { id: 'a', title: 'edited' })
})

scenario('getDrag gives the same object until something in it differs', async (page) => {
  await openSortable(page, TWO_LISTS)
  await keysOn(page, '#b', 'Space')
  await page.evaluate(() => {
    window.before = manager.getDrag()
    manager.update({ itemKind: ['item'] })
    two.append(y.cloneNode())
  })
  await page.frames()
  assert.equal(await page.evaluate(() => manager.getDrag() === before), true)
  await page.evaluate(() => a.remove())
  assert.equal(await page.evaluate(() => manager.getDrag().position.index), 0)
})

scenario('an attribute that a framework has written as "false" is off', async (page) => {
  const content = { a: 'data-no-drag="false"', b: 'data-locked="false"' }
  const html = board(
    list('one', items('a b', content), 'data-copy="false"'),
    list('two', items('x y'), 'data-copy="false"'),
  )
  await openSortable(page, html.replace('>a<', '>a<i data-drag-handle="false"></i><'))
  await page.drag('#a', '#x')
  await assertClean(page)
  await assertOrder(page, { one: 'b', two: 'a x y' })
})

scenario('a selection leaves behind what could not be dragged alone', async (page) => {
  const marks = { a: '', b: 'data-empty', c: 'data-no-drag', d: 'inert', e: '' }
  const selected = Object.fromEntries(
    Object.entries(marks).map(([id, mark]) => [id, `data-selected ${mark}`]),
  )
  await openSortable(page, board(list('one', items('a b c d e', selected)), list('two', items('x'))))
  await page.drag('#a', '#x')
  await assertOrder(page, { one: 'b c d', two: 'a e x' })
})

scenario('a level beyond the limit is an error that names the limit, and quotes little', async (page) => {
  for (const level of ['300000', 'x'.repeat(100_000)]) {
    const rows = items('a b', { b: `aria-level="${level}"` })
    await openSortable(page, `<div id="root">${rows}</div>`, { config: { indent: 20 } })
    assert.equal(await page.evaluate(() => manager.pickUp(a)), false)
    const [message] = await page.takeErrors()
    assert.match(message, /aria-level must be (at most 1000, but got "300000"|.*, but got "x{100}…")$/)
  }
  const error = await page.evaluate(() => {
    try {
      manager.update({ animation: ['x'.repeat(100_000)] })
    } catch ({ message }) {
      return message
    }
  })
  assert.match(error, /animation must be .* but got \["x{98}…$/)
})
