import assert from 'node:assert/strict'
import { assertAtRest, assertNextDragWorks, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, B, C, dropCalls, marked } from '../../../support/fixtures/board.js'
import { focus } from '../../../support/fixtures/inputs.js'
import { ENGINE, manage, openLazy, PARTS, ready } from '../../../support/fixtures/lazy.js'
import { OLD_CHROME } from '../../../support/fixtures/old-chrome.js'
import { scenario } from '../../../support/scenario.js'

/** This entry chooses its own engine, so playing these on the fallback would only repeat them. */
const lazyScenario = (name, run) => scenario(name, { needs: ['wasm'] }, run)

/** Opens the board with its download held. Returns the function that lets the engine arrive. */
async function openLoading(page, options) {
  const network = await openLazy(page, options)
  network.hold()
  return () => {
    network.release()
    return ready(page)
  }
}

const order = (page) => page.all('#board > *')

lazyScenario(
  'the first manager fetches the engine and its own part once, and starts with no await',
  async (page) => {
    const network = await openLazy(page)
    await page.evaluate(() => void new Dragline.DragPreviewController().stop())
    await page.frames()
    assert.deepEqual(network.downloads(), [])

    const before = page.requests().length
    await manage(page)
    await manage(page)
    await page.waitFor(() => manager.pickUp(probe.find('#a')))
    assert.deepEqual(page.requests().slice(before).sort(), [
      ENGINE,
      ...PARTS.filter((name) => name.includes('targets')),
    ])
  },
)

lazyScenario(
  'ready() fetches the engine, and from then on a manager starts or throws at once',
  async (page) => {
    const network = await openLazy(page)
    await page.evaluate(() => Promise.all([Dragline.ready(), Dragline.ready()]))
    const pickedUp = await page.evaluate(() =>
      new Dragline.DragDropManager('#board', config, callbacks).pickUp(probe.find('#a')),
    )
    assert.equal(pickedUp, true)
    await assert.rejects(
      page.evaluate(() => new Dragline.SortableManager('#board', { itemKind: 7 })),
      /itemKind must be a string/,
    )
    await ready(page)
    assert.deepEqual(network.downloads(), [ENGINE])
  },
)

lazyScenario('the engine is not compiled on the main thread', async (page) => {
  const network = await openLazy(page, { prelude: OLD_CHROME })
  await manage(page)
  await ready(page)
  await assertNextDragWorks(page)
  assert.deepEqual(network.downloads(), [ENGINE])
})

lazyScenario('each class has the methods that it has in dragline', async (page) => {
  await openLazy(page)
  const [lazy, eager] = await page.evaluate(async () => {
    const methods = (owner) =>
      owner ? [...Object.getOwnPropertyNames(owner), ...methods(Object.getPrototypeOf(owner))] : []
    const shape = ({ ready: _ready, ...exports }) =>
      Object.entries(exports).map(([name, { prototype }]) => [
        name,
        /^[A-Z]/.test(name) && methods(prototype).sort(),
      ])
    return [Dragline, await import('/dragline/index.js')].map(shape)
  })
  assert.deepEqual(lazy, eager)
})

lazyScenario('while it loads, every method is safe and no drag is put off until later', async (page) => {
  const arrive = await openLoading(page)
  await manage(page)
  const answers = await page.evaluate(() => [
    manager.pickUp(probe.find('#a')),
    manager.dropOn(probe.find('#b')),
    manager.getDrag(),
    manager.cancel(),
    Dragline.isSupported(),
  ])
  assert.deepEqual(answers, [false, false, null, '<undefined>', true])
  await assertAtRest(page)
  await arrive()
  assert.deepEqual(await page.calls(), [])
  await assertAtRest(page)
  await assertNextDragWorks(page)
})

lazyScenario(
  'once started, every method reaches the engine, even on a frozen or proxied manager',
  async (page) => {
    const arrive = await openLoading(page)
    await manage(page)
    await page.evaluate(() => {
      window.manager = new Proxy(Object.freeze(manager), {})
    })
    await arrive()
    const answers = await page.evaluate(() => [
      manager.pickUp(probe.find('#a')),
      manager.getDrag().element,
      manager.getState().sourceItem,
      manager.dropOn(probe.find('#c')),
      manager.pickUp(probe.find('#b')),
      manager.cancel(),
      manager.isDragging(),
      manager.update({ disabled: true }),
      manager.pickUp(probe.find('#b')),
    ])
    assert.deepEqual(answers, [true, '#a', 'item a', true, true, '<undefined>', false, '<undefined>', false])
    await page.evaluate(() => {
      manager.update({ disabled: false })
      manager.pickUp(probe.find('#b'))
      manager.destroy()
    })
    await assertAtRest(page)
  },
)

