import assert from 'node:assert/strict'
import { test } from 'node:test'
import { argumentsOf, setUpDom } from './host.js'

/** The tests a host would write, run against one way of loading the package. */
export function testAsHost({ DragDropManager, DragPreviewController }) {
  function setUp(t) {
    const dom = setUpDom(t)
    const callbacks = { getItemPosition: (element) => element.id }
    for (const name of ['onDragStart', 'onDragMove', 'onDrop', 'onDragEnd', 'onClick'])
      callbacks[name] = t.mock.fn()
    const manager = new DragDropManager('#board', { draggableKind: 'cell', droppableKind: 'cell' }, callbacks)
    dom.stubLayout(dom.b)
    function dragTo(x, y) {
      dom.fire(dom.a, 'pointerdown', 200, 200)
      dom.fire(dom.a, 'pointermove', x, y)
    }
    return { ...dom, callbacks, manager, dragTo }
  }

  test('a preview controller can be made on a server, with no DOM', () => {
    assert.equal(globalThis.document, undefined)
    assert.doesNotThrow(() => new DragPreviewController({ className: 'lifted' }).destroy())
  })

  test('plain mouse events drag and drop', (t) => {
    const { window, a, b, fire, runFrame, callbacks, manager } = setUp(t)
    assert.equal(fire(a, 'pointerdown', 200, 200).defaultPrevented, true)
    fire(a, 'pointermove', 300, 200)
    assert.equal(a.dataset.dragging, 'true')
    assert.deepEqual(argumentsOf(callbacks.onDragStart), [[a, 'a', 'a']])

    runFrame()
    assert.equal(b.dataset.hovered, 'true')
    assert.deepEqual(argumentsOf(callbacks.onDragMove), [[{ x: 300, y: 200 }, b]])

    fire(a, 'pointerup', 310, 205)
    assert.deepEqual(argumentsOf(window.document.elementFromPoint).at(-1), [310, 205])
    assert.deepEqual(argumentsOf(callbacks.onDrop), [['a', 'b', 'a']])
    assert.deepEqual(argumentsOf(callbacks.onDragEnd), [
      [{ sourcePosition: 'a', targetPosition: 'b', sourceItem: 'a' }],
    ])
    assert.equal(manager.isDragging(), false)
    assert.equal(window.document.querySelector('[data-dragging], [data-hovered]'), null)
  })

  for (const name of ['window', 'document']) {
    test(`moves and releases may be dispatched on the ${name}`, (t) => {
      const { a, fire, callbacks } = setUp(t)
      fire(a, 'pointerdown', 200, 200)
      fire(globalThis[name], 'pointermove', 300, 200)
      fire(globalThis[name], 'pointerup', 300, 200)
      assert.deepEqual(argumentsOf(callbacks.onDrop), [['a', 'b', 'a']])
    })
  }

  test('a press and release is a click', (t) => {
    const { a, fire, callbacks } = setUp(t)
    fire(a, 'pointerdown', 200, 200)
    fire(a, 'pointerup', 203, 200)
    assert.deepEqual(argumentsOf(callbacks.onClick), [[a, 'a']])
    assert.deepEqual(argumentsOf(callbacks.onDragEnd), [])
  })

  test('Escape and leaving the window cancel', (t) => {
    const { window, dragTo, callbacks } = setUp(t)
    dragTo(300, 200)
    window.dispatchEvent(new window.KeyboardEvent('keydown', { key: 'Escape' }))
    dragTo(300, 200)
    window.dispatchEvent(new window.MouseEvent('mouseout', { relatedTarget: null }))
    assert.deepEqual(argumentsOf(callbacks.onDragEnd), [[null], [null]])
  })

  test('autoscroll calls scrollBy(x, y), though the page has no size', (t) => {
    const { window, dragTo, runFrame } = setUp(t)
    dragTo(300, window.innerHeight - 20)
    runFrame()
    assert.deepEqual(argumentsOf(window.scrollBy), [[0, 10]])
  })

  test('a requestAnimationFrame stub that calls back at once reports every move and does not loop', (t) => {
    const { window, a, fire, dragTo, callbacks } = setUp(t)
    window.requestAnimationFrame = (callback) => {
      callback(0)
      return 1
    }
    dragTo(300, 200)
    fire(a, 'pointermove', 300, window.innerHeight - 20)
    fire(a, 'pointermove', 320, 200)
    const points = argumentsOf(callbacks.onDragMove).map(([point]) => point)
    assert.deepEqual(points, [
      { x: 300, y: 200 },
      { x: 300, y: window.innerHeight - 20 },
      { x: 320, y: 200 },
    ])
  })

  test('a throwing callback is reported on the window, and the drag still ends', (t) => {
    const { window, a, fire, dragTo, callbacks } = setUp(t)
    const failure = new Error('host failure')
    const reported = new Promise((resolve) => {
      window.addEventListener('error', (event) => {
        event.preventDefault()
        resolve(event.error)
      })
    })
    callbacks.onDrop = () => {
      throw failure
    }
    dragTo(300, 200)
    fire(a, 'pointerup', 300, 200)
    assert.equal(callbacks.onDragEnd.mock.callCount(), 1)
    return reported.then((error) => assert.equal(error, failure))
  })

  test('a preview is added, moved and removed', (t) => {
    const { window, a } = setUpDom(t)
    const preview = new DragPreviewController()
    preview.startFromElement(a)
    preview.moveToPointer({ x: 12, y: 34 })
    const clone = window.document.body.lastElementChild
    assert.equal(clone.getAttribute('aria-hidden'), 'true')
    assert.equal(clone.style.transform, 'translate(12px, 34px) translate(-50%, -50%)')
    preview.stop()
    assert.equal(clone.isConnected, false)
  })
}
