// Widgets that come from a palette, go between grids and lists, and end in bins.

import assert from 'node:assert/strict'
import {
  assertSettled,
  assertShown,
  cellOf,
  LOW,
  openBuilder,
  TOP,
} from '../../../support/fixtures/builder.js'
import { bringIn } from '../../../support/fixtures/external.js'
import { asText, widgets } from '../../../support/fixtures/grid.js'
import { keysOn, spoken } from '../../../support/fixtures/inputs.js'
import { dragOver, INPUTS } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const START = { top: TOP, low: LOW, list: 'p q', palette: 'chart note' }
const between = (one, other) => ({ x: (one.x + other.x) / 2, y: (one.y + other.y) / 2 })
const BY_CODE = {
  name: 'dropOn',
  async carry(page, { from, onto }) {
    assert.ok(await page.evaluate((from) => manager.pickUp(probe.find(from)), from))
    return async () => assert.ok(await page.evaluate((onto) => manager.dropOn(probe.find(onto)), onto))
  },
}

const ROUTES = {
  'a palette to a grid': {
    route: {
      from: '#chart',
      to: between(cellOf('top', 0, 0), cellOf('top', 1, 0)),
      keys: 'Right',
      onto: '#a',
    },
    after: { top: 'chart 0 0 2 1, b 2 0 2 1, a 0 1 2 1, c 0 2 1 1' },
    told: ['top'],
    words: /Dropped chart, column 1, row 1, 2 wide, 1 high in Top/,
  },
  'one grid to another': {
    route: { from: '#c', to: cellOf('low', 0, 0), keys: 'Down', onto: '#x' },
    after: { top: 'a 0 0 2 1, b 2 0 2 1', low: 'c 0 0 1 1, y 1 0 3 1, x 0 1 1 1' },
    told: ['top', 'low'],
    words: /Dropped c, column 1, row 1, 1 wide, 1 high in Low/,
  },
  'a grid to a list': {
    route: { from: '#b', to: { x: 580, y: 24 }, keys: 'Right Up', onto: '#p' },
    after: { top: 'a 0 0 2 1, c 0 1 1 1', list: 'b p q' },
    told: ['top', 'list'],
    words: /Dropped b, position 1 of 3 in List/,
  },
  'a list to a grid': {
    route: { from: '#p', to: between(cellOf('top', 2, 0), cellOf('top', 3, 0)), keys: 'Left', onto: '#b' },
    after: { top: 'a 0 0 2 1, p 2 0 2 1, c 0 1 1 1, b 2 1 2 1', list: 'q' },
    told: ['list', 'top'],
    words: /Dropped p, column 3, row 1, 2 wide, 1 high in Top/,
  },
}

for (const [name, { route, after, told, words }] of Object.entries(ROUTES)) {
  for (const input of [...INPUTS, BY_CODE]) {
    scenario(`from ${name}, by ${input.name}`, { needs: input.needs }, async (page) => {
      await openBuilder(page)
      await (await input.carry(page, route))()
      await assertSettled(page, { ...START, ...after })
      assert.deepEqual(
        (await page.calls('onLayout', 'onReorder')).map(([, id]) => id),
        told,
      )
      if (!['mouse', 'finger', 'touch'].includes(input.name)) assert.match((await spoken(page)).join(), words)
    })
  }

  for (const side of told) {
    scenario(`from ${name}, both go back if the save of #${side} fails`, async (page) => {
      await openBuilder(page)
      await page.evaluate((side) => {
        answers[side] = new Promise((_, reject) => Object.assign(window, { reject }))
      }, side)
      await page.drag(route.from, route.to)
      await assertSettled(page, after)
      await page.evaluate(() => reject())
      await assertSettled(page, START)
    })
  }
}

