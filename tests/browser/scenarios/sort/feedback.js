import assert from 'node:assert/strict'
import { keysOn, waitForFocus } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertNear,
  assertOrder,
  board,
  dragOver,
  drawnAt,
  INPUTS,
  item,
  items,
  list,
  openSortable,
  pointIn,
  slidesEnded,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const UNMOVED = { one: 'a b c d e', two: 'x y' }

/** Records each different place that `canDrop` is asked about, which is where the drag is aimed. */
const recordPlaces = (page) =>
  page.evaluate(() => {
    window.places = []
    callbacks.canDrop = ({ to }) => {
      const place = `${to.list.id} ${to.index}`
      if (places.at(-1) !== place) places.push(place)
      return true
    }
  })

for (const input of INPUTS.filter(({ showsNothing }) => !showsNothing)) {
  scenario(
    `a line marks the place and nothing slides, by ${input.name}`,
    { needs: input.needs },
    async (page) => {
      await openSortable(page, TWO_LISTS, {
        config: { feedback: 'line' },
        css: '#root { --dragline-accent: rgb(1, 2, 3) }',
      })
      const before = await drawnAt(page, '[id]')
      const drop = await input.carry(page, {
        from: '#a',
        to: await pointIn(page, '#c', { y: 0.8 }),
        keys: 'Down Down',
      })
      await slidesEnded(page)
      assert.deepEqual(await drawnAt(page, '[id]'), before)
      assert.deepEqual(await page.box('[data-drop-line]'), { x: 60, y: 229, width: 200, height: 2 })
      assert.deepEqual(await page.all('[data-drop-edge=after]'), ['#c'])
      assert.match(
        await page.evaluate(() => getComputedStyle(probe.find('[data-drop-line]')).boxShadow),
        /rgb\(1, 2, 3\)/,
      )
      await drop()
      await assertClean(page)
      await assertOrder(page, { ...UNMOVED, one: 'b c a d e' })
    },
  )
}

scenario(
  'among rows of 30, 200 and 30 px the index only follows the pointer',
  { timeout: 120_000 },
  async (page) => {
    await openSortable(page, board(list('one', items('a b c'))), {
      css: '#a, #c { height: 30px } #b { height: 200px }',
    })
    await recordPlaces(page)
    await page.mouse.press('#a')
    for (let y = 135; y < 365; y++) {
      await page.mouse.move({ x: 160, y })
      if (y > 215 && y < 245) await page.frames(1)
    }
    await page.frames()
    assert.deepEqual(await page.evaluate(() => places), ['one 1', 'one 2'])
  },
)

for (const [name, html, border] of [
  ['side by side', TWO_LISTS, { x: 270, y: 150 }],
  [
    'stacked',
    `<div id="root">${list('one', items('a b'))}${list('two', items('x y'))}</div>`,
    { x: 160, y: 190 },
  ],
  [
    'stacked, the upper one empty',
    `<div id="root">${list('two', '')}${list('one', items('b a'))}</div>`,
    { x: 160, y: 112 },
  ],
]) {
  scenario(`the place holds still on the border of two lists, ${name}`, async (page) => {
    await openSortable(page, html)
    await recordPlaces(page)
    await dragOver(page, '#a', border)
    await page.evaluate(async () => {
      places.splice(0, places.length - 1)
      for (let frame = 0; frame < 20; frame++) {
        manager.update({})
        await probe.frames(1)
      }
    })
    assert.ok((await page.evaluate(() => places)).length <= 1)
    assert.equal(await page.evaluate(() => manager.isDragging()), true)
  })
}

scenario('no node moves and no inline style is set while an item is dragged', async (page) => {
  await openSortable(page, TWO_LISTS)
  await page.evaluate(() =>
    new MutationObserver((records) =>
      records.forEach(({ target, type }) => void probe.record('mutation', target, type)),
    ).observe(root, { childList: true, subtree: true, attributeFilter: ['style', 'class'] }),
  )
  await dragOver(page, '#a', '#d')
  await page.mouse.move('#y')
  await slidesEnded(page)
  assert.deepEqual(await page.calls(), [])
})

scenario('Escape slides everything back', async (page) => {
  await openSortable(page, TWO_LISTS)
  const before = await drawnAt(page, '[id]')
  await dragOver(page, '#a', '#y')
  await page.keyboard.press('Escape')
  await assertClean(page)
  assert.deepEqual(await drawnAt(page, '[id]'), before)
  assert.deepEqual(await page.calls(), [['onDragEnd', null]])
})

scenario('a drop in the item’s own place does not call onReorder', async (page) => {
  await openSortable(page, TWO_LISTS)
  await dragOver(page, '#b', '#d')
  await page.mouse.move({ x: 150, y: 170 })
  await page.mouse.up()
  await assertClean(page)
  assert.deepEqual(await page.calls(), [['onDragEnd', null]])
})

scenario('the preview glides into the gap, and the item shows only when it is there', async (page) => {
  await openSortable(page, TWO_LISTS, { config: { animation: 50_000 } })
  await dragOver(page, '#a', { x: 200, y: 222 })
  await page.mouse.up()
  assert.equal(await page.evaluate(() => getComputedStyle(probe.find('#one > #a')).opacity), '0')
  await page.evaluate(() => document.getAnimations().forEach((animation) => void animation.finish()))
  assertNear(await page.box('[data-drag-preview]'), { x: 60, y: 190 })
})

