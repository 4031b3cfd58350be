// The browser is the judge: on any surface, what is grabbed stays under the pointer, and the far side of a resize stays still.

import assert from 'node:assert/strict'
import { anySurface } from '../../../support/layouts/surfaces.js'
import { scenario } from '../../../support/scenario.js'

const FIRST = Number(process.env.SURFACE_SEED ?? 1)
const COUNT = Number(process.env.SURFACES ?? process.env.LAYOUTS ?? (process.env.SURFACE_SEED ? 1 : 60))
const OPPOSITE = { n: 's', s: 'n', e: 'w', w: 'e' }

/** Runs in the page. Shows a surface, and makes a manager. Returns the markup from before that. */
function stage({ html, scroll, isControlled }) {
  window.manager?.destroy()
  document.body.innerHTML = html
  Object.assign(window, { saved: null, root: probe.find('#root'), note: probe.find('#note') })
  root.scrollTop = scroll
  const markup = document.body.innerHTML
  function onPlace([box]) {
    window.saved = box
    if (isControlled)
      note.style.cssText = `left: ${box.x}px; top: ${box.y}px; width: ${box.w}px; height: ${box.h}px`
  }
  const config = {
    itemKind: 'note',
    controlled: isControlled,
    autoScroll: false,
    dragThreshold: 2,
    clickThreshold: 2,
  }
  window.manager = new Dragline.CanvasManager(root, config, { onPlace })
  return markup
}

/** Runs in the page. WebKit divides rectangles by the zoom. */
function centres(selectors) {
  let zoom = 1
  for (let outer = note; outer && !('currentCSSZoom' in note); outer = outer.parentElement)
    zoom *= getComputedStyle(outer).zoom
  return selectors.map((selector) => {
    const element = probe.find(selector)
    const box = element.getBoundingClientRect()
    const [x, y] = [(box.x + box.width / 2) * zoom, (box.y + box.height / 2) * zoom]
    return { x, y, isInReach: document.elementFromPoint(Math.round(x), Math.round(y)) === element }
  })
}

/** Runs in the page. WebKit divides an offset by the innermost zoom alone. */
function savedAndLaidOut() {
  const zooms = []
  for (let outer = note; outer && !('currentCSSZoom' in note); outer = outer.parentElement)
    zooms.push(Number(getComputedStyle(outer).zoom))
  const outerZooms = zooms.filter((zoom) => zoom !== 1).slice(1)
  const unzoomed = (offset) => outerZooms.reduce((length, zoom) => length / zoom, offset)
  // In Firefox, an offset includes a scrollbar on the left, and `left` does not.
  const origin = root.appendChild(document.createElement('u'))
  origin.style.cssText = `position: absolute; left: 0; zoom: ${getComputedStyle(note).zoom}`
  const [x, y] = [note.offsetLeft - origin.offsetLeft, note.offsetTop].map(unzoomed)
  origin.remove()
  return [saved, { x, y, w: note.offsetWidth, h: note.offsetHeight }]
}

/** Drags the first of the `parts` by so much, and checks how far each has gone: before the drop, and after it. */
async function assertCarried(page, parts, choose, slack) {
  const read = () => page.evaluate(centres, parts)
  const [part] = await read()
  if (!part.isInReach) return false
  await page.mouse.move({ x: Math.round(part.x), y: Math.round(part.y) })
  const before = await read()
  const [from, by] = [before[0], choose(before)].map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }))
  const to = { x: from.x + by.x, y: from.y + by.y }
  if (Math.min(to.x, to.y, 800 - to.x, 600 - to.y) < 2 || Math.hypot(by.x, by.y) < 4) return false
  await page.drag(from, to, { steps: 2, release: false })
  for (const moment of ['during the drag', 'after the drop']) {
    const now = await read()
    for (const [nth, { x, y }] of [by, { x: 0, y: 0 }].slice(0, parts.length).entries()) {
      const error = Math.hypot(now[nth].x - before[nth].x - x, now[nth].y - before[nth].y - y)
      assert.ok(error <= slack, `${parts[nth]} is ${error.toFixed(2)} px off ${moment}`)
    }
    if (moment === 'during the drag') await page.mouse.up()
  }
  const [saved, laidOut] = await page.evaluate(savedAndLaidOut)
  for (const [name, value] of Object.entries(laidOut))
    assert.ok(Math.abs(saved[name] - value) <= 1.2, `${name} is ${value}, and not ${saved[name]}`)
  return true
}

async function play(page, surface, counts) {
  const markup = await page.evaluate(stage, surface)
  const [grab] = await page.evaluate(centres, ['#grab'])
  if (grab.isInReach) await page.mouse.click({ x: Math.round(grab.x), y: Math.round(grab.y) })
  assert.equal(await page.evaluate(() => document.body.innerHTML), markup, 'a click has changed the page')
  // A pointer goes by whole pixels, and an effect scales the note by a hundredth.
  const slack = surface.hasEffect ? 2 : 1
  counts.moves += await assertCarried(page, ['#grab'], () => surface.move, slack)
  const sides = [surface.side, surface.side.replace(/./g, (side) => OPPOSITE[side])]
  const outwards = ([near, far]) => ({
    x: (near.x - far.x) * surface.growth,
    y: (near.y - far.y) * surface.growth,
  })
  counts.resizes += await assertCarried(
    page,
    sides.map((side) => `[data-resize=${side}]`),
    outwards,
    slack,
  )
  const [angle, inline] = await page.evaluate(() => [saved?.angle, note.style.rotate])
  assert.deepEqual([angle ?? surface.angle, inline], [surface.angle, ''], 'the angle has changed')
}

scenario(
  `notes on surfaces ${FIRST} to ${FIRST + COUNT - 1} keep to the pointer`,
  { timeout: 60_000 + COUNT * 3000 },
  async (page, t) => {
    await page.open('<script src="/dragline/dragline-all.global.js"></script>')
    const [broken, counts] = [[], { moves: 0, resizes: 0 }]
    for (let seed = FIRST; seed < FIRST + COUNT; seed++) {
      const surface = anySurface(seed)
      await play(page, surface, counts).catch(async (error) => {
        broken.push(`${surface.name}: ${error.message}`)
        await page.resetInput()
      })
    }
    t.diagnostic(JSON.stringify(counts))
    assert.equal(broken.join('\n'), '')
    if (COUNT >= 25) assert.ok(Math.min(counts.moves, counts.resizes) > COUNT * 0.6, JSON.stringify(counts))
  },
)
