import assert from 'node:assert/strict'
import {
  A_MOVED,
  assertCentredAt,
  assertDrawn,
  assertLayout,
  asText,
  cell,
  entriesOf,
  openGrid,
  START,
  slidesEnded,
  widgets,
} from '../../../support/fixtures/grid.js'
import { dragOver } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const OVER_B = { x: 395, y: 145 }

scenario('a drag goes on when every widget is made anew', async (page) => {
  await openGrid(page)
  await dragOver(page, '#a', { x: 380, y: 160 })
  await page.evaluate((html) => {
    root.innerHTML = html
  }, widgets(START))
  await assertCentredAt(page, '#a', { x: 380, y: 160 })
  await page.mouse.up()
  await assertLayout(page, A_MOVED)
})

scenario('a host that restyles the widgets in every frame moves nothing', async (page) => {
  await openGrid(page)
  await dragOver(page, '#a', OVER_B)
  await slidesEnded(page)
  await page.evaluate(() => {
    manager.update({ animation: 50_000 })
    callbacks.onDragMove = ({ x }) => {
      probe.find('#a').style.cssText = `grid-area: 1 / 1 / span 1 / span 2; --x: ${x}`
      root.classList.toggle('busy')
      // This runs after the manager has heard of the change, and before the frame is painted.
      queueMicrotask(() => probe.record('drawn', Math.round(probe.box('#a').x - x), probe.box('#b').y))
    }
  })
  await page.mouse.move({ x: 370, y: 145 }, { steps: 3 })
  await page.frames()
  assert.deepEqual([...new Set((await page.calls('drawn')).map(String))], ['drawn,-95,200'])
})

for (const [name, hide] of Object.entries({
  'the dragged widget': () => probe.find('#a').style.setProperty('display', 'none'),
  'the grid': () => document.body.style.setProperty('display', 'none'),
})) {
  scenario(`hiding ${name} cancels the drag`, async (page) => {
    await openGrid(page)
    await dragOver(page, '#a', OVER_B)
    await page.evaluate(hide)
    await page.waitFor(() => !manager.isDragging())
    await page.mouse.up()
    await page.evaluate(() => {
      for (const element of [document.body, probe.find('#a')]) element.style.display = ''
    })
    assert.deepEqual(await page.calls('onLayout'), [])
    assert.deepEqual(await page.all('[data-dragging], [data-drop-placeholder], [style*=translate]'), [])
  })
}

scenario('a size that the host gives the dragged widget is kept', async (page) => {
  await openGrid(page)
  await dragOver(page, '#a', OVER_B)
  await page.evaluate(() => probe.find('#a').style.setProperty('grid-area', '1 / 1 / span 1 / span 1'))
  await page.mouse.up()
  await assertLayout(page, 'c 0 0 1 2, a 2 0 1 1, b 2 1 2 1, d 1 2 3 1')
})

scenario('columns that widen during a drag are aimed at where they are', async (page) => {
  await openGrid(page, widgets('a 0 0 1 1'), {
    css: '#root { margin-inline: 100px 0 } .wide #root { width: 690px }',
  })
  await dragOver(page, '#a', cell(2, 0))
  await page.evaluate(() => document.body.classList.add('wide'))
  await page.waitFor(() => manager.getDrag().to.x === 1)
  assert.equal((await page.box('#a')).x, 300)
})

scenario('free cells stay through a pick-up and a cancel, and close at a drop', async (page) => {
  const loose = 'a 0 1 2 1, b 2 2 2 1'
  await openGrid(page, widgets(loose))
  await dragOver(page, '#a', { x: 215, y: 245 })
  await assertCentredAt(page, '#a', { x: 215, y: 245 })
  await page.mouse.move({ x: 300, y: 245 })
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await assertLayout(page, loose)
  await page.drag('#a', { x: 295, y: 245 })
  await assertLayout(page, 'a 1 0 2 1, b 2 1 2 1')
})

for (const name of ['onDragStart', 'canDrop', 'onDragMove', 'onLayout', 'onDragEnd']) {
  scenario(`setLayout and destroy may be called in ${name}`, async (page) => {
    const set = 'd 0 0 4 1, a 0 1 1 1, b 1 1 1 1, c 2 1 1 1'
    await openGrid(page)
    await page.evaluate(
      (name, layout) => {
        callbacks[name] = () => manager.setLayout(layout)
      },
      name,
      entriesOf(set),
    )
    await page.drag('#a', OVER_B)
    await assertLayout(page, set)

    await page.evaluate((name) => {
      callbacks[name] = () => manager.destroy() ?? true
    }, name)
    await page.drag('#a', cell(3, 1))
    const isDropped = ['onLayout', 'onDragEnd'].includes(name)
    await assertDrawn(page, isDropped ? 'd 0 0 4 1, b 1 1 1 1, c 2 1 1 1, a 3 1 1 1' : set, '*')
    await page.waitFor(() => document.getAnimations().length === 0)
  })
}

scenario('a widget that is added in onLayout is in the layout at once', async (page) => {
  await openGrid(page)
  await page.evaluate((html) => {
    callbacks.onLayout = (layout) => {
      root.insertAdjacentHTML('beforeend', html)
      manager.setLayout([...layout, { id: 'e', x: 1, y: 0 }])
    }
  }, widgets('e 0 9 1 1'))
  await page.drag('#a', OVER_B)
  await assertLayout(page, A_MOVED.replace('a 2', 'e 1 0 1 1, a 2'))
})

scenario('a layout that is set outlasts an earlier save that fails', async (page) => {
  await openGrid(page)
  await page.evaluate(() => {
    callbacks.onLayout = () => new Promise((_, reject) => (window.fail = reject))
  })
  await page.drag('#a', OVER_B)
  await page.evaluate(() => {
    manager.setLayout(manager.getLayout())
    fail()
  })
  await assertLayout(page, A_MOVED)
})

scenario('setLayout leaves the drag of a controlled grid alone', async (page) => {
  await openGrid(page, undefined, { config: { controlled: true } })
  await dragOver(page, '#a', OVER_B)
  assert.equal(asText(await page.evaluate((layout) => manager.setLayout(layout), entriesOf(START))), START)
  await page.mouse.up()
  assert.equal(asText((await page.waitForCall('onLayout'))[1]), A_MOVED)
})

scenario('a grid that starts hidden takes a layout, and catches up when it is shown', async (page) => {
  await openGrid(page, undefined, { css: 'body:not(.shown) #root { display: none }' })
  assert.equal(
    asText(await page.evaluate((layout) => manager.setLayout(layout), entriesOf(A_MOVED))),
    A_MOVED,
  )
  await page.evaluate(() => probe.find('#a').remove())
  await page.evaluate(() => document.body.classList.add('shown'))
  await page.waitFor(() => probe.box('#b').y === 100)
  await assertLayout(page, 'c 0 0 1 2, b 2 0 2 1, d 1 1 3 1')
})

scenario('edits at a narrow width outlast hiding the grid', async (page) => {
  const css = '#root { grid-template-columns: 90px 90px; width: 190px } #root[hidden] { display: none }'
  await openGrid(page, widgets('a 0 0 1 1, b 3 0 1 1'), { css })
  await page.drag('#b', cell(0, 0))
  for (const isHidden of [true, false])
    await page.evaluate((isHidden) => root.toggleAttribute('hidden', isHidden), isHidden)
  await assertLayout(page, 'b 0 0 1 1, a 0 1 1 1')
})
