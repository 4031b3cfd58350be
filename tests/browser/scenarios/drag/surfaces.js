// Free drags on surfaces that scroll, zoom and turn.

import assert from 'node:assert/strict'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { assertNear, dragOver } from '../../../support/fixtures/sortable.js'
import { seeded } from '../../../support/fuzz/random.js'
import { scenario } from '../../../support/scenario.js'

const NOTE =
  '<div id="note" data-kind="note" tabindex="0" style="position: absolute; left: 103px; top: 107px; width: 40px; height: 40px; background: gold"></div>'
const SHAPE = '<rect id="note" data-kind="note" x="103" y="107" width="40" height="40" />'
const wall = (style = '', content = NOTE) =>
  `<div id="wall" style="position: relative; width: 400px; height: 300px; ${style}">${content}</div>`
const SCROLLER = wall('overflow: auto', `<div style="height: 2000px"></div>${NOTE}`)

/** Runs in the page: the manual's recipe. */
function manage(config) {
  window.manager?.destroy()
  const place = (note, { x, y }) => {
    window.at = { x, y }
    if (note instanceof SVGElement) for (const name of 'xy') note.setAttribute(name, at[name])
    else Object.assign(note.style, { left: `${x}px`, top: `${y}px` })
  }
  const bounds = config.bounds && probe.find(config.bounds)
  window.manager = new Dragline.DragDropManager(
    'body',
    { draggableKind: 'note', autoScroll: false, dragThreshold: 0, ...config, bounds },
    {
      getItemPosition: () => ({ x: 103, y: 107 }),
      onDragMove() {
        const { element, item, offset } = manager.getDrag()
        place(element, { x: item.x + offset.x, y: item.y + offset.y })
      },
    },
  )
}

async function openWall(page, html, config = {}) {
  await page.open(html)
  await page.evaluate(manage, config)
}

async function assertAt(page, x, y) {
  await page.frames()
  assert.deepEqual(await page.evaluate(() => at), { x, y })
}

/** Scrollers and transforms around a note, which may be an SVG shape. Each turns and scales about the note. */
function anyNesting(random) {
  const between = (low, high) => Math.round((low + random() * (high - low)) * 100) / 100
  const any = (...choices) => choices[Math.floor(random() * choices.length)]
  let html = any(
    NOTE,
    NOTE,
    `<svg width="900" height="900" viewBox="0 0 ${between(700, 1200)} 900" preserveAspectRatio="none"><g transform="rotate(${between(-90, 90)} 123 127)">${SHAPE}</g></svg>`,
  )
  for (let depth = any(1, 2, 3, 4); depth > 0; depth--) {
    const style = any(
      `transform: rotate(${between(-180, 180)}deg) scale(${between(0.7, 1.4)})`,
      `rotate: ${between(-180, 180)}deg`,
      `scale: ${between(0.7, 1.4)} ${between(0.7, 1.4)}`,
      `transform: skewX(${between(-20, 20)}deg)`,
      'overflow: auto; border: 3px solid',
    )
    html = `<div class="level" style="position: relative; width: 600px; height: 500px; transform-origin: 123px 127px; ${style}">${html}<div style="height: 900px"></div></div>`
  }
  return `<div style="margin: 120px 200px">${html}</div>`
}

scenario(
  'the grabbed point stays under the pointer, in 30 nestings of scrollers and transforms',
  { everywhere: true, timeout: 120_000 },
  async (page) => {
    await page.open('')
    for (let seed = 1; seed <= 30; seed++) {
      const { below } = seeded(seed)
      const random = () => below(1000) / 1000
      await page.evaluate((html) => {
        document.body.innerHTML = html
        scrollTo(0, 0)
      }, anyNesting(random))
      await page.evaluate(manage, {})
      const from = await page.centre('#note')
      const to = { x: Math.round(from.x + random() * 160 - 80), y: Math.round(from.y + random() * 160 - 80) }
      await dragOver(page, from, to)
      await page.frames()
      assertNear(await page.centre('#note'), to, `with seed ${seed}, the note`)
      await page.evaluate(() => {
        for (const each of [document.documentElement, ...document.querySelectorAll('.level')])
          each.scrollTop += 15
        probe.find('.level').style.scale = '1.2'
      })
      await page.frames(2)
      assertNear(await page.centre('#note'), to, `with seed ${seed} and a resting pointer, the note`)
      await page.mouse.up()
    }
  },
)

scenario(
  'snap keeps the corner on the lines that are drawn, at any scale, by pointer and by key',
  async (page) => {
    await openWall(page, wall('scale: 0.5'), { snap: { x: 50, y: 20 } })
    const from = await page.centre('#note')
    await page.drag(from, { x: from.x + 30, y: from.y + 30 })
    await assertAt(page, 150, 160)
    await openWall(page, wall('scale: 0.5'), { snap: 50 })
    await keysOn(page, '#note', 'Space', 'ArrowRight', 'ArrowRight')
    await assertAt(page, 200, 100)
    await assert.rejects(
      page.evaluate(() => manager.update({ grid: 10 })),
      /snap and grid cannot be used together/,
    )
  },
)

for (const [name, style] of [
  ['scaled', 'scale: 0.5'],
  ['turned', 'scale: 0.5; rotate: 20deg'],
]) {
  scenario(`bounds hold on a ${name} surface`, async (page) => {
    await openWall(page, wall(style), { bounds: '#wall' })
    await dragOver(page, '#note', { x: 500, y: 590 })
    await assertAt(page, 360, 260)
  })
}

