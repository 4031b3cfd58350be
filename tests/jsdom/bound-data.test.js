// What the adapters do with their hosts' data, given moves that are written by hand.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { setTimeout as nextTask } from 'node:timers/promises'
import { effectScope, nextTick, ref, shallowRef } from 'vue'
import { setUpDom } from './host.js'
import { importBuilt } from './support/adapters.js'
import { entries, idsOf, moveIn, moveOf, row } from './support/moves.js'

const { useSortable } = importBuilt('vue', {
  SortableManager: class {
    constructor(_container, config, callbacks) {
      Object.assign(this, { config, callbacks })
    }
    destroy() {}
  },
})

function setUp(t) {
  const { document } = setUpDom(t).window
  const scope = effectScope()
  t.after(() => scope.stop())
  async function bind(items, config, callbacks, parent = document.body) {
    const list = parent.appendChild(document.createElement('ul'))
    const manager = scope.run(() => useSortable(list, items, { itemKind: 'item', ...config }, callbacks))
    await nextTick()
    const { onReorder, getItemData } = manager.value.callbacks
    function item(id, index) {
      const element = document.createElement('li')
      if (id) element.dataset.id = id
      return row(id, index, { list, data: getItemData(element, row(id, index, { list })) })
    }
    return { list, item, onReorder, config: manager.value.config }
  }
  return bind
}

/** Does as the engine does: tells each component in turn, and has the move undone if any refuses. Returns whether one did. */
const drop = (move, ...components) =>
  Promise.all(components.map(({ onReorder }) => onReorder(move))).then(
    () => false,
    () => {
      move[Symbol.for('dragline.undo')]?.()
      return true
    },
  )

async function until(isDone) {
  for (let waits = 0; !isDone() && waits < 1000; waits++) await nextTask()
  assert.ok(isDone())
}

const group = 'all'
const offline = { onReorder: () => Promise.reject(new Error('Offline')) }

test('key finds the entries of a filtered list, and of its undoing, and is no option of the manager', async (t) => {
  const names = () => items.value.map(({ sku }) => sku).join('')
  const items = shallowRef([...'abcde'].map((sku) => ({ sku })))
  const bound = await setUp(t)(items, { key: 'sku' }, offline)
  assert.ok(!('key' in bound.config))
  assert.equal(bound.item('d', 1).data, items.value[3])
  await drop(moveIn('bde', 0, 1, bound.list), bound)
  assert.equal(names(), 'acdbe')
  items.value = items.value.map((entry) => ({ ...entry, edited: true }))
  await until(() => names() === 'abcde')
  assert.ok(items.value.every(({ edited }) => edited))
})

test('a card goes to another component as it is at the drop', async (t) => {
  const [bind, from, to] = [setUp(t), shallowRef(entries('abc')), shallowRef([])]
  const [giver, receiver] = [await bind(from, { group }), await bind(to, { group })]
  const move = moveOf([giver.item('c', 0)], { list: receiver.list, index: 0 })
  from.value = [...entries('xab'), { id: 'c', title: 'New' }]
  await drop(move, giver, receiver)
  assert.deepEqual([idsOf(from.value), to.value], ['xab', [{ id: 'c', title: 'New' }]])
})

test('a card that has left the data is refused, and arrives nowhere', async (t) => {
  const [bind, from, to] = [setUp(t), shallowRef(entries('abc')), shallowRef([])]
  const [giver, receiver] = [await bind(from, { group }), await bind(to, { group })]
  const move = moveOf([giver.item('a', 0)], { list: receiver.list, index: 0 })
  from.value = entries('bc')
  assert.ok(await drop(move, giver, receiver))
  assert.deepEqual([idsOf(from.value), to.value], ['bc', []])
})

test("a rejected copy with no id goes, though Vue's data holds a proxy of it", async (t) => {
  const [bind, fields] = [setUp(t), ref([{ type: 'date' }])]
  const palette = await bind(ref([]), { group }, { getItemData: () => ({ type: 'text' }) })
  const form = await bind(fields, { group }, offline)
  const item = palette.item(null, 0)
  await drop(moveOf([item], { list: form.list, index: 1 }, { copy: true }), form)
  fields.value.unshift({ type: 'number' })
  await until(() => fields.value.length === 2)
  assert.deepEqual(
    fields.value.map(({ type }) => type),
    ['number', 'date'],
  )
})

