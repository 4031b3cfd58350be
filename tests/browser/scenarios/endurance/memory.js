import assert from 'node:assert/strict'
import { poll } from '../../../support/poll.js'
import { scenario } from '../../../support/scenario.js'

const SLOW = { needs: ['wasm'], timeout: 900_000 }
const BATCH = 100

/** Runs in the page before the engine's first use. `playRounds(count)` creates, drags and destroys. */
function defineRounds() {
  // The console would keep the element that a development engine's warning points to.
  console.warn = () => {}
  const exported = []
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      const instance = new Instance(...args)
      exported.push(...Object.values(instance.exports))
      return instance
    },
  })
  // The glue keeps the JavaScript values that wasm refers to in an array. Its constants follow 1,024 slots for arguments.
  let slots
  const { push } = Array.prototype
  Array.prototype.push = function (...values) {
    if (this[1025] === null && this[1026] === true) {
      slots = this
      Array.prototype.push = push
    }
    return push.apply(this, values)
  }
  // The engine is instantiated last, after its unpacker.
  window.wasmSize = () => ({
    bytes: exported.findLast((each) => each instanceof WebAssembly.Memory).buffer.byteLength,
    slots: slots.length,
  })

  const create = (parent, id) => {
    const element = parent.appendChild(Object.assign(document.createElement('div'), { id }))
    element.dataset.kind = 'cell'
    return element
  }
  const fire = (target, type, clientY) =>
    target.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerId: 1, clientX: 50, clientY }))
  const frames = []
  window.requestAnimationFrame = (callback) => frames.push(callback)
  window.cancelAnimationFrame = () => {}

  window.removed = []
  window.drops = 0
  function playRound(round) {
    const board = create(document.body, 'board')
    const [a, b] = [create(board, 'a'), create(board, 'b')]
    // Copying styles is most of a round's time and keeps nothing, so most previews are the host's own.
    const preview = round % 10 < 2 || { render: () => document.createElement('div') }
    const manager = new Dragline.DragDropManager(
      board,
      { draggableKind: 'cell', droppableKind: 'cell', preview },
      { getItemPosition: (element) => ({ element }), onDrop: () => drops++ },
    )
    manager.subscribe(() => board)
    if (round % 2) {
      manager.pickUp(a)
      manager.dropOn(b)
    } else {
      fire(a, 'pointerdown', 25)
      fire(a, 'pointermove', 75)
      for (const frame of frames.splice(0)) frame(round)
      fire(a, 'pointerup', 75)
    }
    manager.destroy()
    board.remove()
    removed.push(new WeakRef(board))
    return manager
  }
  window.playRounds = (count) => {
    // Hosts keep destroyed managers, in fields and closures.
    window.kept = Array.from({ length: count }, (_, round) => playRound(round))
    // After a drop, the engine watches for a few frames where the focus should go.
    while (frames.length) frames.shift()(0)
  }
}

async function open(page) {
  await page.open('<style>#a, #b { height: 50px }</style>')
  await page.evaluate(defineRounds)
}
const play = (page) => page.evaluate((count) => playRounds(count), BATCH)

scenario('wasm memory is no larger after 10,000 rounds than after 100', SLOW, async (page) => {
  await open(page)
  await play(page)
  const early = await page.evaluate(() => wasmSize())
  for (let rounds = BATCH; rounds < 10_000; rounds += BATCH) await play(page)
  assert.equal(await page.evaluate(() => drops), 10_000)
  assert.deepEqual(await page.evaluate(() => wasmSize()), early)
})

scenario(
  'removed elements are collected once their manager is destroyed',
  { needs: ['cdp'] },
  async (page) => {
    await open(page)
    await play(page)
    assert.equal(await page.evaluate(() => drops), BATCH)
    // The last announcement keeps its container for half a second.
    await poll(
      async () => {
        await (await page.cdp()).send('HeapProfiler.collectGarbage')
        return page.evaluate(() => removed.every((board) => !board.deref()))
      },
      { what: 'every removed board to be collected' },
    )
  },
)
