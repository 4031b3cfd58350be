import assert from 'node:assert/strict'
import { moveByKeys, openDemo } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

const width = async (page) => (await page.box('#panel')).width

scenario('the edge resizes the panel, from 300 px to 90% of the window', async (page, t) => {
  await openDemo(page, t, '/side-panel/')
  const { x, y } = await page.centre('.edge')
  await page.drag('.edge', { x: x - 100, y })
  assert.equal(await width(page), 440)
  await page.drag('.edge', { x: 10, y })
  assert.equal(await width(page), 720)
  await page.drag('.edge', { x: 760, y })
  assert.equal(await width(page), 300)
})

scenario('the keyboard resizes it, and Escape undoes a resize', async (page, t) => {
  await openDemo(page, t, '/side-panel/')
  await moveByKeys(page, '.edge', 'ArrowLeft', 'ArrowLeft')
  assert.equal(await width(page), 380)
  await page.drag('.edge', { x: 200, y: 300 }, { release: false })
  assert.ok((await width(page)) > 500)
  await page.keyboard.press('Escape')
  assert.equal(await width(page), 380)
  await page.waitFor(() => probe.find('.edge').getAttribute('aria-valuenow') === '380')
})

scenario('arrow presses past a limit do not have to be pressed back', async (page, t) => {
  await openDemo(page, t, '/side-panel/')
  await moveByKeys(page, '.edge', ...Array(5).fill('ArrowRight'), 'ArrowLeft')
  assert.equal(await width(page), 320)
  await moveByKeys(page, '.edge', ...Array(24).fill('ArrowLeft'), 'ArrowRight')
  assert.equal(await width(page), 700)
})
