import assert from 'node:assert/strict'
import { A, C, openBoard } from '../../../support/fixtures/board.js'
import { assertOrderAndData, openListsAsGroup } from '../../../support/fixtures/group.js'
import { keysOn, spoken, waitForFocus } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertOrder,
  board,
  dragOver,
  dropAsShown,
  INPUTS,
  items,
  list,
  moveBy,
  slidesEnded,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const columns = (attributes = {}, chosen = {}) =>
  board(
    list('one', items('a b c', chosen), attributes.one),
    list('two', items('x y', chosen), `aria-label="Done" ${attributes.two ?? ''}`),
    list('three', items('p', chosen), attributes.three),
  )
const UNMOVED = { one: 'a b c', two: 'x y', three: 'p' }

const openGroup = (page, options) => openListsAsGroup(page, { html: columns(), ...options })

for (const controlled of [false, true]) {
  const kind = controlled ? 'controlled' : 'uncontrolled'

  for (const input of INPUTS) {
    scenario(`${kind} members trade an item by ${input.name}`, { needs: input.needs }, async (page) => {
      await openGroup(page, { config: { controlled } })
      await moveBy(page, input, { from: '#b', to: '#y', keys: 'Right' })
      await assertOrderAndData(page, { ...UNMOVED, one: 'a c', two: 'x b y' })
      assert.deepEqual(await page.calls(), [
        ['onReorder', 'one'],
        ['onReorder', 'two'],
        ['onDragEnd', 'one', true],
      ])
      if (input.name === 'keyboard') await waitForFocus(page, '#two > #b')
      if (['keyboard', 'tap'].includes(input.name))
        assert.match((await spoken(page)).join(), /Dropped b, position 2 of 3 in Done/)
    })
  }

  scenario(`a selection is gathered from all ${kind} members`, async (page) => {
    await openGroup(page, {
      html: columns({}, { a: 'data-selected', p: 'data-selected', y: 'data-selected' }),
      config: { controlled },
    })
    await page.drag('#p', '#x')
    await assertOrderAndData(page, { one: 'b c', two: 'a y p x' })
    assert.deepEqual(
      (await page.calls('onReorder')).map(([, id]) => id),
      ['three', 'one', 'two'],
    )
  })

  for (const side of ['one', 'two']) {
    scenario(`${kind} lists go back when the promise of list ${side} rejects`, async (page) => {
      await openGroup(page, { config: { controlled } })
      await page.evaluate((side) => {
        for (const host of Object.values(hosts)) host.onReorder = () => new Promise(() => {})
        hosts[side].onReorder = () => new Promise((_, reject) => (window.decline = reject))
      }, side)
      await page.drag('#a', '#y')
      await slidesEnded(page)
      assert.equal(Math.round((await page.box('#root #a')).x), 280)
      assert.equal(
        await page.evaluate(() => managers.two.pickUp(x) && (managers.two.cancel() ?? true)),
        !controlled,
      )
      await page.evaluate(() => decline(new Error('offline')))
      await assertClean(page)
      await assertOrderAndData(page, UNMOVED)
    })
  }
}

scenario('an item comes back when the promise rejects after its new list has been removed', async (page) => {
  await openGroup(page)
  await page.evaluate(() => {
    hosts.one.onReorder = () => new Promise((_, reject) => (window.decline = reject))
  })
  await page.drag('#a', '#y')
  await page.evaluate(() => {
    managers.two.destroy()
    two.remove()
    decline(new Error('gone'))
  })
  await assertOrder(page, { one: 'a b c', three: 'p' })
})

scenario('a palette is copied from, and data-accepts is kept to', async (page) => {
  await openGroup(page, {
    html: columns({ one: 'data-copy', two: 'data-accepts="note"' }),
    config: { controlled: true },
  })
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
  await assertOrderAndData(page, { ...UNMOVED, three: 'a p' })
  assert.equal(await page.evaluate(() => data.three[0] === data.one[0]), true)
})

scenario('windowed members trade by data-index', async (page) => {
  await openGroup(page, { config: { controlled: true } })
  await page.evaluate(() => {
    for (const [list, first] of [
      [one, 500],
      [two, 70],
    ]) {
      for (const [nth, row] of [...list.children].entries()) row.dataset.index = first + nth
    }
    hosts.one = Object.assign(hosts.one, { getItemData: (_, { index }) => `row ${index}`, onReorder() {} })
    hosts.two.onReorder = ({ from, to, items }) => probe.record('moved', from.index, to.index, items[0].data)
  })
  await page.drag('#b', '#y')
  assert.deepEqual(await page.calls('moved'), [['moved', 501, 71, 'row 501']])
})

for (const side of ['one', 'two']) {
  scenario(`canDrop of list ${side} can refuse`, async (page) => {
    await openGroup(page)
    await page.evaluate((side) => {
      hosts[side].canDrop = () => false
    }, side)
    await page.drag('#a', '#y')
    await assertOrderAndData(page, UNMOVED)
  })
}

scenario('a manager of another group takes nothing', async (page) => {
  await openGroup(page)
  await page.evaluate(() => managers.two.update({ group: 'other' }))
  await page.drag('#a', '#y')
  await assertOrderAndData(page, UNMOVED)
})

