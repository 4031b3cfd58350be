import assert from 'node:assert/strict'
import { liveListeners, watchListeners } from '../../../support/fixtures/listeners.js'
import { reactScenario, rerender, waitForOrder } from '../../react/open.js'

const outcomes = (page) => page.calls('onDrop', 'onDragEnd')
const oneDrop = (from, to, stamp = null) => [
  ['onDrop', from, to, stamp],
  ['onDragEnd', true],
]
const rendered = async (page) => [...new Set((await page.calls('render')).map(([, name]) => name))].sort()
const waitForOutput = (page, text) => page.waitFor((text) => probe.find('output').textContent === text, text)

reactScenario('a drop is reported once under StrictMode, and the next sees its state', async (page, open) => {
  await open('Swaps')
  await page.drag('#a', '#c')
  await waitForOrder(page, 'cbad')
  await page.drag('#b', '#d')
  await waitForOrder(page, 'cdab')
  assert.deepEqual(await outcomes(page), [...oneDrop('a', 'c'), ...oneDrop('b', 'd')])
  assert.deepEqual(await page.calls('manager'), [['manager']])
})

reactScenario('renders during a drag keep it going, with the latest callbacks', async (page, open) => {
  await open('Swaps', { props: { stamp: 1 } })
  await page.drag('#a', '#b', { release: false })
  await rerender(page, { stamp: 2 })
  await page.mouse.move('#c')
  await rerender(page, { stamp: 3 })
  assert.deepEqual(await page.all('[data-dragging]'), ['#a'])
  await page.mouse.up()
  assert.deepEqual(await outcomes(page), oneDrop('a', 'c', 3))
  assert.deepEqual(await page.calls('manager'), [['manager']])
})

reactScenario('a callback may come and go between renders', async (page, open) => {
  await open('Swaps')
  await rerender(page, { refuses: 'c' })
  await page.drag('#a', '#c')
  await rerender(page, { refuses: null })
  await page.drag('#a', '#c')
  assert.deepEqual(await outcomes(page), [['onDragEnd', false], ...oneDrop('a', 'c')])
})

reactScenario('an option applies mid-drag, and has its default once left out', async (page, open) => {
  await open('Swaps')
  await page.drag('#a', '#c', { release: false })
  await rerender(page, { config: { axis: 'x' } })
  await page.waitFor(() => manager.getDrag().hovered.id === 'a')
  await rerender(page, { config: {} })
  await page.waitFor(() => manager.getDrag().hovered.id === 'c')
})

reactScenario('a ref is followed as it is attached, replaced and removed', async (page, open) => {
  await open('Swaps', { props: { isHidden: true } })
  assert.equal(await page.evaluate(() => manager), null)
  await rerender(page, { isHidden: false })
  await page.drag('#a', '#b')
  await rerender(page, { listKey: 'another' })
  await page.drag('#c', '#d')
  assert.deepEqual(await outcomes(page), [...oneDrop('a', 'b'), ...oneDrop('c', 'd')])
  await rerender(page, { isHidden: true })
  await page.waitFor(() => manager === null)
})

reactScenario('a new element mid-drag cancels it, and takes the next', async (page, open) => {
  await open('Swaps')
  await page.drag('#a', '#c', { release: false })
  await rerender(page, { listKey: 'another' })
  await page.mouse.up()
  await page.drag('#a', '#b')
  assert.deepEqual(await outcomes(page), [['onDragEnd', false], ...oneDrop('a', 'b')])
})

async function showList(page, key) {
  await page.evaluate((key) => {
    window.oldList = document.querySelector('#list')
    showList(key)
  }, key)
  await page.waitFor(() => probe.find('#list') !== oldList)
  await page.frames()
}

reactScenario(
  'a ref that a child attaches on its own gets a manager before any input',
  async (page, open) => {
    await open('SwapsInChild')
    await showList(page, 'first')
    await page.waitFor(() => manager?.pickUp(probe.find('#a')) && manager.dropOn(probe.find('#b')))
    await waitForOrder(page, 'bacd')
  },
)

reactScenario('a ref that a child replaces on its own takes the first drag', async (page, open) => {
  await open('SwapsInChild')
  await showList(page, 'first')
  await page.drag('#a', '#b')
  await showList(page, 'second')
  await page.drag('#c', '#d')
  await waitForOrder(page, 'badc')
})

