import assert from 'node:assert/strict'
import { assertNextDragWorks, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, B, C, dropCalls, NOWHERE } from '../../../support/fixtures/board.js'
import { keysOn, openCells, recordClicks } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const FIELDS = {
  'a text field': '<input id="field" style="width: 80px">',
  'a text area': '<textarea id="field" style="width: 80px"></textarea>',
  'editable content': '<div id="field" contenteditable style="height: 30px"></div>',
}
const LINK = '<a id="link" href="#followed">A link</a>'

for (const [name, content] of Object.entries(FIELDS)) {
  scenario(`${name} in an item takes typing and selection, and moves nothing`, async (page) => {
    await openCells(page, { content })
    await page.mouse.click('#field')
    await page.keyboard.type('a b')
    assert.equal(await page.evaluate(() => field.value ?? field.textContent), 'a b')
    const { x, y } = await page.box('#field')
    await page.drag({ x: x + 70, y: y + 10 }, { x: x + 1, y: y + 10 })
    const selected = () =>
      field.value?.slice(field.selectionStart, field.selectionEnd) ?? String(getSelection())
    assert.equal(await page.evaluate(selected), 'a b')
    assert.deepEqual(await page.calls(), [])
  })
}

scenario('a select and a data-no-drag part start no drag', async (page) => {
  await openCells(page, {
    content:
      '<select id="list" size="2"><option>x<option>y</select><p data-no-drag><b id="still">Still</b></p>',
  })
  await page.drag('#list', C)
  await page.drag('#still', C)
  assert.deepEqual(await page.calls(), [])
})

scenario('an item inside an editor is text, and drags by its handle', async (page) => {
  await openCells(page, { content: 'A' })
  await page.evaluate(() => {
    board.contentEditable = 'true'
    b.innerHTML = '<span id="grip" contenteditable="false" data-drag-handle>Grip</span>'
  })
  await page.drag(A, C)
  assert.deepEqual(await page.calls(), [])
  await page.mouse.click(NOWHERE)
  await page.drag('#grip', C)
  await assertOutcomes(page, dropCalls('b', 'c'))
})

scenario('a link follows on a click and not after a drag that returns to it', async (page) => {
  await openCells(page, { content: LINK })
  await page.drag('#link', C, { release: false })
  await page.mouse.move('#link')
  await page.mouse.up()
  await page.frames()
  await assertOutcomes(page, dropCalls('a', 'a'))
  assert.equal(await page.evaluate(() => location.hash), '')
  await page.mouse.click('#link')
  await page.waitFor(() => location.hash === '#followed')
})

scenario('a button clicks, can be dragged from, and only the click after the drag is lost', async (page) => {
  await openCells(page, { content: '<button id="button">Go</button>' })
  await recordClicks(page)
  await page.drag('#button', C)
  await assertOutcomes(page, dropCalls('a', 'c'))
  await page.mouse.click('#button')
  assert.deepEqual(await page.calls('click'), [['click', '#button']])
})

scenario('the release after Escape clicks nothing', async (page) => {
  await openCells(page, { content: LINK })
  await recordClicks(page)
  await page.drag('#link', C, { release: false })
  await page.keyboard.press('Escape')
  await page.mouse.move('#link')
  await page.mouse.up()
  await page.mouse.click(B)
  assert.deepEqual(await page.calls('click'), [['click', '#filling']])
})

scenario('the click is swallowed even if onDrop rebuilds the manager', async (page) => {
  await openCells(page, { content: LINK })
  await recordClicks(page)
  await page.evaluate(() => {
    callbacks.onDrop = () => {
      manager.destroy()
      window.manager = new Dragline.DragDropManager('#board', config, callbacks)
    }
  })
  await page.drag('#link', C)
  assert.deepEqual(await page.calls('click'), [])
  await assertNextDragWorks(page)
})

scenario('a click that the host makes after a drop is not the one swallowed', async (page) => {
  await openCells(page, { extra: '<button id="save">Save</button>' })
  await recordClicks(page)
  await page.evaluate(() => {
    callbacks.onDrop = () => queueMicrotask(() => save.click())
  })
  await page.drag(A, C)
  assert.deepEqual(await page.calls('click'), [['click', '#save']])
})

scenario('a checkbox ticks by its box, its label and Space, and not by a drag', async (page) => {
  await openCells(page, {
    content: '<label><input id="box" type="checkbox"><span id="words">Done</span></label>',
  })
  const isTicked = () => page.evaluate(() => box.checked)
  await page.mouse.click('#box')
  assert.equal(await isTicked(), true)
  await page.mouse.click('#words')
  assert.equal(await isTicked(), false)
  await keysOn(page, '#box', 'Space')
  assert.equal(await isTicked(), true)
  await page.takeCalls()
  await page.drag('#words', C)
  await assertOutcomes(page, dropCalls('a', 'c'))
  assert.equal(await isTicked(), true)
})