scenario('the event comes from the receiving list, out of its shadow root, after onReorder', async (page) => {
  await openGroup(page)
  await page.evaluate(() => {
    const [host, receiver] = [document.createElement('div'), two]
    receiver.replaceWith(host)
    host.attachShadow({ mode: 'open' }).append(receiver)
    document.addEventListener('dragline:reorder', (event) =>
      probe.record('event', event.composedPath()[0], event.detail.to.index),
    )
    manager.pickUp(a)
    manager.dropOn(receiver)
  })
  assert.deepEqual((await page.calls()).slice(1), [
    ['onReorder', 'two'],
    ['event', '#two', 2],
    ['onDragEnd', 'one', true],
  ])
})

for (const [what, change] of Object.entries({
  destroyed: (id) => managers[id].destroy(),
  disabled: (id) => managers[id].update({ disabled: true }),
})) {
  for (const id of ['one', 'two']) {
    scenario(`nothing moves when the manager of list ${id} is ${what} in mid-drag`, async (page) => {
      await openGroup(page)
      await dragOver(page, '#a', '#y')
      await page.evaluate(change, id)
      await dropAsShown(page)
      await assertOrderAndData(page, UNMOVED)
      assert.deepEqual(await page.calls(), [['onDragEnd', 'one', false]])
    })
  }
}

scenario('a member that is enabled in mid-drag takes the drop, under a resting pointer', async (page) => {
  await openGroup(page)
  await page.evaluate(() => managers.two.update({ disabled: true }))
  await page.drag('#x', '#y')
  await dragOver(page, '#a', '#y')
  await page.evaluate(() => managers.two.update({ disabled: false }))
  await page.waitFor(() => two.dataset.hovered)
  await dropAsShown(page)
  await assertOrderAndData(page, { ...UNMOVED, one: 'b c', two: 'x a y' })
})

scenario('members that are nested make a tree, in which no item enters itself', async (page) => {
  const folder = `<div id="f" data-id="f" data-kind="item" style="height: auto"><p id="name">f</p>${list('inner', items('x'), 'style="width: auto"')}</div>`
  await openGroup(page, { html: board(list('one', items('a') + folder)) })
  await page.drag('#a', '#x')
  await assertOrder(page, { one: 'f', inner: 'a x' })
  assert.equal(await page.evaluate(() => manager.pickUp(f) && manager.dropOn(x)), false)
})

scenario('a member that disagrees on controlled is refused by name', async (page) => {
  await openGroup(page)
  const messages = await page.evaluate(() =>
    [
      () => new Dragline.SortableManager(root, { itemKind: 'item', group: 'g', controlled: true }),
      () => manager.update({ controlled: true }),
    ].map((attempt) => {
      try {
        return attempt()
      } catch ({ message }) {
        return message
      }
    }),
  )
  assert.deepEqual(messages, Array(2).fill('Dragline: the members of group "g" must agree on controlled'))
})

scenario('a half-move with no data is refused by both sides, and nothing moves', async (page) => {
  await openGroup(page, { config: { controlled: true } })
  await page.evaluate(() => delete hosts.one.getItemData)
  await page.drag('#a', '#y')
  await assertClean(page)
  await assertOrderAndData(page, UNMOVED)
  const errors = await page.takeErrors()
  assert.deepEqual(
    errors.map((error) => /has no data.*getItemData/.test(error)),
    [true, true],
  )
})

scenario('a record gets the half of the lists in its container', async (page) => {
  await openGroup(page)
  const halves = await page.evaluate(() => {
    const move = {
      items: [
        { list: three, index: 0, data: 'p' },
        { list: one, index: 0 },
      ],
      to: { list: two, index: 1 },
    }
    const pair = document.createElement('div')
    pair.append(one, two)
    return Dragline.applyMove({ one: ['a'], two: ['x'] }, move, pair)
  })
  assert.deepEqual(halves, { one: [], two: ['x', 'p', 'a'] })
})

scenario('a disabled DragDropManager ends its drag, and leaves presses alone', async (page) => {
  await openBoard(page)
  await page.drag(A, C, { release: false })
  await page.evaluate(() => manager.update({ disabled: true }))
  await page.mouse.up()
  assert.deepEqual(await page.calls('onDrop', 'onDragEnd'), [['onDragEnd', null]])
  await page.takeCalls()
  await page.drag(A, C)
  assert.equal(await page.evaluate(() => manager.pickUp(a)), false)
  assert.deepEqual(await page.calls(), [])
})

scenario('the targets of a disabled DragDropManager take nothing from another', async (page) => {
  await openBoard(page)
  await page.evaluate(() => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<div id="shelf" class="board" style="top: 350px"><div id="x" data-kind="cell"></div></div>',
    )
    new Dragline.DragDropManager('#shelf', { ...config, disabled: true }, callbacks)
  })
  await page.drag(A, '#x')
  assert.deepEqual(await page.calls('onDrop', 'onDragEnd'), [['onDragEnd', null]])
})

scenario('an item is not counted twice in its own palette', async (page) => {
  await openGroup(page, { html: columns({ one: 'data-copy' }) })
  await keysOn(page, '#a', 'Space')
  assert.match((await spoken(page)).join(), /position 1 of 3\./)
})

scenario('nothing is dropped from a list that the host has removed as the drag began', async (page) => {
  await openGroup(page)
  await page.evaluate(() => {
    hosts.one.getItemData = () => document.querySelector('#one')?.remove()
    manager.pickUp(probe.find('#b'))
    manager.dropOn(probe.find('#y'))
  })
  assert.deepEqual(await page.calls(), [['onDragEnd', 'one', false]])
})
