import assert from 'node:assert/strict'
import { assertAtRest, assertNextDragWorks, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, BOARD, C, dropCalls, EMPTY, marked, openBoard } from '../../../support/fixtures/board.js'
import { scenario } from '../../../support/scenario.js'

const recordPrevented = () =>
  addEventListener('pointerdown', (event) => probe.record('prevented', event.defaultPrevented))

scenario('a press asks for position, permission and item, in that order', async (page) => {
  await openBoard(page)
  await page.evaluate(recordPrevented)
  await page.mouse.press('#label')
  assert.deepEqual(await page.calls(), [
    ['getItemPosition', '#a', 'cell'],
    ['canDrag', '#a', 'a'],
    ['getItemData', '#a', 'a'],
    ['prevented', true],
  ])
  assert.deepEqual(await marked(page), [])
})

const REFUSALS = [
  ['getItemPosition', null, ['getItemPosition']],
  ['canDrag', false, ['getItemPosition', 'canDrag']],
  ['getItemData', null, ['getItemPosition', 'canDrag', 'getItemData']],
]
for (const [name, answer, asked] of REFUSALS) {
  scenario(`${answer} from ${name} leaves the press to the browser`, async (page) => {
    await openBoard(page)
    await page.evaluate(recordPrevented)
    await page.evaluate(
      (name, answer) => {
        callbacks[name] = probe.spy(name, () => answer)
      },
      name,
      answer,
    )
    await page.drag(A, C)
    assert.deepEqual(await page.callNames(), [...asked, 'prevented'])
    assert.deepEqual(await page.calls('prevented'), [['prevented', false]])
    await assertAtRest(page)
  })
}

for (const value of ['', 'false']) {
  scenario(`data-empty="${value}" stops a press after its position is read`, async (page) => {
    await openBoard(page)
    await page.evaluate(recordPrevented)
    await page.evaluate((value) => probe.find('#empty').setAttribute('data-empty', value), value)
    await page.drag(EMPTY, A)
    assert.deepEqual(await page.calls(), [
      ['getItemPosition', '#empty', 'cell'],
      ['prevented', false],
    ])
  })
}

scenario('the nearest draggable ancestor is the source', async (page) => {
  await openBoard(page)
  await page.evaluate(() => probe.find('#label').setAttribute('data-kind', 'cell'))
  await page.drag('#label', C)
  await assertOutcomes(page, dropCalls('label', 'c'))
})

scenario('an element of another kind does not hide its draggable ancestor', async (page) => {
  await openBoard(page)
  await page.evaluate(() => probe.find('#label').setAttribute('data-kind', 'badge'))
  await page.drag('#label', C)
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('neither the container nor its ancestors are a source', async (page) => {
  await openBoard(page)
  await page.evaluate(() => {
    probe.find('#a').removeAttribute('data-kind')
    for (const selector of ['#board', 'body']) probe.find(selector).setAttribute('data-kind', 'cell')
  })
  await page.drag(A, C)
  assert.deepEqual(await page.calls(), [])
})

scenario('a draggable outside the container is not a source', async (page) => {
  await openBoard(page, { html: `${BOARD}<div id="stray" data-kind="cell" style="height: 50px"></div>` })
  await page.drag('#stray', C)
  assert.deepEqual(await page.calls(), [])
})

for (const button of ['middle', 'right']) {
  scenario(`the ${button} button neither drags nor clicks`, { needs: ['buttons'] }, async (page) => {
    await openBoard(page)
    await page.evaluate(() => addEventListener('contextmenu', (event) => event.preventDefault()))
    await page.mouse.click(A, { button })
    await page.mouse.press(A, { button })
    await page.mouse.move(C)
    await page.mouse.up(button)
    await assertOutcomes(page, [])
    await assertNextDragWorks(page)
  })
}

scenario('a container may be an element or a ref', async (page) => {
  await openBoard(page, { manage: false })
  await page.evaluate(() => {
    window.manager = new Dragline.DragDropManager(probe.find('#board'), config, callbacks)
  })
  await assertNextDragWorks(page)
  await page.evaluate(() => {
    manager.destroy()
    window.manager = new Dragline.DragDropManager({ current: probe.find('#board') }, config, callbacks)
  })
  await assertNextDragWorks(page)
})
