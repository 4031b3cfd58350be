import assert from 'node:assert/strict'
import { assertAtMost, countCalls } from '../../../support/fixtures/calls.js'
import {
  A,
  assertDrawn,
  assertSettled,
  dragBy,
  notes,
  openCanvas,
  placed,
  plus,
  START,
} from '../../../support/fixtures/canvas.js'
import { focus, keysOn, spoken } from '../../../support/fixtures/inputs.js'
import { INPUTS } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const B = 'b 300 200 100 60'
const HOLD = { release: false }

for (const input of INPUTS) {
  scenario(`an item moves by ${input.name}`, { needs: input.needs, everywhere: true }, async (page) => {
    await openCanvas(page, notes(START), { config: { keyboardStep: 60 } })
    const drop = await input.carry(page, {
      from: A,
      focus: '#a',
      to: plus(A, 120, 60),
      keys: 'Right Down Right',
    })
    if (!input.showsNothing) await assertDrawn(page, `a 170 110 100 60, ${B}`)
    await drop()
    await assertSettled(page, `a 170 110 100 60, ${B}`)
    const [from, to] = [
      { x: 50, y: 50 },
      { x: 170, y: 110 },
    ].map((corner) => ({ id: 'a', ...corner, w: 100, h: 60, angle: 0 }))
    assert.deepEqual(await page.calls('onPlace'), [
      ['onPlace', [to], { type: 'move', element: '#a', id: 'a', from, to }],
    ])
  })
}

scenario('only what has changed is written, and nothing during the drag', async (page) => {
  await openCanvas(page, '<div id="a" data-kind="note">A</div>', {
    css: '#a { right: 10%; top: 50px; padding: 20px; transition: all 50s }',
  })
  const [before, style] = [await page.box('#a'), () => page.evaluate(() => a.getAttribute('style'))]
  await dragBy(page, '#a', 0, 70, HOLD)
  assert.equal(await style(), null)
  await page.mouse.up()
  assert.equal(await style(), 'top: 120px;')
  await dragBy(page, '#a', -200, 0)
  const after = await page.box('#a')
  assert.deepEqual(
    [after.x - before.x, after.y - before.y, after.width - before.width].map((n) => Math.round(n) + 0),
    [-200, 70, 0],
  )
})

scenario('Escape slides the item back, and a drop where it was tells nobody', async (page) => {
  await openCanvas(page)
  await dragBy(page, '#a', 80, 80, HOLD)
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await assertSettled(page, START)
  await dragBy(page, '#a', 80, 80, HOLD)
  await page.mouse.move(A)
  await page.mouse.up()
  await assertSettled(page, START)
  assert.deepEqual(await placed(page), [])
})

scenario('snap takes the corner to a line, and is the step of the arrows', async (page) => {
  await openCanvas(page, notes('a 53 57 100 60'), { config: { snap: { x: 50, y: 20 } } })
  await keysOn(page, '#a', 'Space', 'ArrowDown', 'ArrowDown')
  await assertDrawn(page, 'a 53 80 100 60')
  assert.deepEqual(await spoken(page), ['a, 100 wide, 60 high, at 53 across and 80 down'])
  await page.keyboard.press('Space')
  await dragBy(page, '#a', 70, 33)
  await assertSettled(page, 'a 100 120 100 60')
})

scenario('bounds hold the item inside their borders, and a blocked arrow says so', async (page) => {
  await openCanvas(page, notes(START), { config: { bounds: '#root' }, css: '#root { border: 20px solid }' })
  await dragBy(page, '#a', -190, -190)
  await keysOn(page, '#a', 'Space', 'ArrowLeft')
  assert.deepEqual(await spoken(page), ['No place that way takes a.'])
  await page.keyboard.press('Escape')
  await dragBy(page, '#b', 300, 220)
  assert.deepEqual(await placed(page), ['move a 0 0 100 60', 'move b 500 340 100 60'])
})

