// A widget's cells are what CSS placement gives it, never what is drawn.

import assert from 'node:assert/strict'
import {
  A_MOVED,
  assertDrawn,
  assertLayout,
  asText,
  cell,
  entriesOf,
  openGrid,
  START,
  STYLE,
  widgets,
} from '../../../support/fixtures/grid.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { dragOver } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const flowing = (ids) =>
  ids.replace(/./g, '<div id="$&" data-id="$&" data-kind="widget" tabindex="0">$&</div>')
const layoutOf = async (page) => asText(await page.evaluate(() => manager.getLayout()))
const FIVE = 'a 0 0 1 1, b 1 0 1 1, c 2 0 1 1, d 3 0 1 1, e 0 1 1 1'

for (const [name, css] of Object.entries({
  'a hover effect': '#root { gap: 0 } #e:hover { transform: translateY(-2px) }',
  'a minimum width over its cell': '#a { min-width: 150px }',
  'a negative margin and an offset': '#e { margin: -30px; left: 60px }',
  'spaced columns': '#root { grid-template-columns: repeat(4, 40px); justify-content: space-between }',
  'a subgrid':
    'body { display: grid; grid-template-columns: repeat(4, 90px) } #root { grid-column: 1 / -1; grid-template-columns: subgrid; margin: 0 }',
})) {
  scenario(`a click changes nothing on a page with ${name}`, async (page) => {
    await openGrid(page, flowing('abcde'), { css })
    await page.mouse.click('#e')
    assert.equal(await layoutOf(page), FIVE)
    assert.deepEqual(await page.evaluate(() => [root.querySelector('[style]'), document.getAnimations()]), [
      null,
      [],
    ])
  })
}

scenario('a widget that fades in keeps its size', async (page) => {
  const css = '@keyframes enter { from { transform: translateY(30px) } } #e { animation: enter 50s paused }'
  await openGrid(page, widgets('a 0 0 2 1'), { css })
  await page.evaluate((html) => root.insertAdjacentHTML('beforeend', html), flowing('e'))
  assert.equal(await layoutOf(page), 'a 0 0 2 1, e 2 0 1 1')
})

scenario('a widget that is maximised keeps its cells, and is not dragged', async (page) => {
  await openGrid(page, flowing('abcde'), { css: '#b.max { position: fixed; inset: 0; z-index: 1 }' })
  await page.evaluate(() => probe.find('#b').classList.add('max'))
  await page.drag(cell(0, 0), cell(2, 1))
  assert.equal(await layoutOf(page), FIVE)
  await page.evaluate(() => probe.find('#b').classList.remove('max'))
  await assertLayout(page, FIVE)
})

scenario('a gap in per cent is counted in pixels', async (page) => {
  const css = '#root { grid-template-columns: repeat(12, 1fr); column-gap: 2%; width: 600px }'
  await openGrid(page, widgets('a 0 0 2 1'), { css })
  await page.drag({ x: 140, y: 145 }, { x: 140 + 6 * 51, y: 145 })
  assert.equal(await layoutOf(page), 'a 6 0 2 1')
})

scenario("a grid in a modal dialog has none of its ancestors' transforms", async (page) => {
  await openGrid(page, undefined, { css: 'dialog { margin: 0; padding: 0; border: 0 }' })
  await page.evaluate(() => {
    document.body.insertAdjacentHTML('beforeend', `<div style="scale: 0.5"><dialog></dialog></div>`)
    probe.find('dialog').append(root)
    probe.find('dialog').showModal()
  })
  await page.drag('#a', { x: 395, y: 145 })
  await assertLayout(page, A_MOVED)
})

scenario('a grid in a vertical writing mode is refused, and left alone', async (page) => {
  await page.open(
    `${STYLE}<div id="root" style="writing-mode: vertical-rl">${flowing('ab')}</div><script src="/dragline/dragline-grid.global.js"></script>`,
  )
  await assert.rejects(
    page.evaluate(() => void new DraglineGrid.GridManager('#root', { itemKind: 'widget' })),
    /GridManager cannot arrange a container that has a vertical writing-mode/,
  )
  assert.deepEqual(await page.all('#root [style]'), [])
})

