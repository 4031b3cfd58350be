import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { cancelCalls, dropCalls, openBoard } from '../../../support/fixtures/board.js'
import {
  assertSameBox,
  frame,
  framesLoaded,
  LOSSES,
  waitForHover,
  waitForNoTrace,
} from '../../../support/fixtures/frames.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { PREVIEW } from '../../../support/fixtures/previews.js'
import { scenario } from '../../../support/scenario.js'

const cell = (id, x, y, content = id) =>
  `<div id="${id}" class="cell" data-kind="cell" tabindex="0" style="position: absolute; left: ${x}px; top: ${y}px;
    width: 80px; height: 60px; touch-action: none">${content}</div>`
const tall = (height) => `<div style="height: ${height}px"></div>`
const LOOK =
  '<style>.cell { background: rgb(255, 200, 0); border-radius: 8px } b { color: rgb(200, 0, 0) }</style>'
const [A, B, C] = ['#a', '#left >>> #b', '#right >>> #c']

/** `#a` is in the page, `#b` in the frame `#left` and `#c` in the frame `#right`. */
async function open(page, from, { style, extra = '', files, config } = {}) {
  await openBoard(page, {
    html: cell('a', 70, 230) + frame('left', 190, 140, style) + frame('right', 490, 140) + extra,
    files: {
      'left.html': LOOK + cell('b', 80, 90, '<b>b</b>'),
      'right.html': LOOK + cell('c', 80, 90),
      ...files,
    },
    config: { crossFrames: true, preview: true, ...config },
    manage: false,
  })
  await framesLoaded(page)
  await page.evaluate((from) => {
    window.manager = new Dragline.DragDropManager(probe.find(from).ownerDocument.body, config, callbacks)
  }, from)
}

async function assertEnds(page, calls) {
  await page.waitForCall('onDragEnd')
  await assertOutcomes(page, calls)
  await waitForNoTrace(page)
}

const TRIPS = {
  'into a frame': [A, B, 'ArrowRight'],
  'out of a frame': [B, A, 'ArrowLeft'],
  'between frames': [B, C, 'ArrowRight'],
}
for (const [trip, [from, to, key]] of Object.entries(TRIPS)) {
  const calls = dropCalls(from.at(-1), to.at(-1))

  scenario(`the mouse drags ${trip}`, async (page) => {
    await open(page, from, { config: { cancelOnPointerLeave: true } })
    await page.drag(from, to, { steps: 8, release: false })
    await waitForHover(page, to.at(-1))
    assertSameBox(await page.box(PREVIEW), await page.box(to))
    await page.mouse.up()
    await assertEnds(page, calls)
  })

  scenario(`the mouse leaps ${trip}`, async (page) => {
    await open(page, from)
    await page.drag(from, to, { steps: 1 })
    await assertEnds(page, calls)
  })

  scenario(`a finger drags ${trip}`, { needs: ['touch'] }, async (page) => {
    await open(page, from)
    await page.touch.swipe(from, to, { steps: 8 })
    await assertEnds(page, calls)
  })

  scenario(`the keys go ${trip}`, async (page) => {
    await open(page, from)
    await page.mouse.click(from)
    await page.takeCalls()
    await keysOn(page, from, 'Space', key)
    await waitForHover(page, to.at(-1))
    assertSameBox(await page.box(PREVIEW), await page.box(to))
    await page.keyboard.press('Space')
    await assertEnds(page, calls)
  })

  scenario(`two taps go ${trip}, and the second is no click`, async (page) => {
    await open(page, from, { config: { tapToMove: true } })
    await page.evaluate((to) => probe.find(to).addEventListener('click', probe.spy('click')), to)
    await page.mouse.click(from)
    await page.mouse.click(to)
    await assertEnds(page, calls)
    assert.deepEqual(await page.calls('click'), [])
  })
}

scenario('without crossFrames a target in a frame takes nothing', async (page) => {
  await open(page, A, { config: { crossFrames: false } })
  await page.drag(A, B, { steps: 8 })
  await assertEnds(page, cancelCalls('a'))
})

scenario('keys that arrive in another frame steer the drag', async (page) => {
  await open(page, A)
  await page.mouse.click(C)
  await page.evaluate(() => manager.pickUp(probe.find('#a')))
  for (const key of ['ArrowRight', 'Enter']) await page.keyboard.press(key)
  await assertEnds(page, dropCalls('a', 'b'))
})

scenario("a scaled frame's preview keeps its size and look, and points stay the frame's", async (page) => {
  const picture =
    '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><circle cx="10" cy="10" r="9"/></svg>'
  const inner = `<base href="art/">${LOOK}${cell('b', 80, 90, '<b>b</b><img src="dot.svg">')}`
  await open(page, B, {
    style: 'transform: scale(0.5)',
    files: { 'left.html': inner, 'art/dot.svg': picture },
  })
  const [home, start] = [await page.box(B), await page.centre(B)]
  const grab = { x: Math.round(start.x) - 10, y: Math.round(start.y) - 5 }
  await page.drag(grab, { x: grab.x - 150, y: grab.y + 60 }, { steps: 6, release: false })
  await waitForHover(page, 'a')
  await page.waitFor(() => Math.hypot(manager.getDrag().delta.x + 300, manager.getDrag().delta.y - 120) < 2)
  assertSameBox(await page.box(PREVIEW), { ...home, x: home.x - 150, y: home.y + 60 })
  const look = await page.evaluate(
    (preview) => [
      getComputedStyle(probe.find(preview)).backgroundColor,
      getComputedStyle(probe.find(`${preview} b`)).color,
      probe.find(`${preview} img`).src === probe.find('#left >>> img').src,
    ],
    PREVIEW,
  )
  assert.deepEqual(look, ['rgb(255, 200, 0)', 'rgb(200, 0, 0)', true])
})