reactScenario('a ref that a child replaces on its own takes the first keys', async (page, open) => {
  await open('SwapsInChild')
  await showList(page, 'first')
  await showList(page, 'second')
  for (const key of ['Tab', 'Space', 'ArrowDown', 'Space']) await page.keyboard.press(key)
  await waitForOrder(page, 'bacd')
})

reactScenario('the first finger drags in a replaced list', { needs: ['panning'] }, async (page, open) => {
  await open('SwapsInChild')
  await showList(page, 'first')
  await showList(page, 'second')
  const finger = await page.touch.press('#d')
  await page.waitFor(() => manager.isDragging())
  await finger.move('#a', { steps: 5 })
  await finger.up()
  await waitForOrder(page, 'dbca')
})

reactScenario('unmounting mid-drag cancels it and leaves no listener', async (page, open) => {
  // React's own listeners are added with the root, and stay.
  await open('Removable', { props: { isShown: false } })
  await watchListeners(page)
  await rerender(page, { isShown: true })
  await page.drag('#a', '#c', { release: false })
  assert.notDeepEqual(await liveListeners(page), [])
  await rerender(page, { isShown: false })
  await page.mouse.up()
  assert.deepEqual(await outcomes(page), [['onDragEnd', false]])
  assert.deepEqual(await liveListeners(page), [])
})

for (const app of ['Swaps', 'SortedQuietly']) {
  reactScenario(`no row of ${app} renders during a drag`, async (page, open) => {
    await open(app)
    assert.deepEqual(await rendered(page), ['a', 'b', 'c', 'd'])
    await page.takeCalls()
    await page.drag('#a', '#d', { steps: 6, release: false })
    assert.deepEqual(await page.all('#list [data-dragging]'), ['#a'])
    assert.deepEqual(await rendered(page), [])
  })
}

reactScenario('a selector renders only the rows whose answer changes', async (page, open) => {
  await open('SubscribedRows')
  await page.drag('#a', '#b', { release: false })
  await page.waitFor(() => probe.find('#b.hovered[data-hovered]'))
  await page.frames()
  await page.takeCalls()
  await page.mouse.moveBy({ x: 30 }, { steps: 3 })
  await page.frames()
  assert.deepEqual(await rendered(page), [])
  await page.mouse.move('#c')
  await page.waitFor(() => probe.find('#c.hovered[data-hovered]'))
  await page.frames()
  assert.deepEqual(await rendered(page), ['b', 'c'])
})

reactScenario('useDrag follows the drag, and a resting pointer renders nothing', async (page, open) => {
  await open('Readout')
  await waitForOutput(page, 'nothing none')
  await page.drag('#d', '#c', { release: false })
  await page.mouse.move('#d')
  await page.mouse.moveBy({ y: 15 })
  await waitForOutput(page, 'd 15')
  await page.frames(4)
  await page.takeCalls()
  await page.frames(6)
  assert.deepEqual(await rendered(page), [])
  await page.mouse.up()
  await waitForOutput(page, 'nothing none')
})

reactScenario('markup from a server hydrates with no warning, and drags', async (page, open) => {
  await open('Readout', { hydrate: true })
  await page.drag('#a', '#c')
  await waitForOrder(page, 'cbad')
})

reactScenario(
  'where wasm is blocked, the cure is reported and the page still renders',
  { needs: ['wasm'] },
  async (page, open) => {
    await open('Readout', { headers: { 'content-security-policy': "script-src 'self'" } })
    await page.drag('#a', '#c')
    await waitForOrder(page, 'abcd')
    await waitForOutput(page, 'nothing none')
    const errors = await page.takeErrors()
    assert.equal(errors.length, 1)
    assert.match(errors[0], /Add 'wasm-unsafe-eval'/)
  },
)

reactScenario('a bad option reaches the error boundary, by name', async (page, open) => {
  await open('Guarded')
  await rerender(page, { config: { axis: 'z' } })
  await waitForOutput(page, `Dragline: axis must be 'x' or 'y', but got "z"`)
  assert.notDeepEqual(await page.takeErrors(), [], 'React logs what a boundary catches')
})
