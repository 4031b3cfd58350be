import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { test } from 'node:test'
import * as imported from '../../pkg/dist/grid.js'
import { argumentsOf, setUpDom } from './host.js'

const required = createRequire(import.meta.url)('../../pkg/dist/grid.cjs')
const A = { id: 'a', x: 0, y: 0, w: 2, h: 1 }
const B = { id: 'b', x: 2, y: 0, w: 1, h: 2 }

/** jsdom lays nothing out, so the widgets' own styles are all that the manager can go by. */
function mount(t, { GridManager }, config) {
  const dom = setUpDom(t)
  Object.assign(dom.a.dataset, { id: 'a' })
  Object.assign(dom.b.dataset, { id: 'b' })
  dom.a.style.gridArea = '1 / 1 / span 1 / span 2'
  dom.b.style.gridArea = '1 / 3 / span 2 / span 1'
  const onLayout = t.mock.fn()
  const grid = new GridManager('#board', { itemKind: 'cell', ...config }, { onLayout })
  t.after(() => grid.destroy())
  return { ...dom, grid, onLayout }
}

for (const [how, entry] of Object.entries({ imported, required })) {
  test(`the ${how} grid reads its layout, and keeps one that is set`, (t) => {
    const { grid, b } = mount(t, entry)
    assert.deepEqual(grid.getLayout(), [A, B])
    const wider = [A, { ...B, x: 5, w: 3 }]
    assert.deepEqual(grid.setLayout(wider), wider)
    assert.deepEqual(grid.getLayout(), wider)
    assert.equal(b.style.gridArea, '1 / 6 / span 2 / span 3')
  })
}

for (const controlled of [false, true]) {
  test(`a test can drop a widget on another${controlled ? ', when controlled' : ''}`, (t) => {
    const { grid, a, b, onLayout } = mount(t, imported, { controlled })
    assert.deepEqual([grid.pickUp(b), grid.dropOn(a)], [true, true])
    assert.deepEqual(
      argumentsOf(onLayout).map(([layout]) => layout),
      [
        [
          { ...B, x: 0 },
          { ...A, y: 2 },
        ],
      ],
    )
  })
}
