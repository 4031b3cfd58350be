import assert from 'node:assert/strict'
import { assertAtRest, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, B, C, cancelCalls, dropCalls, NOWHERE, OUTCOMES } from '../../../support/fixtures/board.js'
import { keysOn, openCells, openRows, recordClicks } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const config = { tapToMove: true, touchDelay: 50_000 }
const MENU = '<button id="start">Move</button><button id="finish">To C</button>'

scenario('a click picks up and a click on a target drops, with no onClick', async (page) => {
  await openCells(page, { config })
  await recordClicks(page)
  await page.mouse.click(A)
  assert.equal(await page.evaluate(() => manager.getDrag().input), 'tap')
  await page.mouse.click(C)
  await assertOutcomes(page, dropCalls('a', 'c'))
  assert.deepEqual(await page.calls('click'), [])
  await assertAtRest(page)
})

scenario('a finger taps the item and then the target', { needs: ['touch'] }, async (page) => {
  await openCells(page, { config })
  await page.touch.tap(A)
  await page.touch.tap(C)
  await page.waitForCall('onDragEnd')
  await assertOutcomes(page, dropCalls('a', 'c'))
  await assertAtRest(page)
})

scenario('a swipe between the taps scrolls and keeps the item', { needs: ['panning'] }, async (page) => {
  await openRows(page, { config })
  await page.touch.tap('#r1')
  await page.touch.swipe('#r5', '#r2')
  await page.waitFor(() => board.scrollTop > 50)
  assert.deepEqual(await page.callNames(...OUTCOMES), ['onDragStart'])
})

for (const [name, place] of [
  ['the item again', A],
  ['no target', NOWHERE],
]) {
  scenario(`a tap on ${name} puts the item back`, async (page) => {
    await openCells(page, { config })
    await page.mouse.click(A)
    await page.mouse.click(place)
    await assertOutcomes(page, cancelCalls('a'))
    await assertAtRest(page)
  })
}

scenario('a tap on a button in an item clicks it', async (page) => {
  await openCells(page, { config, content: '<button id="button">Go</button>' })
  await recordClicks(page)
  await page.mouse.click('#button')
  assert.deepEqual(await page.calls('click', ...OUTCOMES), [
    ['onClick', '#a', 'a'],
    ['click', '#button'],
  ])
})

scenario('an item with a handle is picked up only by a tap on the handle', async (page) => {
  await openCells(page, { config, content: '<button id="grip" data-drag-handle>::</button>' })
  await page.mouse.click(A)
  await page.mouse.click('#grip')
  await page.mouse.click(C)
  await assertOutcomes(page, [['onClick', '#a', 'a'], ...dropCalls('a', 'c')])
})

scenario('a real drag takes over from a tap', async (page) => {
  await openCells(page, { config })
  await page.mouse.click(A)
  await page.drag(B, C)
  await assertOutcomes(page, [...cancelCalls('a'), ...dropCalls('b', 'c')])
})

scenario('the dropping tap picks nothing up in a manager that onDrop made', async (page) => {
  await openCells(page, { config })
  await page.evaluate(() => {
    callbacks.onDrop = () => {
      manager.destroy()
      window.manager = new Dragline.DragDropManager('#board', config, callbacks)
    }
  })
  await page.mouse.click(A)
  await page.mouse.click(C)
  assert.deepEqual(await page.callNames(...OUTCOMES), ['onDragStart', 'onDragEnd'])
  await assertAtRest(page)
})

for (const tapToMove of [false, true]) {
  scenario(`a menu calls pickUp and dropOn by mouse and keys, with tapToMove ${tapToMove}`, async (page) => {
    await openCells(page, { config: { tapToMove }, extra: MENU })
    await page.evaluate(() => {
      probe.find('#start').onclick = () => manager.pickUp(a)
      probe.find('#finish').onclick = () => manager.dropOn(c)
    })
    await page.mouse.click('#start')
    await page.mouse.click('#finish')
    await keysOn(page, '#start', 'Space')
    await keysOn(page, '#finish', 'Enter')
    await assertOutcomes(page, [...dropCalls('a', 'c'), ...dropCalls('a', 'c')])
  })
}

scenario('pickUp with an unsuitable element returns false and changes nothing', async (page) => {
  await openCells(page, { extra: '<div id="outside" data-kind="cell">Out</div>' })
  const answers = await page.evaluate(() => {
    callbacks.canDrag = (element) => element !== b
    return [b, empty, outside, board, a.cloneNode(), null, '#a'].map((element) => manager.pickUp(element))
  })
  assert.deepEqual(answers, Array(7).fill(false))
  await assertOutcomes(page, [])
  await assertAtRest(page)
})

scenario('dropOn with an unsuitable element returns false and the drag goes on', async (page) => {
  await openCells(page)
  const answers = await page.evaluate(() => {
    callbacks.canDrop = (_source, target) => target !== 'b'
    const early = manager.dropOn(c)
    manager.pickUp(a)
    const before = manager.getDrag()
    const refused = [b, board, c.cloneNode(), null].map((element) => manager.dropOn(element))
    return {
      early,
      refused,
      second: manager.pickUp(c),
      same: manager.getDrag() === before,
      last: manager.dropOn(c),
    }
  })
  assert.deepEqual(answers, {
    early: false,
    refused: Array(4).fill(false),
    second: false,
    same: true,
    last: true,
  })
  await assertOutcomes(page, dropCalls('a', 'c'))
})

scenario('cancel ends a picked-up drag, and does nothing at rest', async (page) => {
  await openCells(page)
  await page.evaluate(() => {
    manager.pickUp(a)
    manager.cancel()
    manager.cancel()
  })
  await assertOutcomes(page, cancelCalls('a'))
  await assertAtRest(page)
})

scenario('a tap drops on a target of another manager, which picks nothing up', async (page) => {
  await openCells(page, { config, extra: '<div id="shelf"><div id="far" data-kind="cell">Far</div></div>' })
  await page.evaluate(() => {
    new Dragline.DragDropManager('#shelf', config, callbacks)
  })
  await page.mouse.click(A)
  await page.mouse.click('#far')
  await assertOutcomes(page, dropCalls('a', 'far'))
  await assertAtRest(page)
})