lazyScenario('updates are remembered in order, as they were when given', async (page) => {
  const arrive = await openLoading(page, { config: { disabled: true } })
  await manage(page)
  await page.evaluate(() => {
    manager.update({ droppableKind: 'bin' })
    const changes = { disabled: undefined, droppableKind: 'cell' }
    manager.update(changes)
    changes.disabled = true
    config.draggableKind = 'other'
  })
  await arrive()
  await assertNextDragWorks(page)
})

for (const kind of ['selector', 'ref']) {
  lazyScenario(`a ${kind} means the element that it did when the manager was made`, async (page) => {
    const arrive = await openLoading(page)
    await page.evaluate((kind) => {
      const ref = { current: probe.find('#board') }
      window.manager = new Dragline.DragDropManager(kind === 'ref' ? ref : '#board', config, callbacks)
      ref.current.id = 'renamed'
      ref.current = null
    }, kind)
    await arrive()
    await assertNextDragWorks(page)
  })
}

lazyScenario(
  'a subscription is remembered, and can be stopped before or after the engine arrives',
  async (page) => {
    const arrive = await openLoading(page)
    await manage(page)
    await page.evaluate(() => {
      const listener = (drag) => probe.record('heard', drag?.element ?? null)
      window.stopListening = manager.subscribe(listener)
      manager.subscribe(listener)()
    })
    await arrive()
    const pickUpAndCancel = () => {
      manager.pickUp(probe.find('#a'))
      manager.cancel()
    }
    await page.evaluate(pickUpAndCancel)
    const heard = await page.calls('heard')
    assert.deepEqual(heard[0], ['heard', '#a'])
    assert.deepEqual(
      heard.filter(([, element]) => element === null),
      [['heard', null]],
    )
    await page.evaluate(() => void stopListening())
    await page.evaluate(pickUpAndCancel)
    assert.deepEqual(await page.calls('heard'), heard)
  },
)

lazyScenario('a manager that is destroyed while it loads never starts', async (page) => {
  const arrive = await openLoading(page)
  await manage(page)
  await page.evaluate(() => {
    manager.destroy()
    manager.destroy()
    manager.update({ disabled: false })
    // If this one were started, even for a moment, its option would be reported.
    new Dragline.SortableManager('#board', { itemKind: 7 }).destroy()
  })
  await arrive()
  await page.drag(A, C)
  assert.deepEqual(await page.calls(), [])
  await assertAtRest(page)
})

lazyScenario(
  'a press made while it loads is a click, even if the engine arrives before the release',
  async (page) => {
    const arrive = await openLoading(page, { config: { tapToMove: true } })
    await manage(page)
    await page.evaluate(() =>
      addEventListener('click', (event) => probe.record('click', event.defaultPrevented)),
    )
    await page.mouse.click(B)
    await page.mouse.press(B)
    await arrive()
    await page.mouse.moveBy({ x: 30, y: 30 })
    await page.frames()
    assert.deepEqual(await marked(page), [])
    await page.mouse.up()
    assert.deepEqual(await page.calls('click'), [
      ['click', false],
      ['click', false],
    ])
    await assertOutcomes(page, [])
    await assertNextDragWorks(page)
  },
)

lazyScenario('an item that was focused while it loaded can be moved by keyboard', async (page) => {
  const arrive = await openLoading(page)
  await manage(page)
  await page.evaluate(() => probe.find('#a').setAttribute('tabindex', '0'))
  await focus(page, '#a')
  await arrive()
  for (const key of ['Space', 'ArrowRight', 'Space']) await page.keyboard.press(key)
  await assertOutcomes(page, dropCalls('a', 'b'))
})