scenario('a board that scrolls goes to its end, and does not grow', async (page) => {
  const css =
    '#root { overflow: auto; border: 1px solid } #ground { width: 800px; height: 600px } [data-resize] { display: none }'
  await openCanvas(page, `<div id="ground"></div>${notes(START)}`, {
    config: { bounds: '#root', autoScroll: true },
    css,
  })
  await page.drag(A, { x: 695, y: 495 }, HOLD)
  await page.waitFor(() => manager.getDrag().to.x === 700 && manager.getDrag().to.y === 540)
  await page.frames(10)
  await page.mouse.up()
  assert.deepEqual(await page.evaluate(() => [root.scrollWidth, root.scrollHeight, scrollY]), [800, 600, 0])
})

scenario('the item stays under a resting pointer while the surface is panned and zoomed', async (page) => {
  await openCanvas(page)
  await page.drag(A, plus(A, 100, 100), HOLD)
  await page.evaluate(() =>
    Object.assign(root.style, { transform: 'translate(-40px, 30px) scale(0.5) rotate(20deg)' }),
  )
  await page.frames(3)
  for (const end of [() => {}, () => page.mouse.up()]) {
    await end()
    const { x, y } = await page.centre('#a')
    assert.ok(Math.hypot(x - 300, y - 280) < 1, `${x}, ${y}`)
  }
})

scenario('a selection moves together, and all of it stays in bounds', async (page) => {
  const selected = { a: 'data-selected', b: 'data-selected', c: 'data-selected data-locked' }
  await openCanvas(page, notes(`${START}, c 50 300 50 50, d 500 20 50 50`, selected), {
    config: { bounds: '#root' },
  })
  await dragBy(page, '#a', 300, 20, HOLD)
  assert.deepEqual(await page.all('[data-dragging]'), ['#a', '#b'])
  assert.equal(await page.evaluate(() => manager.getDrag().boxes.length), 2)
  await page.mouse.up()
  await assertSettled(page, 'a 250 70 100 60, b 500 220 100 60, c 50 300 50 50, d 500 20 50 50')
  await dragBy(page, '#c', 50, 0)
  await dragBy(page, '#d', 0, 50)
  assert.deepEqual(await placed(page), ['move a 250 70 100 60, b 500 220 100 60', 'move d 500 70 50 50'])
})

scenario('guides draw an edge or a centre to another item, and show the line', async (page) => {
  await openCanvas(page, notes('a 50 50 80 60, b 300 200 100 60'), { config: { guides: true } })
  await dragBy(page, '#a', 253, 20, HOLD)
  await assertDrawn(page, `a 300 70 80 60, ${B}`)
  const { x, y, width, height } = await page.box('[data-guide]')
  assert.deepEqual([x, y, width, height], [399.5, 170, 1, 190])
  await page.screenshot('canvas-guides')
  await page.mouse.moveBy({ x: 5, y: 0 })
  await assertDrawn(page, `a 310 70 80 60, ${B}`)
  await page.mouse.moveBy({ x: 30, y: 0 })
  await assertDrawn(page, '', '[data-guide]')
  await page.mouse.up()
  await dragBy(page, '#a [data-resize=s]', 0, 67)
  await assertSettled(page, `a 338 70 80 130, ${B}`)
})

scenario('a place that canDrop refuses leaves the item at the last that it allowed', async (page) => {
  await openCanvas(page)
  await page.evaluate(() =>
    Object.assign(callbacks, { canDrop: ([box], { to }) => box.x === to.x && box.x <= 100 }),
  )
  await dragBy(page, '#a', 40, 0, HOLD)
  await page.mouse.moveBy({ x: 100, y: 0 })
  await assertDrawn(page, `a 90 50 100 60, ${B}`)
  assert.deepEqual(await page.all('[data-refused]'), ['#root'])
  await page.mouse.up()
  await assertSettled(page, `a 90 50 100 60, ${B}`)
})

scenario('a host that renders the boxes as they are dragged does not move the item twice', async (page) => {
  await openCanvas(page)
  await page.evaluate(() =>
    manager.subscribe((drag) => drag && Object.assign(a.style, { left: `${drag.to.x}px` })),
  )
  await dragBy(page, '#a', 90, 30, { steps: 3, release: false })
  await assertDrawn(page, `a 140 80 100 60, ${B}`)
  await page.mouse.up()
  await assertSettled(page, `a 140 80 100 60, ${B}`)
})