for (const [what, title, expected] of [
  ['an edited copy of the node goes back', 'a', 'a b'],
  ['another node in its place stays', 'new', 'b new'],
]) {
  test(`when a move in a tree with no ids is rejected, ${what}`, async (t) => {
    const bind = setUp(t)
    const nodes = shallowRef(['a', 'b'].map((title) => ({ title, type: 'file', children: [] })))
    const tree = await bind(nodes, { tree: { children: 'children' } }, offline)
    await drop(moveOf([tree.item(null, 0)], { list: tree.list, index: 1 }), tree)
    nodes.value = [nodes.value[0], { title, type: 'file', children: [], isSaving: true }]
    // A rejected move that takes nothing back leaves no sign, so a second one shows when the first is over.
    const witness = shallowRef(['x', 'y'])
    const other = await bind(witness, {}, offline)
    await drop(moveOf([other.item(null, 0)], { list: other.list, index: 1 }), other)
    await until(() => witness.value[0] === 'x')
    assert.equal(nodes.value.map(({ title }) => title).join(' '), expected)
  })
}

for (const direction of ['out of', 'into']) {
  test(`a card dragged ${direction} a section of one immutable state is there once, and comes back`, async (t) => {
    const first = [{ id: 'a' }, { id: 's', cards: entries('xy') }]
    // As in React, a component sees the state only once it has rendered.
    let [state, rendered] = [first, first]
    function setState(next) {
      state = next
      queueMicrotask(() => {
        rendered = state
      })
    }
    const binding = (get, set) => Object.defineProperty({}, 'value', { get, set })
    const cards = binding(
      () => rendered.find(({ id }) => id === 's').cards,
      (cards) => setState(rendered.map((entry) => (entry.id === 's' ? { ...entry, cards } : entry))),
    )
    const bind = setUp(t)
    const page = await bind(
      binding(() => rendered, setState),
      { group },
      offline,
    )
    const section = await bind(cards, { group }, {}, page.list)
    const describe = () => state.map(({ id, cards }) => id + (cards ? `(${idsOf(cards)})` : '')).join(' ')

    const [giver, receiver, id, expected] =
      direction === 'into' ? [page, section, 'a', 's(axy)'] : [section, page, 'x', 'x a s(y)']
    await drop(moveOf([giver.item(id, 0)], { list: receiver.list, index: 0 }), giver, receiver)
    assert.equal(describe(), expected)
    await until(() => describe() === 'a s(xy)')
  })
}

test('children that contain their parent get an error that names the limit, and nothing moves', async (t) => {
  const error = t.mock.method(console, 'error', () => {})
  const items = shallowRef(entries('ab'))
  items.value[0].kids = [items.value[0], items.value[0]]
  const bound = await setUp(t)(items, { tree: { children: 'kids' } }, offline)
  assert.ok(await drop(moveIn('ab', 0, 1, bound.list), bound))
  assert.match(error.mock.calls[0].arguments[0].message, /over 1000 levels deep, or contains itself/)
  assert.equal(idsOf(items.value), 'ab')
})

test('undoing a selection of 50,000 reads each entry a few times', async (t) => {
  let reads = 0
  const size = 100_000
  const first = Array.from({ length: size }, (_, nth) =>
    Object.defineProperty({}, 'id', { get: () => ++reads && `r${nth}` }),
  )
  const items = shallowRef(first)
  const { list, onReorder } = await setUp(t)(items, {}, offline)
  const selection = Array.from({ length: size / 2 }, (_, nth) => row(`r${nth * 2}`, nth * 2, { list }))
  await drop(moveOf(selection, { list, index: size / 2, after: row(`r${size - 1}`, size - 1) }), {
    onReorder,
  })
  assert.equal(items.value[0], first[1])
  await until(() => items.value.every((entry, index) => entry === first[index]))
  assert.ok(reads < size * 20, `${reads} reads`)
})
