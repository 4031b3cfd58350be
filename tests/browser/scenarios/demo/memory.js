// What the demos keep over a reload, and what they do with dropped files.

import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
import { moveByKeys, openDemo, reloadDemo, texts } from '../../../support/fixtures/demo.js'
import { bringIn } from '../../../support/fixtures/external.js'
import { scenario } from '../../../support/scenario.js'

for (const [path, item, shown] of [
  ['kanban', '[data-id="142"]', '.ticket p'],
  ['todo', '.task:nth-child(2) [data-drag-handle]', '.task label'],
  ['tier-list', '[data-id="grid"]', '.tile'],
]) {
  scenario(`/${path}/ keeps its order over a reload, until Reset`, async (page, t) => {
    await openDemo(page, t, `/${path}/`)
    const first = await texts(page, shown)
    await moveByKeys(page, item, 'ArrowDown')
    const moved = await texts(page, shown)
    assert.notDeepEqual(moved, first)
    await reloadDemo(page)
    assert.deepEqual(await texts(page, shown), moved)
    await page.evaluate(() => probe.find('#start-over').click())
    await reloadDemo(page)
    assert.deepEqual(await texts(page, shown), first)
    await page.evaluate((key) => localStorage.setItem(key, '{"a":1}'), `dragline-demo:/${path}/`)
    await reloadDemo(page)
    assert.deepEqual(await texts(page, shown), first)
  })
}

async function dropFiles(page, selector, ...names) {
  const [files, at] = [
    names.map((name) => fileURLToPath(new URL(name, import.meta.url))),
    await page.centre(selector),
  ]
  const send = await bringIn(page, { items: [], files }, at)
  await send('drop', at)
}

const waitForStatus = (page, text) => page.waitFor((text) => probe.find('#status').value === text, text)

scenario(
  'the kanban names the files that a column has no room for',
  { needs: ['cdp'], viewport: { width: 1280, height: 800 } },
  async (page, t) => {
    await openDemo(page, t, '/kanban/')
    await dropFiles(page, '[data-id="131"]', 'todo.js', 'table.js', 'tiles.js')
    await waitForStatus(page, 'In progress has no room for tiles.js')
  },
)

scenario('a folder of the file tree takes a dropped file', { needs: ['cdp'] }, async (page, t) => {
  await openDemo(page, t, '/file-tree/')
  await dropFiles(page, '[data-id="tests"] .row', 'todo.js')
  await waitForStatus(page, 'Added /tests/todo.js')
})

scenario(
  "the drop zone's list takes files too, and tells two of one name apart",
  { needs: ['cdp'] },
  async (page, t) => {
    await openDemo(page, t, '/drop-zone/')
    await dropFiles(page, '.zone h2', 'todo.js')
    await page.waitFor(() => probe.find('#received').children.length === 1)
    await page.evaluate(() => probe.find('#received').scrollIntoView({ block: 'center' }))
    await dropFiles(page, '#received li', 'todo.js')
    await page.waitFor(() => probe.find('#received b').textContent === 'todo.js (2)')
  },
)