scenario(
  'the receiver shows its placeholder and pushes, the giver closes up, and Escape undoes both',
  async (page) => {
    await openBuilder(page)
    await page.drag('#a', between(cellOf('low', 0, 0), cellOf('low', 1, 0)), { steps: 12, release: false })
    await assertShown(page, { top: 'c 0 0 1 1, b 2 0 2 1', low: '_ 0 0 2 1, x 0 1 1 1, y 1 1 3 1' })
    assert.deepEqual(await page.all('[data-hovered]'), ['#low'])
    assert.deepEqual(await page.evaluate(() => [manager.getDrag().type, manager.getDrag().to]), [
      'move',
      { x: 0, y: 0, w: 2, h: 1 },
    ])
    await page.screenshot('trade')
    await page.keyboard.press('Escape')
    await assertSettled(page, START)
  },
)

for (const [name, to] of [
  ['list', '#p'],
  ['grid', '#low'],
]) {
  scenario(`a widget that getItemData removes at the drop does not arrive in a ${name}`, async (page) => {
    await openBuilder(page)
    await page.evaluate((to) => {
      const widget = probe.find('#b')
      hosts.top.getItemData = () => void (window.isDropping && widget.remove())
      managers.top.pickUp(widget)
      window.isDropping = true
      managers.top.dropOn(probe.find(to))
    }, to)
    assert.deepEqual(await page.calls('onLayout', 'onReorder'), [])
    assert.deepEqual(await page.all('#b'), [])
  })
}

scenario('each side is told in its own terms', async (page) => {
  await openBuilder(page)
  await page.evaluate(() => {
    hosts.top.getItemData = ({ id }) => ({ title: id })
  })
  await page.drag('#b', { x: 580, y: 24 })
  const [[, , layout, change], [, , move]] = await page.calls('onLayout', 'onReorder')
  const data = { title: 'b' }
  assert.equal(asText(layout), 'a 0 0 2 1, c 0 1 1 1')
  assert.deepEqual(change, {
    type: 'remove',
    element: '#b',
    id: 'b',
    from: { x: 2, y: 0, w: 2, h: 1 },
    to: null,
    columns: 4,
    copy: false,
    data,
  })
  assert.deepEqual(
    [move.from, move.to, move.items],
    [
      { list: '#top', index: 1 },
      { list: '#list', index: 0 },
      [{ list: '#top', index: 1, element: '#b', data }],
    ],
  )
})

for (const compact of ['up', false]) {
  scenario(
    `a slow drag to the section below lands where that was at first, with compact: ${compact}`,
    async (page) => {
      await openBuilder(page, { top: widgets('a 0 0 2 2, b 2 0 2 2'), config: { compact } })
      await page.drag('#a', between(cellOf('low', 2, 0), cellOf('low', 3, 1)), { steps: 40 })
      await assertSettled(page, { top: 'b 2 0 2 2', low: 'x 0 0 1 1, a 2 0 2 2, y 1 2 3 1' })
    },
  )
}

scenario(
  'copies get ids of their own, or those of their data, and getCopy makes their elements',
  async (page) => {
    await openBuilder(page, { low: '' })
    for (const x of [0, 2])
      await page.drag('#palette [data-id=chart]', between(cellOf('low', x, 0), cellOf('low', x + 1, 0)))
    await page.evaluate(() => {
      hosts.palette.getItemData = () => ({ id: 7 })
      hosts.low.getCopy = (_, { id }) =>
        Object.assign(document.createElement('div'), {
          innerHTML: `<p data-kind="widget" id="made${id}" style="margin: 0"></p>`,
        }).firstChild
    })
    await page.drag('#palette [data-id=chart]', between(cellOf('low', 0, 1), cellOf('low', 1, 1)))
    await assertSettled(page, { low: 'chart 0 0 2 1, chart-2 2 0 2 1, 7 0 1 2 1', palette: 'chart note' })
    assert.deepEqual(await page.all('#low > p'), ['#made7'])
  },
)

scenario('a widget that is too wide is narrowed within its limits, or refused', async (page) => {
  const top = widgets('a 0 0 4 1, b 0 1 4 1', { attributes: { b: 'data-min-w="3"' } })
  await openBuilder(page, { top, low: '', css: '#low { grid-template-columns: 50px 50px }' })
  await dragOver(page, '#b', cellOf('low', 1, 0))
  assert.deepEqual(await page.all('[data-refused]'), ['#low'])
  await page.mouse.up()
  await page.drag('#a', cellOf('low', 1, 0))
  await assertSettled(page, { top: 'b 0 0 4 1', low: 'a 0 0 2 1' })
})