scenario(
  'a keyboard drag keeps the item in view, and presses against a bound are not stored up',
  async (page) => {
    await openWall(page, wall('overflow: auto', `<div id="sheet" style="height: 600px"></div>${NOTE}`), {
      keyboardStep: 100,
      bounds: '#sheet',
    })
    await keysOn(page, '#note', 'Space')
    for (let press = 0; press < 8; press++) {
      await page.keyboard.press('ArrowDown')
      await page.frames()
      assert.ok((await page.box('#note')).y <= 260)
    }
    await assertAt(page, 103, 560)
    await page.keyboard.press('ArrowUp')
    await assertAt(page, 103, 460)
  },
)

scenario('autoscroll carries the item along its surface', async (page) => {
  await openWall(page, SCROLLER, { autoScroll: true, scrollSpeed: 40 })
  await dragOver(page, '#note', { x: 123, y: 275 })
  await page.waitFor(() => window.at?.y > 900)
  await page.mouse.up()
  assertNear(await page.centre('#note'), { x: 123, y: 275 })
})

scenario("a keyboard drag reaches its bounds while the host moves the item's parent", async (page) => {
  await page.open(`<aside id="panel" style="position: fixed; right: 0; width: 300px; height: 100px">
    <div id="edge" data-kind="edge" tabindex="0" style="width: 20px; height: 100px"></div></aside>`)
  await page.evaluate(() => {
    const config = {
      draggableKind: 'edge',
      keyboardStep: 20,
      bounds: { left: 0, right: 600, top: 0, bottom: 200 },
    }
    window.manager = new Dragline.DragDropManager('#panel', config, {
      getItemPosition: () => 300,
      onDragMove: () =>
        probe.find('#panel').style.setProperty('width', `${300 - manager.getDrag().delta.x}px`),
    })
  })
  await keysOn(page, '#edge', 'Space')
  await page.keyboard.press('ArrowRight', { times: 6 })
  assert.equal((await page.box('#edge')).x, 580)
})

scenario('bounds are inside their borders', async (page) => {
  await openWall(page, wall('border: 20px solid'), { bounds: '#wall' })
  await dragOver(page, '#note', { x: 2, y: 2 })
  await assertAt(page, 0, 0)
})

scenario('a board that scrolls does not grow under a note that rests in its far corner', async (page) => {
  await openWall(page, wall('border: 1px solid; overflow: auto'), { bounds: '#wall', autoScroll: true })
  await dragOver(page, '#note', { x: 399, y: 299 })
  await page.frames(20)
  assert.deepEqual(await page.evaluate(() => [wall.scrollWidth, wall.scrollHeight]), [400, 300])
})

scenario('the page scrolls no further than a bounded note can go', async (page) => {
  const html = `${wall('height: 700px')}<div style="height: 3000px"></div>`
  await openWall(page, html, { bounds: '#wall', autoScroll: true })
  await dragOver(page, '#note', { x: 123, y: 595 })
  await page.waitFor(() => at.y === 660)
  await page.frames(30)
  const { y } = await page.box('#note')
  assert.ok(y > 400 && y <= 560, `the note is at ${y}`)
})

scenario('the page does not scroll behind a fixed panel', async (page) => {
  await openWall(page, `${NOTE.replace('absolute', 'fixed')}<div style="height: 3000px"></div>`, {
    autoScroll: true,
  })
  await dragOver(page, '#note', { x: 123, y: 595 })
  await page.frames(20)
  assert.deepEqual(await page.evaluate(() => [scrollY, at.y]), [0, 575])
})

scenario('bounds that are rendered anew still hold', async (page) => {
  const fence =
    '<div id="fence" style="position: absolute; left: 50px; top: 50px; width: 200px; height: 200px"></div>'
  await openWall(page, wall('', fence + NOTE), { bounds: '#fence' })
  await dragOver(page, '#note', { x: 150, y: 150 })
  await page.evaluate(() => probe.find('#fence').replaceWith(probe.find('#fence').cloneNode()))
  await page.mouse.move({ x: 380, y: 160 })
  await assertAt(page, 210, 140)
})

const pane = (style) =>
  `<div><template shadowrootmode="open"><div style="position: relative; width: 400px; height: 300px; transform-origin: 0 0; ${style}"><slot></slot><div style="height: 900px"></div></div></template>${NOTE}</div>`

const UNUSUAL = [
  ['in the slot of a scaled pane', pane('scale: 2')],
  [
    'in the slot of a pane that scrolls',
    pane('overflow: auto'),
    () => note.assignedSlot.parentNode.scrollBy(0, 50),
  ],
  ['under a zoom on the body', `<style>body { zoom: 1.5 }</style>${wall()}`],
  ['with a zoom of its own', wall('', NOTE.replace('gold', 'gold; zoom: 1.5'))],
  [
    'in a modal dialog inside a scaled canvas',
    `<div style="scale: 0.5; rotate: 30deg"><dialog>${wall()}</dialog></div><script>document.querySelector('dialog').showModal()</script>`,
  ],
]
for (const [name, html, meanwhile] of UNUSUAL) {
  scenario(`a note ${name} stays under the pointer`, { needs: ['viewport'] }, async (page) => {
    await openWall(page, html)
    const from = await page.centre('#note')
    await dragOver(page, from, { x: from.x + 60, y: from.y + 30 })
    if (meanwhile) await page.evaluate(meanwhile)
    await page.frames(3)
    const { x, y } = await page.centre('#note')
    assert.ok(Math.hypot(x - from.x - 60, y - from.y - 30) < 1, `it has gone ${x - from.x}, ${y - from.y}`)
  })
}
