import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as pointer from '../../pkg/dist/pointer.js'
import { testAsHost } from '../jsdom/contract.js'
import { setUpDom } from '../jsdom/host.js'

testAsHost(pointer)

const lacks = (name) => ({
  message: `Dragline: dragline/pointer has no ${name}. Import from dragline/drag-drop instead`,
})
const manage = (config, callbacks) =>
  new pointer.DragDropManager(
    '#board',
    { draggableKind: 'cell', ...config },
    { getItemPosition: ({ id }) => id, ...callbacks },
  )

test('an option, callback or method that it lacks names the entry that has it', (t) => {
  const { a } = setUpDom(t)
  for (const [name, value] of Object.entries({
    keyboard: true,
    preview: {},
    collision: 'nearest',
    snap: 10,
    handleSelector: 'b',
  })) {
    assert.throws(() => manage({ [name]: value }), lacks(name))
  }
  assert.throws(() => manage({ autoScroll: { include() {} } }), lacks('include'))
  assert.throws(() => manage({}, { onExternalDrop() {} }), lacks('onExternalDrop'))

  const manager = manage({ keyboard: false, collision: 'pointer' })
  assert.throws(() => manager.update({ tapToMove: true }), lacks('tapToMove'))
  assert.throws(() => manager.pickUp(a), lacks('pickUp'))
  manager.destroy()
})