for (const [why, refuse] of Object.entries({
  "the receiver's canDrop": () => Object.assign(hosts.low, { canDrop: () => false }),
  "the giver's canDrop": () => Object.assign(hosts.top, { canDrop: (_, { type }) => type !== 'remove' }),
  'data-accepts': () => document.getElementById('low').setAttribute('data-accepts', 'other'),
  'an id that the receiver has': () => document.getElementById('x').setAttribute('data-id', 'c'),
})) {
  scenario(`${why} refuses a trade`, async (page) => {
    await openBuilder(page)
    await page.evaluate(refuse)
    await dragOver(page, '#c', cellOf('low', 0, 0))
    assert.deepEqual(await page.all('[data-refused]'), ['#low'])
    await page.mouse.up()
    await assertSettled(page, { top: TOP })
    assert.deepEqual(await page.calls('onLayout'), [])
  })
}

const NESTED = {
  top: widgets('a 0 0 1 1, n 1 0 3 2', {
    content: {
      n: `<div id="inner" class="grid" style="margin: 8px; height: 94px; grid: auto-flow 40px / 1fr 1fr">${widgets('i 0 0 1 1')}</div>`,
    },
  }),
}

for (const input of [...INPUTS, BY_CODE]) {
  scenario(`into a nested grid and out again, by ${input.name}`, { needs: input.needs }, async (page) => {
    await openBuilder(page, NESTED)
    await (await input.carry(page, { from: '#a', to: await page.centre('#i'), keys: 'Right', onto: '#i' }))()
    await assertSettled(page, { top: 'n 1 0 3 2', inner: 'a 0 0 1 1, i 0 1 1 1' })
    await (await input.carry(page, { from: '#a', to: cellOf('top', 0, 0), keys: 'Left', onto: '#top' }))()
    await assertSettled(page, { top: 'a 0 0 1 1, n 1 0 3 2', inner: 'i 0 0 1 1' })
  })

  scenario(`a widget is dropped on a bin, by ${input.name}`, { needs: input.needs }, async (page) => {
    await openBuilder(page)
    await (await input.carry(page, { from: '#y', to: '#bin', keys: 'Right', onto: '#bin' }))()
    await assertSettled(page, START)
    assert.deepEqual(await page.calls(), [
      ['onDropOn', '#bin', [{ list: '#low', index: 1, element: '#y', id: 'y' }]],
    ])
  })
}

scenario('a slow pointer reaches a nested grid, which the widget does not push away', async (page) => {
  await openBuilder(page, NESTED)
  await page.drag('#a', await page.centre('#i'), { steps: 30 })
  await assertSettled(page, { top: 'n 1 0 3 2', inner: 'a 0 0 1 1, i 0 1 1 1' })
})

scenario('a widget cannot go into the grid that is inside it', async (page) => {
  await openBuilder(page, NESTED)
  assert.deepEqual(
    await page.evaluate(() => [manager.pickUp(n), managers.top.dropOn(inner) && inner.contains(n)]),
    [true, false],
  )
})

scenario('a release far outside, or Delete, is a drop outside', async (page) => {
  await openBuilder(page)
  await page.evaluate(() => {
    hosts.top.onDropOutside = (element) => element.remove()
  })
  await page.drag('#a', { x: 700, y: 500 })
  await keysOn(page, '#b', 'Space', 'Delete')
  await assertSettled(page, { top: 'c 0 0 1 1' })
})

