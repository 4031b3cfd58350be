// Where a widget goes, and what becomes of the host's styles on the way.

import assert from 'node:assert/strict'
import {
  A_MOVED,
  assertCentredAt,
  assertLayout,
  asText,
  openGrid,
  widgets,
} from '../../../support/fixtures/grid.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { dragOver, INPUTS } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const OVER_B = { x: 395, y: 145 }
const savedLayout = async (page) => asText((await page.waitForCall('onLayout'))[1])

for (const compact of ['up', false]) {
  for (const input of INPUTS) {
    scenario(
      `widgets swap by ${input.name}, with compact: ${compact}`,
      { needs: input.needs },
      async (page) => {
        await openGrid(page, widgets('a 0 0 2 1, b 2 0 2 1, c 0 1 2 1, d 2 1 2 1'), {
          config: { swap: true, compact },
        })
        await (await input.carry(page, { from: '#a', to: OVER_B, keys: 'Right Right' }))()
        await assertLayout(page, 'b 0 0 2 1, a 2 0 2 1, c 0 1 2 1, d 2 1 2 1')
      },
    )
  }

  scenario(
    `a north edge that is pulled up stays below its neighbour, with compact: ${compact}`,
    async (page) => {
      await openGrid(page, widgets('a 0 0 1 1, b 0 1 1 1'), { config: { compact } })
      await page.drag('#b [data-resize=nw]', { x: 108, y: 108 })
      await assertLayout(page, 'a 0 0 1 1, b 0 1 1 2')
    },
  )
}

for (const [sag, expected] of [
  [25, 'a 2 0 2 2, b 2 2 2 2'],
  [45, 'b 2 0 2 2, a 2 2 2 2'],
]) {
  scenario(`a sideways move that sags by ${sag} px beside an 80 px neighbour`, async (page) => {
    await openGrid(page, widgets('a 0 0 2 2, b 2 0 2 2'), {
      css: '#root { grid-auto-rows: 40px; row-gap: 0 }',
    })
    await page.drag({ x: 195, y: 140 }, { x: 395, y: 140 + sag })
    assert.equal(await savedLayout(page), expected)
  })
}

scenario('a sideways key keeps the row', async (page) => {
  await openGrid(page, widgets('a 0 0 2 2, b 2 0 2 3, c 0 2 2 1'))
  await keysOn(page, '#c', 'Space', 'ArrowRight', 'Space')
  await assertLayout(page, 'a 0 0 2 2, c 1 2 2 1, b 2 3 2 3')
})

scenario('a size that is refused is not asked for again and again', async (page) => {
  await openGrid(page)
  await page.evaluate(() => {
    callbacks.canDrop = probe.spy('canDrop', () => false)
  })
  await keysOn(page, '#a', 'Space', 'Shift+ArrowDown')
  assert.equal((await page.calls('canDrop')).length, 4)
})

for (const [name, write] of Object.entries({
  'a class': () => probe.find('#a').classList.add('fits'),
  'another limit each time': () =>
    probe.find('#d').setAttribute('data-max-h', 5 + Math.ceil(Math.random() * 900)),
  'another child each time': () =>
    root.append(Object.assign(document.createElement('b'), { style: 'grid-area: 1 / 1' })),
})) {
  scenario(`canDrop may write ${name}`, async (page) => {
    await openGrid(page)
    await page.evaluate(`() => void (callbacks.canDrop = () => [(${write})()])`)
    await page.drag('#a', OVER_B)
    assert.equal(await savedLayout(page), A_MOVED)
  })
}

scenario('the others go on sliding while the host restyles the widget', async (page) => {
  await openGrid(page, undefined, { config: { animation: 50_000 } })
  await page.evaluate(() => {
    callbacks.onDragMove = ({ x }) => probe.find('#a').style.setProperty('--x', x)
  })
  await dragOver(page, '#a', OVER_B)
  await page.evaluate(() => {
    window.slide = probe
      .find('#b')
      .getAnimations()
      .find(({ playState }) => playState === 'running')
  })
  await page.mouse.move({ x: 380, y: 150 }, { steps: 3 })
  await page.frames()
  assert.equal(await page.evaluate(() => slide.playState), 'running')
})

scenario(
  "a resize leaves the host's inline styles, and follows the pointer past important ones",
  async (page) => {
    const own = '--m: 4px; margin: var(--m); transition-duration: 9s'
    await openGrid(page, widgets('a 0 0 1 1').replace('style="', `style="${own}; `), {
      css: '#a { height: 82px !important; width: 82px !important }',
    })
    await dragOver(page, '#a [data-resize=se]', { x: 260, y: 250 })
    await assertCentredAt(page, '#a [data-resize=se]', { x: 260, y: 250 })
    await page.mouse.up()
    const style = await page.evaluate(() => probe.find('#a').getAttribute('style'))
    assert.ok(style.startsWith(`${own}; grid-`), style)
    assert.equal(await savedLayout(page), 'a 0 0 2 2')
  },
)

scenario('a widget with a translate and an alignment of its own stays under the pointer', async (page) => {
  const css =
    '#root { grid-template-columns: 90px 290px } #a { translate: 12px 20px; justify-self: center; width: 60px }'
  await openGrid(page, widgets('a 0 0 1 1'), { css })
  await dragOver(page, '#a', { x: 175, y: 165 })
  await assertCentredAt(page, '#a', { x: 175, y: 165 })
  await page.mouse.move({ x: 240, y: 170 })
  await assertCentredAt(page, '#a', { x: 240, y: 170 })
})
