import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, test } from 'node:test'
import { build } from 'esbuild'
import { useChromium } from '../package/support/browser.js'
import {
  eventually,
  focus,
  pointIn,
  pressKeys,
  waitForNone,
  waitForOrder,
  waitForRest,
} from './support/gestures.js'
import { mountReact } from './support/pages.js'
import { useProject } from './support/project.js'

const FIRST = { shop: ['Sales 0 0 2 1', 'Visits 2 0 1 1'], team: ['Tasks 0 0 2 1'] }
const widget = (id, part = 'h2') => `section > [data-id="${id}"] ${part}`

describe('a dashboard builder in React, with Chart.js', () => {
  const project = useProject({ template: 'builder', files: { 'main.js': mountReact('./App.jsx') } })
  const browser = useChromium()
  const files = {}
  before(async () => {
    const options = { entryPoints: ['main.js'], bundle: true, write: false, jsx: 'automatic' }
    files['main.js'] = (await build({ absWorkingDir: project.folder, ...options })).outputFiles[0].text
    files['page.css'] = readFileSync(join(project.folder, 'page.css'), 'utf8')
  })

  async function waitForData(expected) {
    const text = (entries) => entries.map(({ title, x, y, w, h }) => [title, x, y, w, h].join(' '))
    await eventually(async () => {
      const { shop, team } = await browser.page.evaluate(() => sections)
      return { shop: text(shop), team: text(team) }
    }, expected)
    await waitForNone(browser.page, '[data-drag-preview], [data-dragging]')
    await waitForRest(browser.page)
  }

  const play = (title, run) =>
    test(title, async () => {
      const { page } = browser
      const html =
        '<link rel="stylesheet" href="page.css"><div id="root"></div><script src="main.js"></script>'
      await page.open(html, { files, bundle: false })
      await page.waitFor(() => document.querySelector('[data-tab-stop]'))
      await run(page)
      assert.deepEqual(await page.takeErrors(), [])
    })

  play('a chart is drawn again during a resize, and after it', async (page) => {
    const canvasWidth = () => page.evaluate((canvas) => probe.find(canvas).clientWidth, widget(2, 'canvas'))
    await eventually(canvasWidth, 150)
    const corner = await page.centre(widget(2, '[data-resize]'))
    await page.drag(corner, { x: corner.x + 120, y: corner.y }, { release: false })
    await eventually(canvasWidth, 270)
    await page.screenshot('builder-react')
    await page.mouse.up()
    await waitForData({ ...FIRST, shop: ['Sales 0 0 2 1', 'Visits 2 0 2 1'] })
    await eventually(canvasWidth, 310)
  })

  play('a widget comes from the palette, changes section, is binned and comes back', async (page) => {
    await page.drag('#palette p', await pointIn(page, '#team', 0.75))
    await waitForData({ ...FIRST, team: ['Tasks 0 0 2 1', 'Chart 2 0 2 1'] })
    await page.drag(widget(1), await pointIn(page, '#team', 0.75, 0.1))
    const traded = { shop: ['Visits 2 0 1 1'], team: ['Tasks 0 0 2 1', 'Sales 2 0 2 1', 'Chart 2 1 2 1'] }
    await waitForData(traded)
    await page.drag(widget(1), '[data-kind=bin]')
    await waitForData({ ...traded, team: ['Tasks 0 0 2 1', 'Chart 2 0 2 1'] })
    await page.mouse.click('button')
    await waitForData(traded)
  })

  play('a list in a widget sorts, and keeps its order in the other section', async (page) => {
    await page.drag('[data-id=Plan]', await pointIn(page, '[data-id=Ship]', 0.5, 0.9))
    await waitForOrder(page, 'Build Ship Plan')
    await waitForData(FIRST)
    await focus(page, widget(3, ''))
    await pressKeys(page, 'Space', 'ArrowUp', 'Space')
    await waitForData({ shop: [...FIRST.shop, 'Tasks 0 1 2 1'], team: [] })
    await waitForOrder(page, 'Build Ship Plan')
  })
})
