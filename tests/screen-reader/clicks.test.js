import assert from 'node:assert/strict'
import { after, afterEach, before, describe, test } from 'node:test'
import { assertOrder, board, list, openSortable } from '../support/fixtures/sortable.js'
import { poll } from '../support/poll.js'
import { startSession } from './support/session.js'

const row = (id) => `<div id="${id}" data-id="${id}" data-kind="item" role="listitem" aria-label="${id}">
  <button data-drag-handle aria-label="Move ${id}">::</button> ${id}</div>`
const column = (id, ids) => list(id, [...ids].map(row).join(''), `role="list" aria-label="${id}"`)
const BOARD = board(column('one', 'abc'), column('two', 'x'))
const KEYS = 'Arrow keys move it, Space drops it, Escape cancels.'

for (const engine of ['chromium', 'firefox']) {
  describe(`a screen reader's clicks in ${engine}`, { timeout: 180_000 }, () => {
    let session, page, reader
    before(async () => {
      session = await startSession(engine)
      page = session.page
      reader = session.reader
    })
    after(() => session?.close())
    afterEach(() => session.reset())

    async function open(html, config) {
      await openSortable(page, html, { config })
      await page.evaluate(() => Object.assign(callbacks, { onClick: probe.spy('onClick') }))
    }

    /** Waits for as many messages as are expected, so that one which is spoken twice shows. */
    async function assertHeard(...expected) {
      await poll(async () => (await reader.heard()).length >= expected.length, { what: expected.at(-1) })
      assert.deepEqual(await reader.heard(), expected)
    }

    for (const tapToMove of [false, true]) {
      test(`one picks up and the next drops, with tapToMove ${tapToMove}`, async () => {
        await open(BOARD, { tapToMove })
        const start = `Picked up a, position 1 of 3 in one. ${KEYS}`
        await reader.click('Move a')
        await assertHeard(start)
        await reader.click('Move c')
        await assertOrder(page, { one: 'b c a', two: 'x' })
        await assertHeard(start, 'Dropped a, position 3 of 3 in one.')
        assert.deepEqual(await page.callNames(), ['onReorder', 'onDragEnd'])
      })
    }

    test('one on the same handle drops where the arrows have led', async () => {
      await open(BOARD)
      await reader.click('Move a')
      await page.keyboard.press('ArrowRight')
      await reader.click('Move a')
      await assertOrder(page, { one: 'b c', two: 'a x' })
      assert.equal(await page.evaluate(() => document.activeElement.ariaLabel), 'Move a')
    })

    test('with focusable, a plain list item picks up and drops', async () => {
      const item = (id) => `<li data-id="${id}" data-kind="item" aria-label="${id}" onclick="">${id}</li>`
      await open(board(`<ul id="one" data-kind="list">${[...'abc'].map(item).join('')}</ul>`), {
        focusable: true,
      })
      await reader.click('a')
      await page.waitFor(() => manager.isDragging())
      await reader.click('c')
      await assertOrder(page, { one: 'b c a' })
    })

    test('with tapToMove, an item needs no handle', async () => {
      // Chromium clicks nothing but controls and elements with a listener of their own.
      const option = (id) => `<div data-id="${id}" data-kind="item" role="button" onclick="">${id}</div>`
      await open(board(list('one', [...'abc'].map(option).join(''))), { tapToMove: true })
      await reader.click('a')
      await reader.click('b')
      await assertOrder(page, { one: 'b a c' })
    })

    test("a mouse's click on a handle stays a click, and cancels a screen reader's drag", async () => {
      await open(BOARD)
      await page.mouse.click('#a button')
      assert.deepEqual(await page.callNames(), ['onClick'])
      await reader.click('Move a')
      assert.equal(await page.evaluate(() => manager.getDrag().input), 'keyboard')
      await page.mouse.click('#c button')
      assert.equal(await page.evaluate(() => manager.isDragging()), false)
      await assertOrder(page, { one: 'a b c', two: 'x' })
    })
  })
}
