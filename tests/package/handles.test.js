import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { setImmediate } from 'node:timers/promises'
import { DragDropManager, DragPreviewController } from '../../pkg/dist/index.js'
import { setUpDom } from '../jsdom/host.js'

const KINDS = { draggableKind: 'cell', droppableKind: 'cell' }
const getItemPosition = (cell) => cell.id

// Freeing a handle too soon or twice would be an unhandled rejection, which fails the test.
describe('the handles into wasm', () => {
  test('a manager destroyed from its own callbacks answers as one at rest', async (t) => {
    const { a, b } = setUpDom(t)
    const destroy = () => manager.destroy()
    const manager = new DragDropManager('#board', KINDS, { getItemPosition, onDragEnd: destroy })
    const resting = manager.getState()
    const unsubscribe = manager.subscribe(destroy)
    manager.pickUp(a)
    await setImmediate()

    assert.deepEqual(manager.getState(), resting)
    assert.deepEqual([manager.getDrag(), manager.pickUp(a), manager.dropOn(b)], [null, false, false])
    unsubscribe()
    manager.subscribe(destroy)()
    manager.update({ dragThreshold: 1 })
    manager.cancel()
    manager.destroy()
    await setImmediate()
  })

  test('a frozen manager can be used and destroyed', async (t) => {
    const { a } = setUpDom(t)
    const manager = new DragDropManager('#board', KINDS, { getItemPosition })
    for (const part of [manager, ...Object.values(manager)]) Object.freeze(part)
    assert.equal(manager.pickUp(a), true)
    manager.destroy()
    await setImmediate()
    assert.equal(manager.isDragging(), false)
  })

  test('a preview can be stopped twice and started again', async (t) => {
    const { a, window } = setUpDom(t)
    const preview = new DragPreviewController({ className: 'preview' })
    preview.startFromElement(a)
    preview.stop()
    preview.stop()
    preview.startFromElement(a)
    await setImmediate()
    preview.moveToPointer({ x: 1, y: 1 })
    assert.equal(window.document.querySelectorAll('.preview').length, 1)
    preview.destroy()
    await setImmediate()
  })
})
