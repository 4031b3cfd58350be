import assert from 'node:assert/strict'
import {
  A_MOVED,
  assertCentredAt,
  assertDrawn,
  assertLayout,
  asText,
  cell,
  drawnLayout,
  openGrid,
  START,
  slidesEnded,
  widgets,
} from '../../../support/fixtures/grid.js'
import { waitForFocus } from '../../../support/fixtures/inputs.js'
import { dragOver } from '../../../support/fixtures/sortable.js'
import { seeded } from '../../../support/fuzz/random.js'
import { scenario } from '../../../support/scenario.js'

const OVER_B = { x: 395, y: 145 }
const AUTO_ROWS = '#root { grid-auto-rows: auto }'
const tall = (height) => `<div style="height: ${height}px"></div>`

scenario('rows that fit their content do not stretch as a widget leaves one', async (page) => {
  const content = { a: tall(50), b: tall(150) }
  await openGrid(page, widgets('a 0 0 2 1, b 0 1 2 1', { content }), { css: AUTO_ROWS })
  await dragOver(page, '#a', { x: 395, y: 130 })
  await slidesEnded(page)
  await assertCentredAt(page, '#a', { x: 395, y: 180 })
  assert.deepEqual(await page.box('#b'), { x: 100, y: 100, width: 190, height: 150 })
  await page.mouse.up()
  assert.equal(asText((await page.waitForCall('onLayout'))[1]), 'b 0 0 2 1, a 2 0 2 1')
})

scenario('a resized edge stays under the pointer in rows that fit their content', async (page) => {
  const content = { a: tall(90), b: tall(90) }
  await openGrid(page, widgets('a 0 0 2 1, b 0 1 2 1', { content }), { css: AUTO_ROWS })
  await dragOver(page, '#a [data-resize=se]', { x: 282, y: 212 })
  await assertCentredAt(page, '#a [data-resize=se]', { x: 282, y: 212 })
  assert.equal((await page.box('#b')).y, 200)
  await page.mouse.move({ x: 282, y: 262 })
  await assertCentredAt(page, '#a [data-resize=se]', { x: 282, y: 262 })
})

for (const [name, css, scroller] of [
  ['that scrolls', '#root { height: 290px; overflow: hidden auto; scrollbar-width: none }', '#root'],
  [
    'in a scroller',
    'body { margin-top: 100px; height: 290px; overflow: auto } html { overflow: hidden } #root { margin-block: 0 }',
    'body',
  ],
]) {
  scenario(`a grid ${name} holds still when its last widget rises`, async (page) => {
    await openGrid(page, widgets('a 0 0 2 5, b 0 5 2 1'), { css, config: { autoScroll: false } })
    await page.evaluate((scroller) => probe.find(scroller).scrollTo(0, 300), scroller)
    await dragOver(page, '#b', { x: 395, y: 250 })
    await assertCentredAt(page, '#b', { x: 395, y: 250 })
    assert.equal(await page.evaluate((scroller) => probe.find(scroller).scrollTop, scroller), 300)
    await page.mouse.up()
    assert.equal(asText((await page.waitForCall('onLayout'))[1]), 'a 0 0 2 5, b 2 0 2 1')
  })

  scenario(`a grid ${name} scrolls and grows as a widget goes down`, async (page) => {
    await openGrid(page, undefined, { css, config: { compact: false, scrollSpeed: 40 } })
    await dragOver(page, '#b', { x: 395, y: 385 })
    await page.waitFor(() => manager.getDrag().to.y >= 8)
    await page.mouse.move({ x: 395, y: 245 })
    await assertCentredAt(page, '#b', { x: 395, y: 245 })
  })
}

scenario('a grid in a widget and the grid around it each move their own widgets', async (page) => {
  const inner = `<div id="inner" style="display: grid; grid-template: 60px / 60px 60px; padding: 20px">${widgets('e 0 0 1 1')}</div>`
  await openGrid(page, widgets('a 0 0 2 2, b 2 0 2 1', { content: { a: inner } }))
  await page.evaluate(() => {
    window.inner = new DraglineGrid.GridManager('#inner', { itemKind: 'widget', animation: 0 })
  })
  await page.drag('#e', { x: 210, y: 150 })
  assert.deepEqual(await page.calls('onDragEnd'), [])
  await page.drag({ x: 195, y: 250 }, { x: 395, y: 250 })
  await assertLayout(page, 'a 2 0 2 2, b 2 2 2 1')
  assert.equal(asText(await page.evaluate(() => inner.getLayout())), 'e 1 0 1 1')
})

scenario('a preview follows a move and lands, and a resize has none', async (page) => {
  await openGrid(page, undefined, { config: { preview: true } })
  await dragOver(page, '#a', { x: 380, y: 160 })
  await assertCentredAt(page, '[data-drag-preview]', { x: 380, y: 160 })
  await assertDrawn(page, A_MOVED)
  await page.evaluate(() => manager.update({ animation: 50_000 }))
  await page.mouse.up()
  assert.equal((await page.all('[data-drag-preview]')).length, 1)

  await page.evaluate(() => manager.update({ animation: 0 }))
  await dragOver(page, '#c [data-resize=se]', { x: 200, y: 300 })
  assert.deepEqual(await page.all('[data-drag-preview]'), [])
  await assertCentredAt(page, '#c [data-resize=se]', { x: 200, y: 300 })
})