for (const [fault, css] of Object.entries({
  'is not a CSS grid': '#root { display: block }',
  'is a subgrid that uses the line names of its parent':
    'body { display: grid; grid-template-columns: [one] 200px [two] 200px } #root { grid-column: 1 / -1; grid-template-columns: subgrid } #a { grid-column: two }',
})) {
  scenario(`a drag in a container that ${fault} is refused`, async (page) => {
    await openGrid(page, flowing('ab'), { css })
    await page.drag('#b', cell(2, 3))
    assert.deepEqual(await page.takeErrors(), [
      `Dragline: GridManager cannot arrange a container that ${fault}`,
    ])
    assert.deepEqual([await page.calls(), await page.all('#root [style]')], [[], []])
  })
}

scenario('a subgrid of rows takes no layout that needs more of them', async (page) => {
  const css =
    'body { display: grid; grid-template-rows: 90px 90px; gap: 10px; margin: 100px } #root { grid-row: 1 / 3; grid-template-rows: subgrid; margin: 0 }'
  await openGrid(page, widgets('a 0 0 1 1, b 1 0 1 2'), { css })
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
  await assertLayout(page, 'b 1 0 1 2, a 2 0 1 1')
})

scenario('a heading keeps its row, and a tile after the widgets makes way', async (page) => {
  const html = `<b data-id="title" style="grid-column: 1 / -1"></b>${flowing('ab')}<b data-id="add"></b>`
  await openGrid(page, html)
  await page.drag('#a', cell(2, 0))
  await assertDrawn(page, 'title 0 0 4 1, add 0 1 1 1, b 1 1 1 1, a 2 1 1 1', '*')
})

const SECTIONS = `${widgets('a 0 0 1 1, b 0 1 1 1')}<b data-id="title" style="grid-column: 1 / -1"></b>${widgets('c 0 3 1 1')}`

scenario('a heading that rises stays before the widgets under it', async (page) => {
  await openGrid(page, SECTIONS)
  await page.drag('#b', cell(1, 0))
  await assertDrawn(page, 'a 0 0 1 1, b 1 0 1 1, title 0 1 4 1, c 0 2 1 1', '*')
  assert.deepEqual(await page.evaluate(() => [...root.children].map((child) => child.dataset.id)), [
    'a',
    'b',
    'title',
    'c',
  ])
})

for (const compact of ['up', false]) {
  scenario(
    `a layout that was saved after a heading rose opens as it was, with compact: ${compact}`,
    async (page) => {
      await openGrid(page, SECTIONS, { config: { compact } })
      const saved = 'a 0 0 1 1, b 1 0 1 1, c 0 2 1 1'
      assert.equal(
        asText(await page.evaluate((layout) => manager.setLayout(layout), entriesOf(saved))),
        saved,
      )
      await assertDrawn(page, 'a 0 0 1 1, b 1 0 1 1, title 0 1 4 1, c 0 2 1 1', '*')
    },
  )
}

scenario('a heading that is hidden for a while gets its row back', async (page) => {
  await openGrid(page, SECTIONS)
  await page.drag('#b', cell(1, 0))
  await page.evaluate(() => probe.find('b').toggleAttribute('hidden'))
  await assertLayout(page, 'a 0 0 1 1, b 1 0 1 1, c 0 1 1 1')
  await page.evaluate(() => probe.find('b').toggleAttribute('hidden'))
  await assertDrawn(page, 'a 0 0 1 1, b 1 0 1 1, title 0 1 4 1, c 0 2 1 1', '*')
})

scenario('a tile that comes first in the markup, but flows into a hole, makes way', async (page) => {
  await openGrid(page, `<b data-id="add"></b>${widgets('a 0 0 1 1, b 0 1 1 1')}`)
  await page.drag('#b', cell(1, 0))
  await assertDrawn(page, 'a 0 0 1 1, b 1 0 1 1, add 2 0 1 1', '*')
})

scenario('guides that lie under the widgets are no obstacle', async (page) => {
  const guides = [1, 2, 3, 4].map((column) => `<b style="grid-area: 1 / ${column}"></b>`).join('')
  await openGrid(page, guides + widgets('a 0 0 1 1'))
  await dragOver(page, '#a', cell(2, 0))
  await page.mouse.up()
  await assertLayout(page, 'a 2 0 1 1')
})

scenario('reading the layout of a long grid on a narrow page does not scroll it', async (page) => {
  const css =
    'body { container-type: inline-size } @container (width > 0) { #root { grid-template-columns: 90px } [data-kind] { color: red } }'
  await openGrid(page, widgets(`${START}, e 0 3 1 2, f 1 3 1 2, g 2 3 1 2, h 3 3 1 2`), { css })
  const tops = await page.evaluate(() => {
    scrollTo(0, 800)
    return [scrollY, manager.getLayout() && scrollY]
  })
  assert.deepEqual(tops, [800, 800])
})
