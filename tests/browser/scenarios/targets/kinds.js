import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, B, C, cancelCalls, dropCalls, EMPTY, openBoard } from '../../../support/fixtures/board.js'
import { scenario } from '../../../support/scenario.js'

const setKinds = (kinds) => {
  for (const [id, kind] of Object.entries(kinds)) document.getElementById(id).dataset.kind = kind
}

const AWKWARD_KINDS = [
  'say "hi"',
  "it's",
  'two words',
  'a,b',
  'back\\slash',
  '"], *, [x="',
  '卡片',
  'بطاقة',
  '🃏',
]

scenario('kinds with quotes, spaces or any script just work', async (page) => {
  await openBoard(page)
  for (const kind of AWKWARD_KINDS) {
    await page.evaluate(setKinds, { a: kind, c: kind })
    await page.evaluate((kind) => {
      manager.destroy()
      probe.calls.length = 0
      window.manager = new Dragline.DragDropManager(
        '#board',
        { draggableKind: kind, droppableKind: [kind] },
        callbacks,
      )
    }, kind)
    await page.mouse.click(B)
    await page.drag(A, C)
    assert.deepEqual(await page.calls('getItemPosition'), [
      ['getItemPosition', '#a', kind],
      ['getItemPosition', '#c', kind],
    ])
    await assertOutcomes(page, dropCalls('a', 'c'))
  }
})

scenario('with several kinds, the host is told the one that matched', async (page) => {
  await openBoard(page, { config: { draggableKind: ['card', 'note'], droppableKind: ['slot', 'bin'] } })
  await page.evaluate(setKinds, { a: 'card', b: 'note', c: 'slot', empty: 'bin' })
  await page.drag(A, EMPTY)
  await page.drag(B, C)
  const asked = (await page.calls('getItemPosition')).map(([, , kind]) => kind)
  assert.deepEqual(asked, ['card', 'bin', 'note', 'slot'])
  await assertOutcomes(page, [...dropCalls('a', 'empty'), ...dropCalls('b', 'c')])
})

scenario('a draggable kind is no target, and a droppable kind no source', async (page) => {
  await openBoard(page, { config: { droppableKind: 'slot' } })
  await page.evaluate(setKinds, { c: 'slot' })
  await page.drag(C, A)
  await page.drag(A, B)
  await assertOutcomes(page, cancelCalls('a'))
})

scenario('kinds are trimmed, and blank ones match nothing', async (page) => {
  await openBoard(page, { config: { draggableKind: ['', ' cell\t', '  '], droppableKind: ' cell ' } })
  await page.evaluate(setKinds, { b: '' })
  await page.drag(B, C)
  await page.drag(A, C)
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('a kind matches whole and by case', async (page) => {
  await openBoard(page)
  await page.evaluate(setKinds, { a: 'cells', b: 'cell big', c: 'Cell' })
  for (const point of [A, B, C]) await page.mouse.click(point)
  assert.deepEqual(await page.calls(), [])
})