scenario(
  'the drag goes on with an item that is rendered anew, and ends with one that is removed',
  async (page) => {
    await openCanvas(page)
    const before = await page.evaluate(() => root.innerHTML)
    await dragBy(page, '#a', 90, 30, HOLD)
    await page.evaluate((markup) => Object.assign(root, { innerHTML: markup }), before)
    await assertDrawn(page, `a 140 80 100 60, ${B}`)
    await page.mouse.up()
    await dragBy(page, '#b', 30, 30, HOLD)
    await page.evaluate(() => b.remove())
    await page.mouse.up()
    await assertSettled(page, 'a 140 80 100 60')
    assert.deepEqual(await placed(page), ['move a 140 80 100 60'])
  },
)

const withMarquee = (page) =>
  page.evaluate(() => Object.assign(callbacks, { onMarquee: probe.spy('onMarquee') }))

for (const input of INPUTS.filter(({ name }) => name !== 'keyboard')) {
  scenario(
    `a marquee is drawn by ${input.name}, in any direction, out to the lines of snap`,
    { needs: input.needs },
    async (page) => {
      await openCanvas(page, notes(`${START}, c 160 120 100 20 45`), { config: { snap: 20 } })
      await withMarquee(page)
      const drop = await input.carry(page, { from: { x: 425, y: 385 }, to: { x: 325, y: 205 } })
      if (!input.showsNothing) {
        await assertDrawn(page, '_ 220 100 120 200', '[data-marquee]')
        assert.deepEqual(await page.all('[data-hovered]'), ['#b', '#c'])
        assert.equal(await page.evaluate(() => manager.getDrag().type), 'marquee')
      }
      await drop()
      await assertSettled(page, `${START}, c 160 120 100 20 45`)
      assert.deepEqual(await page.calls(), [
        ['onMarquee', ['#b', '#c'], { id: null, x: 220, y: 100, w: 120, h: 200, angle: 0 }],
      ])
    },
  )
}

scenario('keys draw a marquee from the focused canvas', async (page) => {
  await openCanvas(page, notes(START), { config: { snap: 50 } })
  await withMarquee(page)
  await focus(page, '#root')
  for (const key of ['Space', 'ArrowLeft', 'Shift+ArrowRight', 'Shift+ArrowDown'])
    await page.keyboard.press(key)
  assert.deepEqual(await spoken(page), [
    'rectangle, 100 wide, 100 high, at 250 across and 200 down, over 1 item',
  ])
  await page.keyboard.press('Space')
  assert.deepEqual(await page.calls(), [
    ['onMarquee', ['#b'], { id: null, x: 250, y: 200, w: 100, h: 100, angle: 0 }],
  ])
  assert.equal(await page.evaluate(() => document.activeElement), '#root')
})

scenario("without onMarquee, a drag on no item is the page's", async (page) => {
  await openCanvas(page)
  await page.drag({ x: 600, y: 450 }, { x: 300, y: 200 }, HOLD)
  assert.equal(await page.evaluate(() => manager.getDrag()), null)
})

scenario('with guides, a move measures no more among 400 items than among 20', async (page) => {
  const counts = []
  for (const count of [20, 400]) {
    await openCanvas(
      page,
      notes(Array.from({ length: count }, (_, nth) => `n${nth} ${nth * 130} 50 100 60`).join(', ')),
      { config: { guides: true } },
    )
    await dragBy(page, '#n0', 0, 100, HOLD)
    const takeCounts = await countCalls(page)
    await page.mouse.move(plus(A, 130, 0), { steps: 3 })
    await page.frames()
    counts.push(await takeCounts())
    await page.mouse.up()
  }
  assertAtMost(counts[1], { boxes: 300, styles: counts[0].styles + 100 })
})

for (const place of ['right: 200px; width: 100px', 'left: 200px; right: 200px']) {
  scenario(
    `from right to left, a note with ${place} lands where it was shown`,
    { everywhere: true },
    async (page) => {
      await openCanvas(page, '<div id="a" data-kind="note">A</div>', {
        css: `body { direction: rtl } #a { ${place}; top: 50px; height: 60px }`,
      })
      const before = await page.box('#a')
      await dragBy(page, '#a', -40, 30)
      const after = await page.box('#a')
      assert.deepEqual([after.x - before.x, after.y - before.y, after.width], [-40, 30, before.width])
    },
  )
}
