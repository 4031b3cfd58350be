// No DOM is set up here, as on a server.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { applyMove } from '../../pkg/dist/index.js'
import { seeded } from '../support/fuzz/random.js'
import { entries, idsOf, moveIn, moveOf, OUTER, ROWS, row, stubList } from './support/moves.js'

const moved = (ids, move, options) => idsOf(applyMove(entries(ids), move, options))
const outline = (text) => text.split(' ').map(([id, level]) => ({ id, level: Number(level) }))
const textOf = (rows) => rows.map(({ id, level }) => id + level).join(' ')
const flatRow = (id, index, depth = 0) => row(id, index, { depth })

test('a move written by hand needs no elements and no ids', () => {
  assert.deepEqual(applyMove([1, 2, 3], { items: [{ index: 0 }], to: { index: 2 } }), [2, 3, 1])
  const move = { items: [{ list: stubList('a'), index: 0 }], to: { list: stubList('b'), index: 0 } }
  assert.deepEqual(applyMove({ a: [1], b: [2] }, move, { key: 'id' }), { a: [], b: [1, 2] })
})

for (const [name, data, move, expected] of [
  ['a page of the data', 'abcdefgh', moveIn('efgh', 0, 2), 'abcdfgeh'],
  ['the top of a page', 'abcdefgh', moveIn('efgh', 2, 0), 'abcdgefh'],
  ['a filter', 'abcdefgh', moveIn('bdfh', 0, 2), 'acdefbgh'],
  ['data that has gained an entry', 'xabcd', moveIn('abcd', 1, 3), 'xacdb'],
  ['data that has lost the dragged entry', 'acd', moveIn('abcd', 1, 2), 'acd'],
  ['data that has lost a neighbour', 'xabd', moveIn('abcd', 0, 2), 'xbad'],
  ['data that has lost both neighbours', 'axy', moveIn('abcde', 0, 3), 'xya'],
  ['copies that share an id', 'abab', moveIn('abab', 2, 0), 'aabb'],
  ['copies that cannot be told apart', 'xabab', moveIn('abab', 2, 0), 'xabab'],
  ['numbers for ids', [0, 1, 2, 3], moveIn('123', 0, 1), '0213'],
]) {
  test(`ids find the entries in ${name}`, () => {
    for (const key of [undefined, 'id', (entry) => entry.id])
      assert.equal(moved(data, move, { key }), expected)
  })
}

test('a string is its own id, and key names any other', () => {
  assert.deepEqual(applyMove([...'abcd'], moveIn('cd', 0, 1)), [...'abdc'])
  const products = [...'abcd'].map((sku) => ({ sku }))
  assert.equal(applyMove(products, moveIn('cd', 0, 1), { key: 'sku' })[3].sku, 'c')
})

test("ids that are not the entries' own are ignored", () => {
  assert.equal(moved([2, 0, 1], moveIn('012', 0, 2)), '012')
  assert.equal(moved([3, 1, 2], moveIn('123', 0, 2)), '123')
  assert.equal(moved('abc', moveIn(['row-a', 'row-b', 'row-c'], 0, 2)), 'bca')
  assert.equal(moved('abcd', moveIn('cd', 0, 1), { key: false }), 'bacd')
  const products = [7, 5, 6].map((sku, nth) => ({ id: 5 + nth, sku }))
  assert.equal(idsOf(applyMove(products, moveIn('756', 0, 2))), '675')
})

test('database keys under a filter are identity, though the rows that the move names look like a count', () => {
  assert.equal(moved([1, 9, 7, 3], moveIn('193', 2, 0)), '3197')
  assert.equal(moved([7, 1, 2, 3], moveIn('123', 0, 2)), '7231')
})

test('with any numeric ids and any filter, the entry that was dragged is the one that moves', () => {
  const { below, chance } = seeded(1)
  for (let run = 0; run < 5000; run++) {
    const ids = [...new Set(Array.from({ length: 6 }, () => below(8)))]
    const shown = ids.filter(() => chance(0.7))
    if (shown.length < 2) continue
    const [from, to] = [below(shown.length), below(shown.length)]
    const after = [...moved(ids, moveIn(shown, from, to))].map(Number)
    const others = (all) => all.filter((id) => id !== shown[from])
    const expected = others(shown).toSpliced(to, 0, shown[from])
    assert.deepEqual(
      [others(after), after.filter((id) => shown.includes(id))],
      [others(ids), expected],
      `${ids} as ${shown}`,
    )
  }
})

test('an entry that has gone does not leave its index to another, even on the way to an empty list', () => {
  const from = { list: stubList('from'), [ROWS]: { ids: [...'abc'], indexes: null } }
  const data = { from: entries('bc'), to: [] }
  assert.equal(applyMove(data, moveOf([row('a', 0, from)], { list: stubList('to'), index: 0 })), data)
})