scenario('a widget with a drag handle moves only by it, and still resizes', async (page) => {
  const content = { a: '<p id="title" data-drag-handle>Title</p>' }
  await openGrid(page, widgets(START, { content }), { css: '#title { margin: 0 20px; height: 20px }' })
  await page.drag('#a', OVER_B)
  await assertLayout(page, START)
  await page.drag('#title', { x: 395, y: 110 })
  await assertLayout(page, A_MOVED)
  await page.drag('#a [data-resize=se]', { x: 382, y: 182 })
  await assertLayout(page, A_MOVED.replace('a 2 0 2', 'a 2 0 1'))
})

scenario(
  'focusable widgets are reached by Tab and the arrows, and keep the focus as they move',
  async (page) => {
    await openGrid(page, widgets(START).replaceAll('tabindex="0"', ''), { config: { focusable: true } })
    await page.keyboard.press('Tab')
    await waitForFocus(page, '#a')
    await page.keyboard.press('ArrowRight')
    await waitForFocus(page, '#b')
    for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key)
    await assertLayout(page, 'a 0 0 2 1, c 0 1 1 2, d 1 1 3 1, b 2 2 2 1')
    await waitForFocus(page, '#b')
  },
)

scenario('a drag goes on over a frame in a widget, and over one behind the grid', async (page) => {
  const frame = (style) =>
    `<iframe sandbox srcdoc="Frame" style="position: absolute; border: 0; ${style}"></iframe>`
  const html = widgets(START, { content: { d: frame('inset: 0; width: 100%; height: 100%') } })
  await openGrid(page, frame('left: 0; top: 0; width: 780px; height: 580px') + html)
  await dragOver(page, '#b', cell(2, 1))
  await page.mouse.move({ x: 395, y: 445 }, { steps: 2 })
  await assertCentredAt(page, '#b', { x: 395, y: 445 })
  await page.mouse.up()
  await assertLayout(page, 'a 0 0 2 1, c 0 1 1 2, d 1 1 3 1, b 2 2 2 1')
})

for (const [seed, config] of [
  [1, {}],
  [2, { compact: false }],
  [3, { controlled: true }],
]) {
  scenario(`random drags save what they show, with ${JSON.stringify(config)}`, async (page) => {
    const { below } = seeded(seed)
    const attributes = {
      a: 'data-max-h="2"',
      c: 'data-max-w="2" data-max-h="2"',
      d: 'data-max-h="2"',
      e: 'data-locked',
    }
    await openGrid(page, widgets(`${START}, e 3 2 1 1`, { attributes }), {
      config: { ...config, autoScroll: false, animation: 0 },
      css: '#root { scale: 0.5; transform-origin: 0 0 }',
    })
    await page.evaluate((isControlled) => {
      callbacks.onLayout = (layout) => {
        window.saved = layout
        for (const { id, x, y, w, h } of isControlled ? layout : [])
          probe.find(`#${id}`).style.gridArea = `${y + 1} / ${x + 1} / span ${h} / span ${w}`
      }
      window.saved = manager.getLayout()
    }, config.controlled ?? false)
    const seen = new Set()
    for (let drag = 0; drag < 12; drag++) {
      const id = 'abcd'[below(4)]
      const part = ['', '', '[data-resize=se]', '[data-resize=nw]'][below(4)]
      const point = () => ({ x: 80 + below(240), y: 80 + below(240) })
      await dragOver(page, `#${id} ${part}`, { x: 400, y: 90 }, point(), point())
      const shown = await drawnLayout(page, `:not(#${id})`)
      await page.mouse.up()
      const saved = asText(await page.evaluate(() => saved))
      assert.equal(saved, shown.replace('placeholder', id))
      await assertLayout(page, saved)
      seen.add(saved)
    }
    assert.ok(seen.size >= 5, `only ${seen.size} layouts were made`)
  })
}

scenario('a grid inside a drawing that is scaled moves its widget with the pointer', async (page) => {
  await openGrid(page)
  await page.evaluate(() => {
    const drawing = `<svg width="700" height="500" viewBox="-50 -20 1400 1000" style="scale: 1.5; transform-origin: 0 0">
      <foreignObject width="1400" height="1000"></foreignObject></svg>`
    document.body.insertAdjacentHTML('afterbegin', drawing)
    probe.find('foreignObject').append(root)
  })
  const from = await page.centre('#a')
  await page.drag(from, { x: from.x + 150, y: from.y })
  assert.equal(asText((await page.waitForCall('onLayout'))[1]), A_MOVED)
})

scenario('a container that only looks like an element is refused by name', async (page) => {
  await openGrid(page)
  const message = await page.evaluate(() => {
    try {
      new DraglineGrid.GridManager({ nodeType: 1 }, { itemKind: 'widget' })
    } catch (error) {
      return error.message
    }
  })
  assert.match(message, /^Dragline: .*container/)
})

for (const [what, part, expected] of [
  ['move', '#a', 'b 0 1 1 1, a 1 3 1 1'],
  ['resize', '#a [data-resize=se]', 'a 0 0 2 4, b 0 4 1 1'],
]) {
  scenario(`a grid in a bottom sheet stops growing under a ${what} that rests below it`, async (page) => {
    const css = '#root { position: fixed; bottom: 200px; margin: 0 }'
    await openGrid(page, widgets('a 0 0 1 1, b 0 1 1 1'), { config: { compact: false }, css })
    const from = await page.centre(part)
    await page.drag(from, { x: from.x + 100, y: from.y + 300 }, { steps: 6, release: false })
    await page.frames(10)
    await page.mouse.up()
    await assertLayout(page, expected)
  })
}
