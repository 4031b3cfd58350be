import assert from 'node:assert/strict'
import { test } from 'node:test'
import { applyMove, SortableManager } from '../../pkg/dist/index.js'
import { setUpDom } from './host.js'

const item = (id) => `<li id="${id}" data-kind="item" tabindex="0">${id}</li>`
const list = (id, ids) =>
  `<ul id="${id}" data-id="${id}" data-kind="list">${[...ids].map(item).join('')}</ul>`

function setUp(t, config) {
  const { window } = setUpDom(t)
  const find = (id) => window.document.getElementById(id)
  find('board').innerHTML = list('todo', 'abc') + list('done', 'x')
  const moves = []
  const manager = new SortableManager(
    '#board',
    { itemKind: 'item', listKind: 'list', ...config },
    { onReorder: (move) => moves.push(move) },
  )
  const move = (from, to) => manager.pickUp(find(from)) && manager.dropOn(find(to))
  return {
    window,
    find,
    manager,
    moves,
    move,
    order: () => [find('todo').textContent, find('done').textContent],
  }
}

test('dropOn an item takes its place, and dropOn a list goes to its end', (t) => {
  const { move, order } = setUp(t)
  assert.ok(move('a', 'c'))
  assert.deepEqual(order(), ['bca', 'x'])
  assert.ok(move('c', 'done'))
  assert.deepEqual(order(), ['ba', 'xc'])
  assert.ok(move('a', 'x'))
  assert.deepEqual(order(), ['b', 'axc'])
})

test('dropOn a list that refuses the kind keeps the drag', (t) => {
  const { find, manager, move, moves } = setUp(t)
  find('done').dataset.accepts = 'note'
  assert.deepEqual([move('a', 'x'), manager.isDragging(), moves], [false, true, []])
  manager.destroy()
})

test('the arrow keys sort with no layout', (t) => {
  const { window, find, order } = setUp(t)
  for (const key of [' ', 'ArrowDown', ' '])
    find('a').dispatchEvent(new window.KeyboardEvent('keydown', { key, bubbles: true }))
  assert.deepEqual(order(), ['bac', 'x'])
})

test('a controlled list reports the move, and applyMove copies only the arrays that it touches', (t) => {
  const { manager, move, moves, order } = setUp(t, { controlled: true })
  move('b', 'x')
  assert.deepEqual(order(), ['abc', 'x'])
  const data = Object.freeze({ todo: Object.freeze([0, null, 'c']), done: Object.freeze(['x']), other: [] })
  const next = applyMove(data, moves[0])
  assert.deepEqual(next, { todo: [0, 'c'], done: [null, 'x'], other: [] })
  assert.equal(next.other, data.other)
  manager.destroy()
})

test('applyMove moves within an array, and copies from a palette', (t) => {
  const { find, move, moves } = setUp(t)
  move('a', 'c')
  assert.deepEqual(applyMove([1, 2, 3], moves[0]), [2, 3, 1])
  find('todo').dataset.copy = ''
  move('b', 'done')
  assert.deepEqual(applyMove({ todo: [1, 2, 3], done: [9] }, moves[1]), { todo: [1, 2, 3], done: [9, 1] })
})

test('applyMove names what does not fit', (t) => {
  const { find, move, moves } = setUp(t)
  move('c', 'done')
  const [between] = moves
  const [moved] = between.items
  const data = { todo: [1, 2, 3], done: [9] }
  for (const [given, description, message] of [
    [[1, 2, 3], between, /between two lists, so data must be a record/],
    [{ todo: [1, 2, 3] }, between, /no array for the list whose data-id is "done"/],
    [{ ...data, todo: [1] }, between, /item's index must be a whole number below 1, but got 2/],
    [{ ...data, done: [] }, between, /move\.to\.index must be a whole number below 1, but got 1/],
    [data, { ...between, to: { list: find('done'), index: 0.5 } }, /move\.to\.index .* but got 0\.5/],
    [data, { ...between, to: { list: find('done'), index: null } }, /move\.to\.index .* but got null/],
    [data, { ...between, items: [moved, moved] }, /index must be different/],
    [null, between, /data must be an array or a record of arrays/],
    [data, null, /move must be the move given to onReorder/],
  ]) {
    assert.throws(() => applyMove(given, description), message)
  }
  assert.deepEqual(data, { todo: [1, 2, 3], done: [9] })
})

/** The move that takes row `b` of `a > b > c, x` to the end, at the top level. */
function flatMove(t) {
  const { find, manager, moves, window } = setUp(t, { controlled: true, indent: 20 })
  find('todo').append(find('x'))
  for (const [id, level] of Object.entries({ b: 2, c: 3 })) find(id).setAttribute('aria-level', level)
  for (const key of [' ', 'ArrowDown', 'ArrowLeft', ' '])
    find('b').dispatchEvent(new window.KeyboardEvent('keydown', { key, bubbles: true }))
  manager.destroy()
  return moves[0]
}

test('applyMove keeps the key and the base of the levels in the data, and copies only rows that change', (t) => {
  const rows = Object.entries({ a: 0, b: 1, c: 2, x: 0 }).map(([id, depth]) => Object.freeze({ id, depth }))
  const next = applyMove(rows, flatMove(t), { level: 'depth' })
  assert.equal(next.map(({ id, depth }) => id + depth).join(' '), 'a0 x0 b0 c1')
  assert.equal(next[1], rows[3])
})

test('applyMove names what is wrong with the rows of a flat tree, or with its options', (t) => {
  const move = flatMove(t)
  assert.throws(() => applyMove([...'abcx'], move), /level must be a number in each row of a flat tree/)
  assert.throws(() => applyMove([], move, { children: true }), /children must be a string, but got true/)
})