scenario(
  'the copy key copies a widget, in its own grid or to another, for as long as it is held',
  async (page) => {
    await openBuilder(page, { config: { copyKey: 'Shift' } })
    await dragOver(page, '#c', cellOf('top', 3, 1))
    await page.keyboard.down('Shift')
    await assertShown(page, { top: `${TOP}, _ 3 1 1 1` })
    await page.keyboard.up('Shift')
    await assertShown(page, { top: 'a 0 0 2 1, b 2 0 2 1, c 3 1 1 1, _ 3 1 1 1' })
    await page.keyboard.down('Shift')
    await page.frames()
    await page.mouse.up()
    await assertSettled(page, { top: `${TOP}, c-2 3 1 1 1` })
    await page.drag('#c', cellOf('low', 0, 1))
    await page.keyboard.up('Shift')
    await assertSettled(page, { top: `${TOP}, c-2 3 1 1 1`, low: `${LOW}, c 0 1 1 1` })
  },
)

scenario('text from outside is dropped on a cell', { needs: ['cdp'] }, async (page) => {
  await openBuilder(page)
  await page.evaluate(() => {
    hosts.top.onExternalDrop = probe.spy('onExternalDrop')
  })
  const send = await bringIn(
    page,
    { items: [{ mimeType: 'text/plain', data: 'hello' }] },
    cellOf('top', 2, 1),
  )
  await assertShown(page, { top: `${TOP}, _ 2 1 1 1` })
  await send('drop', cellOf('top', 2, 1))
  const [, cells, { text }] = await page.waitForCall('onExternalDrop')
  assert.deepEqual([cells, text], [{ x: 2, y: 1, w: 1, h: 1 }, 'hello'])
  await assertSettled(page, START)
})

for (const [what, unmount, expected] of [
  ['giver', 'top', { low: 'c 0 0 1 1, y 1 0 3 1, x 0 1 1 1' }],
  ['receiver', 'low', { top: TOP }],
]) {
  scenario(`a widget is not lost when a save fails after the ${what} is unmounted`, async (page) => {
    await openBuilder(page)
    await page.evaluate(() => {
      answers.low = new Promise((_, reject) => Object.assign(window, { reject }))
    })
    await page.drag('#c', cellOf('low', 0, 0))
    await page.evaluate((id) => {
      managers[id].destroy()
      document.getElementById(id).remove()
      reject()
    }, unmount)
    await assertSettled(page, expected)
  })
}

scenario('a receiver that is destroyed under the pointer takes nothing', async (page) => {
  await openBuilder(page)
  await dragOver(page, '#c', cellOf('low', 0, 0))
  await page.evaluate(() => managers.low.destroy())
  await assertShown(page, { low: LOW })
  await page.mouse.up()
  await page.waitFor(() => !manager.getDrag())
  assert.deepEqual(await page.all('#low > *'), ['#x', '#y'])
})

scenario('a controlled trade is shown until both hosts have rendered it', async (page) => {
  await openBuilder(page, { config: { controlled: true } })
  await page.evaluate(() => {
    answers.low = new Promise((resolve) => Object.assign(window, { resolve }))
  })
  await page.drag('#a', between(cellOf('low', 0, 0), cellOf('low', 1, 0)))
  await assertShown(page, { top: 'c 0 0 1 1, b 2 0 2 1', low: '_ 0 0 2 1, x 0 1 1 1, y 1 1 3 1' })
  for (const [, id, layout] of await page.calls('onLayout')) {
    await page.evaluate(
      (id, html) => Object.assign(document.getElementById(id), { innerHTML: html }) && true,
      id,
      widgets(asText(layout)),
    )
  }
  await assertSettled(page, { top: 'c 0 0 1 1, b 2 0 2 1', low: 'a 0 0 2 1, x 0 1 1 1, y 1 1 3 1' })
})

scenario('a resize goes on over another section, and over the bin', async (page) => {
  for (const [to, top] of [
    [cellOf('low', 1, 0), 'a 0 0 2 1, b 2 0 2 1, c 0 1 2 3'],
    ['#bin', 'a 0 0 2 1, b 2 0 2 1, c 0 1 4 3'],
  ]) {
    await openBuilder(page, {
      css: '#c { position: relative } [data-resize=se] { position: absolute; inset: 50% 0 0 50% }',
    })
    await page.drag('#c [data-resize=se]', to)
    await assertSettled(page, { ...START, top })
  }
})
