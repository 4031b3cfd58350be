// The browser is the judge: on any grid, a manager moves nothing unasked, reads what CSS placed, and drops where it showed.

import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { asText } from '../../../support/fixtures/grid.js'
import { anyGrid, WIDTHS } from '../../../support/layouts/grids.js'
import { scenario } from '../../../support/scenario.js'

const FIRST = Number(process.env.GRID_SEED ?? 1)
const COUNT = Number(process.env.GRIDS ?? process.env.LAYOUTS ?? (process.env.GRID_SEED ? 1 : 60))
const BATCH = 100
const files = {
  'judge.js': readFileSync(new URL('../../../support/layouts/grid-judge.js', import.meta.url), 'utf8'),
}

/** Runs in the page. Shows a grid, notes how it is with no manager, and makes one. */
function stage({ html, config }, width) {
  window.manager?.destroy()
  document.body.innerHTML = html
  document.querySelector('dialog')?.showModal()
  probe.find('#frame').style.width = `${width}px`
  Object.assign(window, { root: probe.find('#root'), saved: null })
  const before = { isCrowded: judge.read().isCrowded, boxes: judge.boxes(), markup: root.outerHTML }
  function onLayout(layout) {
    window.saved = layout
    for (const entry of config.controlled ? layout : [])
      probe.find(`[data-id="${entry.id}"]`).style.gridArea = judge.areaOf(entry)
  }
  const options = { itemKind: 'widget', animation: 0, autoScroll: false, dragThreshold: 3, ...config }
  window.manager = new DraglineGrid.GridManager(root, options, { onLayout })
  return before
}

/** Runs in the page. Chooses a widget that can be pointed at, and a column and a row for it. */
function route({ resizes, collapses, choices }) {
  const layout = manager.getLayout()
  const partOf = (widget) => (resizes ? widget.firstChild : widget)
  const pointOn = (widget) => {
    const { x, y, width, height } = partOf(widget).getBoundingClientRect()
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) }
  }
  const isInReach = (widget) =>
    document.elementFromPoint(pointOn(widget).x, pointOn(widget).y) === partOf(widget)
  const free = judge.widgets().filter((widget) => isInReach(widget) && !widget.hasAttribute('data-locked'))
  const widget = free[choices[0] % free.length]
  if (!widget) return null
  const home = layout.find(({ id }) => id === widget.dataset.id)
  const [right, bottom] = [({ x, w }) => x + w, ({ y, h }) => y + h].map((end) =>
    Math.max(...layout.map(end)),
  )
  const [x, y] = [choices[1] % (right - home.w + 1), choices[2] % bottom]
  const [start, end] = [judge.cornerOf(layout, home.x, home.y), judge.cornerOf(layout, x, y)]
  const from = pointOn(widget)
  const to = { x: Math.round(from.x + end.x - start.x), y: Math.round(from.y + end.y - start.y) }
  const isOnScreen = to.x > 0 && to.x < innerWidth - 20 && to.y > 0 && to.y < innerHeight - 20
  // A column with no width cannot be pointed at.
  const isExact =
    !resizes && !collapses && !/\b0px/.test(judge.columns()) && Math.hypot(to.x - from.x, to.y - from.y) > 8
  return isOnScreen ? { id: widget.id, from, to, column: isExact ? x : null } : null
}

/** Runs in the page. The cells of the placeholder, and of the widgets. */
function shown(id) {
  const placeholder = probe.find('[data-drop-placeholder]')
  const areas = [...judge.widgets().filter((widget) => widget.id !== id), placeholder].map((each) => [
    each.dataset.id ?? probe.find(`#${id}`).dataset.id,
    getComputedStyle(each).gridArea,
  ])
  return { areas: Object.fromEntries(areas), box: judge.boxOf(placeholder), columns: judge.columns() }
}

async function assertTrue(page, when) {
  await page.frames(3)
  // The page is looked at first, as it must be right without being asked.
  const [{ layout, isCrowded }, reported] = await page.evaluate(() => [judge.read(), manager.getLayout()])
  assert.equal(asText(reported), asText(layout), `${when}, getLayout does not agree with the page`)
  assert.ok(!isCrowded, `${when}, widgets overlap or overflow: ${asText(layout)}`)
  return layout
}

