import assert from 'node:assert/strict'
import { board, items, lastMove, list } from '../../../support/fixtures/sortable.js'
import { poll } from '../../../support/poll.js'
import { scenario } from '../../../support/scenario.js'

const OUTSIDE = { x: 10, y: 400 }
const KINDS = {
  SortableManager: { itemKind: 'item', listKind: 'list' },
  DragDropManager: { draggableKind: 'item', droppableKind: 'item', preview: true },
}

/** Opens a scrolled page on which `runIdleTasks()` stands for idle time, and returns how many previews it made. */
async function open(page) {
  await page.open(`${board(list('one', items('a b c')))}<style>#root { margin: 150px 0 3000px }</style>`)
  await page.evaluate(() => {
    const tasks = []
    window.requestIdleCallback = (task) => tasks.push(task)
    let previews = 0
    const { setAttribute } = Element.prototype
    Element.prototype.setAttribute = function (name, value) {
      if (name === 'data-drag-preview' && this.ownerDocument !== document) previews++
      setAttribute.call(this, name, value)
    }
    window.runIdleTasks = () => {
      previews = 0
      const { setTimeout, requestAnimationFrame } = window
      Object.assign(window, { setTimeout: probe.spy('timer'), requestAnimationFrame: probe.spy('frame') })
      for (const task of tasks.splice(0)) task()
      Object.assign(window, { setTimeout, requestAnimationFrame })
      return previews
    }
    a.focus()
    scrollTo(0, 20)
  })
  await page.frames()
}

/** Brings the mouse into the container from outside. */
async function enter(page) {
  await page.mouse.move(OUTSIDE)
  await page.mouse.move('#b')
  await page.frames()
}

const runIdleTasks = (page) => page.evaluate(() => runIdleTasks())

for (const [name, config] of Object.entries(KINDS)) {
  scenario(`a ${name} rehearses once, when a pointer has come, and nothing hears of it`, async (page) => {
    await open(page)
    await page.mouse.move(OUTSIDE)
    await page.evaluate(
      (name, config) => {
        const names = ['getItemPosition', 'canDrag', 'onDragStart', 'onDragEnd', 'onReorder']
        const callbacks = Object.fromEntries(names.map((name) => [name, probe.spy(name)]))
        new Dragline[name]('#root', config, callbacks).subscribe(probe.spy('subscriber'))
        for (const type of ['dragline:reorder', 'pointerdown', 'focusout', 'scroll'])
          addEventListener(type, probe.spy(type), true)
        const changes = { subtree: true, childList: true, attributes: true }
        new MutationObserver(() => probe.record('mutation')).observe(document, changes)
      },
      name,
      config,
    )
    assert.equal(await runIdleTasks(page), 0)
    await enter(page)
    assert.equal(await runIdleTasks(page), 1)
    await enter(page)
    assert.equal(await runIdleTasks(page), 0)
    assert.deepEqual(await page.calls(), [])
  })
}

for (const [when, interrupt] of Object.entries({
  'once the manager is destroyed': () => manager.destroy(),
  'during a drag': () => manager.pickUp(b),
})) {
  scenario(`nothing is rehearsed ${when}`, async (page) => {
    await open(page)
    await page.mouse.move(OUTSIDE)
    await page.evaluate((config) => {
      window.manager = new Dragline.SortableManager('#root', config)
    }, KINDS.SortableManager)
    await enter(page)
    await page.evaluate(interrupt)
    assert.equal(await runIdleTasks(page), 0)
  })
}

scenario('a finger, which may be about to scroll, starts no warm-up', { needs: ['touch'] }, async (page) => {
  await open(page)
  await page.mouse.move(OUTSIDE)
  await page.evaluate((config) => void new Dragline.SortableManager('#root', config), KINDS.SortableManager)
  const finger = await page.touch.press('#b')
  await finger.up()
  await page.frames()
  assert.equal(await runIdleTasks(page), 0)
  await enter(page)
  assert.equal(await runIdleTasks(page), 1)
})

scenario('a warm-up between the press and the threshold leaves the drag to go on', async (page) => {
  await open(page)
  await page.mouse.move(OUTSIDE)
  await page.evaluate((config) => {
    new Dragline.SortableManager(
      '#root',
      { ...config, autoScroll: false },
      { onReorder: probe.spy('onReorder') },
    )
  }, KINDS.SortableManager)
  await page.mouse.press('#a')
  assert.equal(await runIdleTasks(page), 1)
  await page.mouse.move('#c', { steps: 4 })
  await page.mouse.up()
  assert.deepEqual((await lastMove(page)).to, ['#one', 2])
})

const ON_ITEMS = { itemKind: 'item' }
for (const [name, config] of Object.entries({ ...KINDS, GridManager: ON_ITEMS, CanvasManager: ON_ITEMS })) {
  for (const device of ['a touch screen', 'a browser that never says that it is idle']) {
    scenario(`on ${device}, a ${name} rehearses unasked, a little in each task`, async (page) => {
      await page.open(
        `<div id="root" style="display: grid">${items('a b c')}</div><script src="/dragline/dragline-all.global.js"></script>`,
      )
      await page.evaluate(
        (name, config, isTouch) => {
          Object.defineProperty(navigator, 'maxTouchPoints', { value: isTouch ? 5 : 0 })
          window.requestIdleCallback = isTouch
            ? (task) => setTimeout(task, 0, { timeRemaining: () => 10 })
            : undefined
          const { createHTMLDocument } = DOMImplementation.prototype
          let isSameTask = false
          DOMImplementation.prototype.createHTMLDocument = function () {
            probe.record('rehearsal', isSameTask)
            isSameTask = true
            queueMicrotask(() => {
              isSameTask = false
            })
            return createHTMLDocument.call(this)
          }
          // As React's StrictMode does.
          new Dragline[name]('#root', config, { getItemPosition: () => 1 }).destroy()
          new Dragline[name]('#root', config, {
            getItemPosition: probe.spy('asked'),
            onDragStart: probe.spy('started'),
          })
          new MutationObserver(() => probe.record('mutation')).observe(document, {
            subtree: true,
            childList: true,
            attributes: true,
          })
        },
        name,
        config,
        device === 'a touch screen',
      )
      await poll(async () => (await page.calls()).length >= 5, { what: 'five rehearsals' })
      assert.deepEqual(await page.calls(), Array(5).fill(['rehearsal', false]))
    })
  }
}
