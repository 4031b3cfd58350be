import assert from 'node:assert/strict'
import { reactScenario, waitForOrder } from '../../react/open.js'

reactScenario('a manager rebuilt after each drop reports each once', async (page, open) => {
  await open('Plain')
  await page.drag('#a', '#c')
  await waitForOrder(page, 'cbad')
  await page.drag('#a', '#d')
  await waitForOrder(page, 'cbda')
  assert.deepEqual(await page.callNames('onDrop', 'onDragEnd'), [
    'onDrop',
    'onDragEnd',
    'onDrop',
    'onDragEnd',
  ])
})

reactScenario(
  'the click after a drag is swallowed though the drop rebuilds the manager',
  async (page, open) => {
    await open('Plain')
    await page.evaluate(() => probe.find('#list').addEventListener('click', () => probe.record('click')))
    await page.drag('#c', '#a')
    await waitForOrder(page, 'cbad')
    await page.mouse.click('#d')
    assert.deepEqual(await page.callNames('click'), ['click'])
  },
)

reactScenario('data that changes mid-drag cancels it cleanly', async (page, open) => {
  await open('Plain')
  await page.drag('#a', '#c', { release: false })
  await page.evaluate(() => setLetters([...'dcba']))
  await page.waitForCall('onDragEnd')
  await page.mouse.up()
  assert.deepEqual(await page.calls('onDrop', 'onDragEnd'), [['onDragEnd', false]])
  assert.deepEqual(await page.all('[data-dragging], [data-hovered]'), [])
  await page.drag('#a', '#b')
  await waitForOrder(page, 'dcab')
})

reactScenario('the focus follows a keyboard drop into the rebuilt manager', async (page, open) => {
  await open('Plain')
  await page.keyboard.press('Tab')
  for (const order of ['bacd', 'bcad']) {
    for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key)
    await waitForOrder(page, order)
    await page.waitFor(() => document.activeElement.id === 'a')
  }
})