test('a palette whose rows are not named by id goes by index, beside a list that is', () => {
  const [palette, form] = [stubList('palette'), stubList('form')]
  const move = moveOf(
    [row('text', 0, { list: palette })],
    { list: form, index: 1, after: row('b', 0) },
    { copy: true },
  )
  const data = { palette: [{ type: 'text' }], form: entries('abc') }
  assert.deepEqual(applyMove(data, move), {
    ...data,
    form: [...entries('ab'), { type: 'text' }, { id: 'c' }],
  })
})

test('a selection, locks and swaps are found by id', () => {
  assert.equal(moved('xabd', moveOf([row('a', 0), row('c', 2)], { index: 2, after: row('d', 3) })), 'xbda')
  const locked = [row('b', 1)]
  assert.equal(moved('xabcd', moveOf([row('a', 0)], { index: 3, after: row('d', 3) }, { locked })), 'xcbda')
  assert.equal(moved('xabc', moveOf([row('a', 0)], { index: 2 }, { swapped: [row('c', 2)] })), 'xcba')
})

test('a nested tree is walked by id, and nothing moves into a parent that has gone', () => {
  const inB = { list: stubList(), [OUTER]: row('b', 1) }
  const move = moveOf([row('a', 0)], { ...inB, index: 1, after: row('c', 0) })
  const b = { id: 'b', kids: entries('yc') }
  const expected = [{ id: 'x' }, { id: 'b', kids: entries('yca') }]
  assert.deepEqual(applyMove([...entries('xa'), b], move, { children: 'kids' }), expected)
  assert.equal(moved('ax', move, { children: 'kids' }), 'ax')
})

test('a flat tree moves each row once, and gives no other row a new parent', () => {
  const both = moveOf([flatRow('a', 0), flatRow('b', 1)], { index: 1, level: 1, after: row('c', 2) })
  assert.equal(textOf(applyMove(outline('a1 b2 c1 x2'), both)), 'c1 x2 a1 b2')
  const inside = moveOf([flatRow('a', 0)], { index: 1, level: 2, after: row('c', 1) })
  assert.equal(textOf(applyMove(outline('y1 a1 c1 x2'), inside)), 'y1 c1 a2 x2')
  const isCollapsed = ({ id }) => id === 'c'
  assert.equal(textOf(applyMove(outline('y1 a1 c1 x2'), inside, { isCollapsed })), 'y1 c1 x2 a2')
})

test('a copied row keeps its class', () => {
  class Row {
    level = 1
    constructor(id) {
      this.id = id
    }
    label() {
      return this.id + this.level
    }
  }
  const rows = [new Row('a'), new Row('b')]
  const indent = moveOf([flatRow('b', 1)], { index: 1, level: 2, after: row('a', 0) })
  assert.deepEqual([applyMove(rows, indent)[1].label(), rows[1].label()], ['b2', 'b1'])
  const enter = moveOf([row('b', 1)], { list: stubList(), [OUTER]: row('a', 0), index: 0 })
  assert.equal(applyMove(rows, enter, { children: 'kids' })[0].label(), 'a1')
})

test('a row with 100,000 descendants, or a selection of as many, reads each entry a few times', () => {
  let reads = 0
  const counted = (id, level) => new Proxy({ id, level }, { get: (entry, name) => ++reads && entry[name] })
  const size = 100_000
  const rows = [...Array.from({ length: size }, (_, nth) => counted(`r${nth}`, nth ? 2 : 1)), counted('z', 1)]
  const to = { index: 1, after: row('z', size + 1) }
  const branch = applyMove(rows, moveOf([flatRow('r0', 1)], { ...to, level: 1 }))
  const selection = applyMove(
    rows,
    moveOf(
      Array.from({ length: size }, (_, nth) => row(`r${nth}`, nth + 1)),
      to,
    ),
  )
  assert.ok(reads < size * 20, `${reads} reads`)
  for (const result of [branch, selection]) {
    assert.deepEqual([result.length, result[0].id, result[size].id], [size + 1, 'z', `r${size - 1}`])
  }
})

test('an error names the limit on depth, and quotes only the start of a bad value', () => {
  const endless = row('a', 0)
  endless[OUTER] = endless
  assert.throws(
    () => applyMove([], moveOf([endless], { index: 0 }), { children: 'kids' }),
    /over 1000 levels deep/,
  )
  assert.throws(
    () => applyMove('x'.repeat(1e6), moveIn('ab', 0, 1)),
    ({ message }) => /data must be .* but got "xxx/.test(message) && message.length < 200,
  )
  assert.throws(
    () => applyMove([], moveIn('ab', 0, 1), { key: true }),
    /key must be a property name.*got true/,
  )
})