scenario('neighbours that are still sliding at the drop do not jump', async (page) => {
  await openSortable(page, TWO_LISTS, { config: { animation: 50_000 } })
  await dragOver(page, '#a', '#c')
  const before = await page.box('#b')
  await page.mouse.up()
  await assertOrder(page, { ...UNMOVED, one: 'b c a d e' })
  assert.ok(before.y > 145 && (await page.box('#b')).y > 140)
})

scenario('a gap that is measured in mid-slide ends on whole pixels', { everywhere: true }, async (page) => {
  // What a browser rounds away depends on how far the slide has got.
  for (const time of [1234, 5678, 9123]) {
    await openSortable(page, TWO_LISTS, { config: { controlled: true, animation: 50_000 } })
    await page.evaluate(() => {
      callbacks.onReorder = () => new Promise(() => {})
    })
    await dragOver(page, '#a', await pointIn(page, '#c', { y: 0.8 }))
    await page.evaluate((time) => {
      for (const animation of document.getAnimations()) {
        animation.pause()
        animation.currentTime = time
      }
    }, time)
    await page.mouse.up()
    const tops = await page.evaluate(() => {
      for (const animation of document.getAnimations()) animation.finish()
      return [...one.children].map((row) => row.getBoundingClientRect().top)
    })
    assert.deepEqual(tops, [190, 110, 150, 230, 270], `${time} ms into the slide`)
  }
})

scenario('nothing slides under prefers-reduced-motion', { needs: ['cdp'] }, async (page) => {
  await openSortable(page, TWO_LISTS, { config: { animation: 50_000 } })
  await (await page.cdp()).send('Emulation.setEmulatedMedia', {
    features: [{ name: 'prefers-reduced-motion', value: 'reduce' }],
  })
  await dragOver(page, '#a', '#c')
  assert.equal((await page.box('#b')).y, 110)
  await page.mouse.up()
  await assertClean(page)
})

scenario("a host's small preview of a tall item follows the keys just under the line", async (page) => {
  await openSortable(page, TWO_LISTS, { css: '#root #a { height: 200px }', config: { feedback: 'line' } })
  await page.evaluate(() => {
    const render = () => Object.assign(document.createElement('div'), { textContent: 'Chip' })
    manager.update({ preview: { render } })
  })
  await keysOn(page, '#a', 'Space', 'ArrowDown')
  const [line, chip] = [await page.box('[data-drop-line]'), await page.box('[data-drag-preview]')]
  const below = chip.y - (line.y + line.height)
  assert.ok(below >= 0 && below <= 8, `the preview is ${below} px below the line`)
})

scenario('with no preview the item itself slides into the gap', async (page) => {
  await openSortable(page, TWO_LISTS, { config: { preview: false } })
  await dragOver(page, '#a', '#y')
  await slidesEnded(page)
  assertNear(await page.box('#a'), { x: 280, y: 150 })
})

scenario('a moved item keeps its focus, and its frame where the browser has moveBefore', async (page) => {
  const framed = item('a').replace('a</div>', 'a<iframe srcdoc="" height="10" width="10"></iframe></div>')
  await openSortable(page, board(list('one', framed + items('b')), list('two', items('x'))))
  await page.evaluate(() => Object.assign(probe.find('iframe').contentWindow, { kept: true }).kept)
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
  await assertClean(page)
  await waitForFocus(page, '#two > #a')
  const [kept, canKeep] = await page.evaluate(() => [
    probe.find('iframe').contentWindow.kept === true,
    'moveBefore' in root,
  ])
  assert.equal(kept, canKeep)
})

scenario('the arrow keys scroll the gap into view', async (page) => {
  const ids = Array.from({ length: 30 }, (_, n) => `r${n}`).join(' ')
  await openSortable(page, board(list('one', items(ids), 'style="height: 200px; overflow: auto"')))
  await keysOn(page, '#r0', 'Space')
  await page.keyboard.press('ArrowDown', { times: 20 })
  await slidesEnded(page)
  const shown = await page.box('[data-drag-preview]')
  assert.ok(shown.y >= 110 && shown.y <= 270, `the preview is at ${shown.y}`)
  await page.keyboard.press('Space')
  await assertClean(page)
  assert.match((await page.evaluate(() => readOrder())).one, /r20 r0 r21/)
  assertNear(await page.box('#r0'), shown)
})

scenario('autoscroll reaches the end of a full list that the item joins', async (page) => {
  const ids = Array.from({ length: 20 }, (_, n) => `r${n}`).join(' ')
  await openSortable(
    page,
    board(list('one', items('a')), list('two', items(ids), 'style="height: 200px; overflow: auto"')),
  )
  await dragOver(page, '#a', { x: 380, y: 305 })
  await page.waitFor(() => two.scrollTop === 640)
  await page.mouse.up()
  await assertClean(page)
  assertNear(await page.box('#a'), { x: 280, y: 270 })
})
