import assert from 'node:assert/strict'
import { assertAtRest, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, B, BOARD, C, cancelCalls, dropCalls } from '../../../support/fixtures/board.js'
import { focus } from '../../../support/fixtures/inputs.js'
import { openManaged, PREVIEW } from '../../../support/fixtures/previews.js'
import { scenario } from '../../../support/scenario.js'

/** The cells keep their places when one of them goes. */
const PINNED = `${BOARD}<style>
  .board > * { position: absolute; touch-action: none }
  #b { left: 100px } #c { left: 200px } #empty { left: 300px }
</style>`

async function open(page, config) {
  await openManaged(page, PINNED, { container: '#board', config })
  await page.evaluate(() => {
    probe.find('#a').tabIndex = 0
    const pristine = probe.find('#board').cloneNode(true)
    window.fresh = (id) => (id === 'board' ? pristine : pristine.querySelector(`#${id}`)).cloneNode(true)
    window.originals = [...document.querySelectorAll('[data-kind]')]
  })
}

/** `start` takes `#a` towards `#c`, and returns the function that lets go there. */
const INPUTS = {
  mouse: {
    async start(page) {
      await page.drag(A, C, { release: false })
      return () => page.mouse.up()
    },
  },
  finger: {
    needs: ['touch'],
    async start(page) {
      const finger = await page.touch.press(A)
      await finger.move(C, { steps: 2 })
      await page.waitFor(() => probe.find('#c').dataset.hovered)
      return () => finger.up()
    },
  },
  keyboard: {
    async start(page) {
      await focus(page, '#a')
      for (const key of ['Space', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key)
      return () => page.keyboard.press('Space')
    },
  },
  tap: {
    config: { tapToMove: true },
    async start(page) {
      await page.mouse.click(A)
      return () => page.mouse.click(C)
    },
  },
}

const DROP = dropCalls('a', 'c')
const CHANGES = {
  'the source is removed': [() => probe.find('#a').remove(), DROP],
  'the target is removed': [() => probe.find('#c').remove(), cancelCalls('a')],
  'every item is rendered anew': [
    () => probe.find('#board').replaceChildren(...fresh('board').children),
    DROP,
  ],
  'the container is removed': [() => probe.find('#board').remove(), cancelCalls('a')],
  'the container is rendered anew': [() => probe.find('#board').replaceWith(fresh('board')), DROP],
}

for (const [input, { start, needs = [], config }] of Object.entries(INPUTS)) {
  for (const [name, [change, outcomes]] of Object.entries(CHANGES)) {
    scenario(`a drag by ${input} ends once and cleanly when ${name}`, { needs }, async (page) => {
      await open(page, config)
      const letGo = await start(page)
      await page.evaluate(change)
      await page.frames()
      await letGo()
      await page.waitFor((preview) => !manager.isDragging() && !document.querySelector(preview), PREVIEW)
      // The keys belong to the page again once the container has gone.
      await assertOutcomes(
        page,
        input === 'keyboard' && name.includes('container') ? cancelCalls('a') : outcomes,
      )
      await assertAtRest(page)
      const marks = () => originals.filter((each) => each.matches('[data-dragging], [data-hovered]'))
      assert.deepEqual(await page.evaluate(marks), [])
    })
  }
}

scenario('a target added under a resting pointer is hovered with no move', async (page) => {
  await open(page)
  await page.evaluate(() => probe.find('#c').remove())
  await page.drag(A, C, { release: false })
  await page.evaluate(() => probe.find('#board').append(fresh('c')))
  await page.waitFor(() => probe.find('#c').dataset.hovered)
  await page.mouse.up()
  await assertOutcomes(page, DROP)
})

scenario('a target added during a keyboard drag is the next stop', async (page) => {
  await open(page)
  await page.evaluate(() => {
    probe.find('#b').remove()
    probe.find('#a').focus()
  })
  await page.keyboard.press('Space')
  await page.evaluate(() => probe.find('#board').append(fresh('b')))
  for (const key of ['ArrowRight', 'Space']) await page.keyboard.press(key)
  await assertOutcomes(page, dropCalls('a', 'b'))
})

scenario('a source that the host hides as the drag starts still has its preview', async (page) => {
  await open(page)
  await page.evaluate(() => {
    callbacks.onDragStart = (element) => element.style.setProperty('display', 'none')
  })
  await page.drag(A, C, { release: false })
  assert.deepEqual(await page.box(PREVIEW), { x: 350, y: 200, width: 100, height: 100 })
})

for (const [name, container] of Object.entries({
  'around the first': 'body',
  'on the same container': '#board',
})) {
  scenario(`with a second manager ${name}, one press or key starts one drag`, async (page) => {
    await open(page)
    await page.evaluate((container) => {
      window.second = new Dragline.DragDropManager(container, config, recordingCallbacks('second '))
    }, container)
    await page.drag(A, B)
    await (await INPUTS.keyboard.start(page))()
    await assertOutcomes(page, [...dropCalls('a', 'b'), ...DROP])
    assert.deepEqual(await page.calls('second onDragStart', 'second onClick'), [])
  })
}

scenario('a press that the inner manager refuses goes to the one around it', async (page) => {
  await openManaged(page, `<div id="group" data-kind="group">${BOARD}</div>`, { container: '#board' })
  await page.evaluate(() => {
    callbacks.canDrag = () => false
    window.outer = new Dragline.DragDropManager('body', { draggableKind: 'group' }, recordingCallbacks())
  })
  await page.drag(A, C)
  await assertOutcomes(page, cancelCalls('group'))
})