for (const isOutwards of [false, true]) {
  scenario(
    `a drag goes ${isOutwards ? 'out of' : 'into'} a nested, scaled and scrolled frame`,
    async (page) => {
      const deep = '#left >>> #deep >>> #d'
      const [from, to] = isOutwards ? [deep, C] : [A, deep]
      const files = {
        'left.html': frame('deep', 20, 120, 'transform: scale(0.6)') + tall(900),
        'deep.html': cell('d', 80, 400) + tall(900),
      }
      await open(page, from, { style: 'transform: scale(0.9)', files, config: { autoScroll: false } })
      await page.evaluate(() => {
        probe.find('#left').contentWindow.scrollTo(0, 80)
        probe.find('#left >>> #deep').contentWindow.scrollTo(0, 300)
      })
      await page.frames()
      await page.drag(from, to, { steps: 8, release: false })
      await waitForHover(page, to.at(-1))
      assertSameBox(await page.centre(PREVIEW), await page.centre(to))
      await page.mouse.up()
      await assertEnds(page, dropCalls(from.at(-1), to.at(-1)))
    },
  )
}

scenario('a frame scrolls at its edge, and the page does not', async (page) => {
  await open(page, A, { extra: tall(2000), files: { 'left.html': cell('b', 80, 540) + tall(600) } })
  await page.drag(A, { x: 320, y: 400 }, { steps: 5, release: false })
  await waitForHover(page, 'b')
  assert.equal(await page.evaluate(() => scrollY), 0)
})

scenario('the page scrolls around the frame, and the preview stays under the pointer', async (page) => {
  await open(page, B, { extra: tall(1000) + cell('far', 280, 940) })
  await page.drag(B, { x: 320, y: 570 }, { steps: 8, release: false })
  await page.waitFor(() => scrollY >= 399)
  await waitForHover(page, 'far')
  assertSameBox(await page.centre(PREVIEW), { x: 320, y: 570 })
  await page.mouse.up()
  await assertEnds(page, dropCalls('b', 'far'))
})

scenario('the nearest target may be in another frame', async (page) => {
  await open(page, B, { config: { collision: 'nearest' } })
  await page.drag(B, { x: 620, y: 470 }, { steps: 5 })
  await assertEnds(page, dropCalls('b', 'c'))
})

scenario('a sandboxed frame is passed over', async (page) => {
  await open(page, A, {
    extra: frame('advert', 190, 140, '', 'sandbox="allow-scripts"'),
    files: { 'advert.html': cell('x', 80, 90) },
  })
  await page.drag(A, B, { steps: 4, release: false })
  await waitForHover(page, '')
  await page.mouse.move(C, { steps: 4 })
  await page.mouse.up()
  await assertEnds(page, dropCalls('a', 'c'))
})

scenario('leaving the outermost window cancels', { needs: ['offscreen'] }, async (page) => {
  await open(page, B, { config: { cancelOnPointerLeave: true } })
  await page.drag(B, { x: -20, y: 260 }, { steps: 8, release: false })
  await assertEnds(page, cancelCalls('b'))
})

scenario('a frame that loads mid-drag takes the second tap', async (page) => {
  await open(page, A, { config: { tapToMove: true } })
  await page.mouse.click(A)
  await page.evaluate(() =>
    new Promise((onload) => Object.assign(probe.find('#left'), { onload, src: 'right.html' })).then(() => {}),
  )
  await page.mouse.click('#left >>> #c')
  await assertEnds(page, dropCalls('a', 'c'))
})

for (const [lost, lose] of Object.entries(LOSSES)) {
  scenario(`the container's frame is ${lost} mid-drag`, async (page) => {
    await open(page, B)
    await page.drag(B, C, { steps: 5, release: false })
    await waitForHover(page, 'c')
    await lose(page, '#left')
    await assertEnds(page, cancelCalls('b'))
  })

  scenario(`the target's frame is ${lost} under a drag by keys`, async (page) => {
    await open(page, A)
    await keysOn(page, A, 'Space', 'ArrowRight')
    await waitForHover(page, 'b')
    await lose(page, '#left')
    await page.keyboard.press('Space')
    await assertEnds(page, cancelCalls('a'))
  })
}

scenario(
  'an engine that runs in the frame leaves no preview in the page when the frame goes',
  async (page) => {
    await open(page, A)
    await page.evaluate(() => {
      const { Dragline, document } = probe.find('#left').contentWindow
      new Dragline.DragDropManager(document.body, config, callbacks)
    })
    await page.drag(B, A, { steps: 5, release: false })
    await waitForHover(page, 'a')
    await LOSSES.removed(page, '#left')
    await assertEnds(page, cancelCalls('b'))
  },
)

scenario('once the drag has landed, each document stands alone again', async (page) => {
  await open(page, A)
  await page.drag(A, B, { steps: 8 })
  await assertEnds(page, dropCalls('a', 'b'))
  await page.evaluate(
    (source) => new Dragline.DragPreviewController().startFromElement(probe.find(source)),
    B,
  )
  await page.box(`#left >>> ${PREVIEW}`)
})