lazyScenario(
  'applyMove sorts a list at once; for a tree it asks for ready(), as a preview does; both work in callbacks',
  async (page) => {
    const arrive = await openLoading(page)
    await page.evaluate(() => {
      window.preview = new Dragline.DragPreviewController({ className: 'own' })
      preview.moveToPointer({ x: 1, y: 1 })
      preview.destroy()
      new Dragline.SortableManager(
        '#board',
        { itemKind: 'cell', preview: false },
        {
          onDragStart: () => preview.startFromElement(probe.find('#a')),
          onReorder: (move) => probe.record('sorted', Dragline.applyMove([...'abcd'], move).join('')),
          onDragEnd: () => preview.stop(),
        },
      )
    })
    const move = { items: [{ index: 0 }], to: { index: 1 } }
    assert.deepEqual(await page.evaluate((move) => Dragline.applyMove(['a', 'b'], move), move), ['b', 'a'])
    await assert.rejects(
      page.evaluate((move) => Dragline.applyMove([{}, {}], move, { children: 'children' }), move),
      /applyMove needs the engine.*await ready\(\)/,
    )
    await assert.rejects(
      page.evaluate(() => preview.startFromElement(probe.find('#a'))),
      /DragPreviewController needs the engine.*await ready\(\)/,
    )
    await arrive()
    await page.drag(A, { x: C.x + 30, y: C.y }, { steps: 3, release: false })
    await page.evaluate(() => preview.moveToPointer({ x: 300, y: 400 }))
    assert.deepEqual(await page.centre('.own'), { x: 300, y: 400 })
    await page.mouse.up()
    assert.deepEqual(await page.waitForCall('sorted'), ['sorted', 'bcad'])
    await page.waitFor(() => !document.querySelector('.own'))
    assert.deepEqual(await order(page), ['#b', '#c', '#a', '#empty'])
  },
)

lazyScenario(
  'each bad argument is reported by name when the engine arrives, and the rest work',
  async (page) => {
    const arrive = await openLoading(page, { config: { disabled: true } })
    await page.evaluate(() => {
      window.broken = new Dragline.SortableManager('#board', { itemKind: 'cell', axis: 'z' })
      new Dragline.SortableManager('#board', null)
      for (const container of ['#nothing', '<', null])
        new Dragline.SortableManager(container, { itemKind: 'cell' })
    })
    await manage(page)
    await page.evaluate(() => {
      manager.update({ dragThreshold: 'far' })
      manager.subscribe('listener')
      manager.update({ disabled: false })
    })
    assert.deepEqual(await page.takeErrors(), [])
    await arrive()
    assert.deepEqual(
      (await page.takeErrors()).map(
        (error) => error.match(/^Dragline: (\w+ must|Could not find element ".*")/)?.[1],
      ),
      [
        ...['axis must', 'config must', 'Could not find element "#nothing"', 'Could not find element "<"'],
        ...['container must', 'dragThreshold must', 'listener must'],
      ],
    )
    assert.equal(await page.evaluate(() => broken.pickUp(probe.find('#a'))), false)
    await assertNextDragWorks(page)
  },
)

lazyScenario('a failed download is reported once with its cause, and rejects ready()', async (page) => {
  const network = await openLazy(page)
  network.isDown = true
  const [message, cause] = await page.evaluate(() => {
    window.manager = new Dragline.DragDropManager('#board', config, callbacks)
    new Dragline.SortableManager('#board', { itemKind: 'cell' })
    return Dragline.ready().catch(({ message, cause }) => [message, cause])
  })
  assert.match(cause, /^TypeError: .*module/)
  assert.equal(message, `Dragline could not load its engine (${cause}).`)
  await page.drag(A, C)
  assert.deepEqual(await page.takeErrors(), [message])
  assert.deepEqual(await page.calls(), [])
  await assertAtRest(page)
  assert.deepEqual(network.downloads(), [ENGINE])
})

lazyScenario(
  'after each failure the next manager tries again, and a success starts those that waited',
  async (page) => {
    const network = await openLazy(page)
    network.isDown = true
    const addManager = () =>
      page.evaluate(() => void new Dragline.SortableManager('#board', { itemKind: 'none' }))
    for (const attempt of [manage, addManager, addManager]) {
      await attempt(page)
      await page.waitFor(() => probe.errors.length)
      assert.equal((await page.takeErrors()).length, 1)
    }
    network.isDown = false
    await addManager()
    await page.waitFor(() => manager.pickUp(probe.find('#a')))
    await page.evaluate(() => manager.cancel())
    await assertNextDragWorks(page)
  },
)
