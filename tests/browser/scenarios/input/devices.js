// Pens, and stand-ins for what phones do differently.

import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, C, dropCalls } from '../../../support/fixtures/board.js'
import { openCells } from '../../../support/fixtures/inputs.js'
import { PREVIEW } from '../../../support/fixtures/previews.js'
import {
  assertClean,
  assertNear,
  assertOrder,
  items,
  openSortable,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const TOUCH = { needs: ['touch'] }
const ROWS = `<div id="root">${items('a b c d')}</div>`
const HANDLE = { content: '<b id="grip" data-drag-handle>Move</b>', config: { touchDelay: 50_000 } }

scenario('a pen on a handle drags at once', { needs: ['pen'] }, async (page) => {
  await openCells(page, HANDLE)
  await page.pen.press('#grip')
  await page.pen.move(C, { steps: 3 })
  await page.pen.up()
  await assertOutcomes(page, dropCalls('a', 'c'))
})

// On Android and iPadOS a pen sends touch events too, and scrolls unless they are prevented.
scenario(
  'a pen that can scroll drags by a handle, and does not scroll',
  { needs: ['panning'] },
  async (page) => {
    await openCells(page, { ...HANDLE, extra: '<div style="height: 3000px"></div>' })
    await page.evaluate(() => {
      Object.defineProperty(PointerEvent.prototype, 'pointerType', { value: 'pen' })
      manager.update({ autoScroll: false, dragThreshold: 40 })
    })
    const pen = await page.touch.press('#grip')
    await pen.moveBy({ y: -60 }, { steps: 3 })
    await pen.move(C, { steps: 3 })
    await pen.up()
    await page.waitForCall('onDragEnd')
    await assertOutcomes(page, dropCalls('a', 'c'))
    assert.equal(await page.evaluate(() => scrollY), 0)
  },
)

/** WebKit's `PointerEvent::buttonsForType` gives 0 for a finger's `pointerout`, which has no related target. */
function actAsIos() {
  Object.defineProperty(CSSStyleDeclaration.prototype, 'webkitTouchCallout', { value: 'default' })
  for (const [name, value] of Object.entries({ buttons: 0, relatedTarget: null })) {
    const { get } = Object.getOwnPropertyDescriptor(MouseEvent.prototype, name)
    Object.defineProperty(PointerEvent.prototype, name, {
      get() {
        return this.type === 'pointerout' ? value : get.call(this)
      },
    })
  }
  addEventListener('pointerout', ({ isTrusted }) => isTrusted && probe.record('pointerout'), true)
}

scenario("iOS: a finger's pointerout does not cancel the drag of a group", TOUCH, async (page) => {
  await openSortable(page, ROWS.replace('>a<', '><b id="text">a</b><'), { config: { group: 'tasks' } })
  await page.evaluate(actAsIos)
  const finger = await page.touch.press('#text')
  await page.waitFor(() => manager.isDragging())
  await finger.moveBy({ y: 90 }, { steps: 3 })
  await page.waitForCall('pointerout')
  await finger.up()
  await assertClean(page)
  await assertOrder(page, { root: 'b c a d' })
})

scenario(
  'iOS: no text can be selected during a hold, even in nested items',
  { needs: ['cdp'] },
  async (page) => {
    await openCells(page, {
      content: '<div id="chip" data-kind="chip">Chip</div>',
      extra: '<p id="near">Text</p>',
    })
    await page.evaluate(actAsIos)
    await page.evaluate(
      () => new Dragline.DragDropManager('#a', { ...config, draggableKind: 'chip' }, callbacks) && 0,
    )
    const selectable = () => getComputedStyle(near).webkitUserSelect !== 'none'
    const finger = await page.touch.press('#chip')
    await page.waitForCall('onDragStart')
    assert.equal(await page.evaluate(selectable), false)
    await finger.up()
    await page.waitFor(selectable)
    assert.deepEqual(await page.all('html[style]'), [])
  },
)

/**
 * A view that is pinched and panned by `by`. WebKit then takes that off all client coordinates, and other browsers
 * do not. Fixed elements stay where they are in both.
 */
function pinch(by) {
  for (const [name, value] of Object.entries({ offsetLeft: by.x, offsetTop: by.y })) {
    Object.defineProperty(visualViewport, name, { value })
  }
  const { getBoundingClientRect } = Element.prototype
  window.drawnAt = (selector) => getBoundingClientRect.call(probe.find(selector)).toJSON()
  if (!navigator.vendor.startsWith('Apple')) return
  Element.prototype.getBoundingClientRect = function () {
    const { x, y, width, height } = getBoundingClientRect.call(this)
    return new DOMRect(x - by.x, y - by.y, width, height)
  }
  for (const [name, offset] of Object.entries({ clientX: by.x, clientY: by.y })) {
    const { get } = Object.getOwnPropertyDescriptor(MouseEvent.prototype, name)
    Object.defineProperty(PointerEvent.prototype, name, {
      get() {
        return get.call(this) - offset
      },
    })
  }
  for (const name of ['elementFromPoint', 'elementsFromPoint']) {
    document[name] = (x, y) => Document.prototype[name].call(document, x + by.x, y + by.y)
  }
}

scenario('in a pinched view the preview and the line are in their places', async (page) => {
  await openSortable(page, ROWS, { config: { feedback: 'line', autoScroll: false } })
  const [a, d, from] = [await page.box('#a'), await page.box('#d'), await page.centre('#a')]
  await page.evaluate(pinch, { x: 30, y: 50 })
  await page.drag(from, { x: from.x + 20, y: from.y + 90 }, { release: false })
  const drawnAt = (selector) => page.evaluate((selector) => drawnAt(selector), selector)
  assertNear(await drawnAt(PREVIEW), { x: a.x + 20, y: a.y + 90 }, 'the preview')
  assertNear(await drawnAt('[data-drop-line]'), { x: d.x, y: d.y - 1 }, 'the line')
})

// Android ignores `preventScroll` when the focus brings up the on-screen keyboard (whatwg/html issue 4608).
scenario("Android: a finger's drag gives the focus to no text field", TOUCH, async (page) => {
  await openCells(page, { content: '<input style="width: 40px">' })
  await page.evaluate(() =>
    addEventListener('focusin', ({ target }) => probe.record('focus', target.localName)),
  )
  const finger = await page.touch.press({ x: A.x + 30, y: A.y + 40 })
  await page.waitForCall('onDragStart')
  await finger.move(C, { steps: 3 })
  await finger.up()
  await page.waitForCall('onDragEnd')
  assert.ok(!(await page.calls('focus')).some(([, tag]) => tag === 'input'))
})