async function drag(page, grid, { id, from, to, column }) {
  await page.drag(from, to, { steps: 3, release: false })
  if (!(await page.evaluate(() => manager.isDragging()))) return page.mouse.up()
  const { areas, box, columns } = await page.evaluate(shown, id)
  await page.frames(1)
  assert.deepEqual((await page.evaluate(shown, id)).areas, areas, 'the widgets move under a resting pointer')
  if (COUNT === 1) await page.screenshot('any-grid-shown')
  await page.mouse.up()
  const layout = await assertTrue(page, 'after the drop')
  const [saved, key, landed, neutralColumns] = await page.evaluate((id) => {
    const key = probe.find(`#${id}`).dataset.id
    return [saved, key, judge.cells()[key], judge.neutralColumns()]
  }, id)
  const entry = layout.find((each) => each.id === key)
  if (column !== null && !grid.config.swap)
    assert.equal(entry.x, column, 'the widget is in another column than was aimed at')
  assert.equal(
    areas[key],
    `${entry.y + 1} / ${entry.x + 1} / span ${entry.h} / span ${entry.w}`,
    'it did not land on the placeholder',
  )
  // Columns that fit their content may have other sizes once that is at rest.
  if (columns === neutralColumns)
    assert.deepEqual([landed[0], landed[2]], [box[0], box[2]], 'it is not where the placeholder was drawn')
  if (saved) assert.equal(asText(layout), asText(saved), 'the page is not what was saved')
  return saved
}

async function play(page, grid, counts) {
  const setWidth = (name) =>
    page.evaluate((width) => probe.find('#frame').style.setProperty('width', `${width}px`), WIDTHS[name])
  const before = await page.evaluate(stage, grid, WIDTHS[grid.first])
  let layout = await assertTrue(page, 'at first')
  const way = await page.evaluate(route, grid)
  if (way) await page.mouse.click(way.from)
  await page.frames()
  const after = await page.evaluate(() => ({ boxes: judge.boxes(), markup: root.outerHTML }))
  assert.equal(after.markup, before.markup, 'the markup has changed')
  if (!before.isCrowded) assert.deepEqual(after.boxes, before.boxes, 'the widgets have moved')
  counts.tidy += Number(!before.isCrowded)

  const saved = way && (await drag(page, grid, way))
  counts.drops += Number(Boolean(saved))
  layout = saved ?? layout
  await setWidth(grid.first === 'wide' ? 'narrow' : 'wide')
  await assertTrue(page, 'at the other width')
  await setWidth(grid.first)
  const returned = await assertTrue(page, 'at the first width again')
  // An edit at a narrow width gives way to a wide layout.
  if (!saved || (grid.first === 'wide' && !before.isCrowded))
    assert.equal(asText(returned), asText(layout), 'the layout has not come back')
  if (saved && !grid.config.controlled) {
    await page.evaluate(stage, grid, WIDTHS[grid.first])
    await page.evaluate((layout) => manager.setLayout(layout), saved)
    assert.equal(
      asText(await assertTrue(page, 'after a reload')),
      asText(saved),
      'what was saved does not open',
    )
  }
}

for (let first = FIRST; first < FIRST + COUNT; first += BATCH) {
  const last = Math.min(first + BATCH, FIRST + COUNT) - 1
  scenario(
    `grids ${first} to ${last} are read and arranged as CSS has them`,
    { timeout: 600_000 },
    async (page, t) => {
      await page.open(
        '<script src="/dragline/dragline-grid.global.js"></script><script src="judge.js"></script>',
        { files },
      )
      const [broken, counts, played] = [[], { tidy: 0, drops: 0 }, last - first + 1]
      for (let seed = first; seed <= last; seed++) {
        const grid = anyGrid(seed)
        await play(page, grid, counts).catch((error) => broken.push(`${grid.name}: ${error.message}`))
      }
      t.diagnostic(JSON.stringify(counts))
      assert.equal(broken.join('\n'), '')
      if (played >= 25)
        assert.ok(counts.tidy > played / 2 && counts.drops > played / 4, JSON.stringify(counts))
    },
  )
}
