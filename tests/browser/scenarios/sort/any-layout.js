// The browser is the judge: whatever the layout, the drop leaves everything where the gap had put it.

import assert from 'node:assert/strict'
import { anyLayout } from '../../../support/layouts/generate.js'
import { scenario } from '../../../support/scenario.js'

const FIRST = Number(process.env.LAYOUT_SEED ?? 1)
const COUNT = Number(process.env.LAYOUTS ?? (process.env.LAYOUT_SEED ? 1 : 100))
const BATCH = 100

/** Runs in the page. Shows a layout, and picks the items from among those that can be pointed at. */
function stage({ html, from, to, others }) {
  window.manager?.destroy()
  document.body.innerHTML = html
  window.move = null
  const config = { itemKind: 'item', listKind: 'list', animation: 0, autoScroll: false, dragThreshold: 3 }
  window.manager = new Dragline.SortableManager('#root', config, { onReorder: (made) => (move = made) })

  const pointOn = (item) => {
    const { x, y, width, height } = (
      item.getClientRects().length ? item : item.lastChild
    ).getBoundingClientRect()
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) }
  }
  const isInReach = (item) => item.contains(document.elementFromPoint(pointOn(item).x, pointOn(item).y))
  const itemsOf = (list) => [...list.querySelectorAll('[data-kind=item]')]
  const [source, target = source] = document.querySelectorAll('[data-kind=list]')
  const pick = (items, choice) => items[choice % items.length]
  const lead = pick(itemsOf(source).filter(isInReach), from)
  const selected = others.map((choice) => pick(itemsOf(root), choice))
  const over = pick(
    itemsOf(target).filter((item) => isInReach(item) && item !== lead && !selected.includes(item)),
    to,
  )
  const aim = pointOn(over ?? target)
  if (!lead || aim.y >= innerHeight || aim.x >= innerWidth || aim.x < 0) return null
  for (const item of selected.length ? [lead, ...selected] : []) item.dataset.selected = ''

  window.positions = () =>
    Object.fromEntries(
      [...document.querySelectorAll('body [id]')]
        .filter((each) => each.getClientRects().length && !each.closest('[data-drag-preview]'))
        .map((each) => [each.id, { x: each.getBoundingClientRect().x, y: each.getBoundingClientRect().y }]),
    )
  return { from: pointOn(lead), to: aim, expected: over ? [target.id, itemsOf(target).indexOf(over)] : null }
}

/** Runs in the page. Where everything but the dragged items is drawn. */
function look() {
  const shown = positions()
  for (const item of document.querySelectorAll('[data-dragging]')) {
    for (const id of Object.keys(shown)) if (id === item.id || id.startsWith(`${item.id}-`)) delete shown[id]
  }
  return { shown, hasLine: Boolean(document.querySelector('[data-drop-line]')) }
}

/** Drags once, and returns what was shown and what was wrong with it. */
async function play(page, layout) {
  const route = await page.evaluate(stage, layout)
  if (!route) return { feedback: 'unreachable', faults: [] }
  await page.drag(route.from, route.to, { steps: 2, release: false })
  const { shown, hasLine } = await page.evaluate(look)
  if (COUNT === 1) await page.screenshot('any-layout-shown')
  await page.mouse.up()
  const [landed, to] = await page.evaluate(() => [positions(), move && [move.to.list.id, move.to.index]])
  if (COUNT === 1) await page.screenshot('any-layout-landed')

  const faults = []
  for (const [id, { x, y }] of Object.entries(hasLine ? {} : shown)) {
    const by = [landed[id].x - x, landed[id].y - y]
    if (Math.hypot(...by) > 2) faults.push(`#${id} jumped by ${by.map(Math.round)}`)
  }
  if (layout.isEqual && layout.others.length === 0 && route.expected && `${to}` !== `${route.expected}`) {
    faults.push(`it went to ${to}, not ${route.expected}`)
  }
  return { feedback: hasLine ? 'line' : to ? 'gap' : 'no move', faults }
}

const counts = { gap: 0, line: 0, 'no move': 0, unreachable: 0 }

for (let first = FIRST; first < FIRST + COUNT; first += BATCH) {
  const last = Math.min(first + BATCH, FIRST + COUNT) - 1
  scenario(
    `the gap tells the truth in layouts ${first} to ${last}`,
    { timeout: 300_000 },
    async (page, t) => {
      await page.open('')

      const broken = []
      for (let seed = first; seed <= last; seed++) {
        const layout = anyLayout(seed)
        const { feedback, faults } = await play(page, layout)
        counts[feedback]++
        if (faults.length > 0) broken.push(`${layout.name}: ${faults.slice(0, 2).join(', ')}`)
      }
      t.diagnostic(JSON.stringify(counts))
      assert.equal(broken.join('\n'), '')
      // Batches may be played side by side, so the one that ends last checks the totals.
      if (Object.values(counts).reduce((sum, count) => sum + count) < COUNT) return
      assert.ok(counts.gap >= 0.95 * (counts.gap + counts.line), JSON.stringify(counts))
      assert.ok(counts.gap >= 0.75 * (COUNT - 1), `too few moves were made: ${JSON.stringify(counts)}`)
    },
  )
}
