import assert from 'node:assert/strict'
import {
  A,
  assertDrawn,
  assertSettled,
  dragBy,
  notes,
  openCanvas,
  placed,
  plus,
  START,
} from '../../../support/fixtures/canvas.js'
import { bringIn } from '../../../support/fixtures/external.js'
import { keysOn, spoken } from '../../../support/fixtures/inputs.js'
import { INPUTS } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const B = 'b 300 200 100 60'
const row = (id, more = '') =>
  `<div id="${id}" data-id="${id}" data-kind="note" tabindex="0" ${more}>${id}</div>`

/** A list and a palette above the wall, and a bin below it. */
async function openStudio(page, config = {}) {
  const shared = { itemKind: 'note', group: 'all', animation: 30, autoScroll: false }
  await openCanvas(page, notes(START), {
    config: { ...shared, droppableKind: 'bin', bounds: '#root', snap: 10, ...config },
    css: `#list, #palette, #bin { position: absolute; top: 10px; width: 120px; min-height: 60px; background: #dfd }
      :is(#list, #palette) > [data-kind] { position: static; height: 30px } :is(#list, #palette) i { display: none }
      #list { left: 140px } #palette { left: 500px } #bin { left: 140px; top: 520px }`,
    around: (wall) =>
      `<div id="list">${row('p')}${row('q')}</div><div id="palette" data-copy>${row('star', 'data-w="40" data-h="40"')}</div>${wall}<div id="bin" data-kind="bin">Bin</div>`,
  })
  await page.evaluate((shared) => {
    callbacks.onDropOn = probe.spy('onDropOn')
    const own = manager
    const all = [
      own,
      new Dragline.SortableManager('#list', shared, { onReorder: probe.spy('onReorder') }),
      new Dragline.CanvasManager('#palette', shared),
    ]
    window.manager = {
      update: (changes) => all.map((each) => each.update(changes)),
      isDragging: () => all.some((each) => each.isDragging()),
      getDrag: () => all.map((each) => each.getDrag()).find(Boolean) ?? null,
    }
  }, shared)
}

const listed = (page) => page.all('#list > [data-kind]')

for (const input of INPUTS) {
  const isKeyed = input.name === 'keyboard'

  scenario(
    `a palette gives a copy of the size that it asks for, by ${input.name}`,
    { needs: input.needs },
    async (page) => {
      await openStudio(page)
      const drop = await input.carry(page, { from: '#star', to: { x: 560, y: 220 }, keys: 'Down' })
      const box = isKeyed ? '440 0 40 40' : '440 100 40 40'
      if (!input.showsNothing) await assertDrawn(page, `_ ${box}`, '#root > [data-drop-placeholder]')
      await drop()
      await assertSettled(page, `${START}, star ${box}`)
      assert.deepEqual(await placed(page), [`add star ${box}`])
      assert.equal((await page.all('#palette > *')).length, 1)
    },
  )

  scenario(`a row comes from a list by ${input.name}`, { needs: input.needs }, async (page) => {
    await openStudio(page)
    const drop = await input.carry(page, { from: '#q', to: { x: 200, y: 405 }, keys: 'Down' })
    await drop()
    await assertSettled(page, `${START}, q ${isKeyed ? '40 0' : '40 290'} 120 30`)
    assert.deepEqual([await listed(page), await page.callNames()], [['#p'], ['onReorder', 'onPlace']])
  })

  scenario(
    `an item leaves for a list by ${input.name}, without its place`,
    { needs: input.needs },
    async (page) => {
      await openStudio(page, { snap: 50 })
      const drop = await input.carry(page, { from: A, focus: '#a', to: { x: 200, y: 66 }, keys: 'Up Up' })
      await drop()
      await assertSettled(page, B)
      assert.deepEqual([await listed(page), await placed(page)], [['#p', '#q', '#a'], ['remove']])
      assert.equal(await page.evaluate(() => a.style.cssText), '')
    },
  )
}

scenario('both sides go back when a trade fails to save, either way', async (page) => {
  await openStudio(page)
  for (const [from, to] of [
    [A, { x: 200, y: 66 }],
    ['#q', { x: 200, y: 405 }],
  ]) {
    await page.evaluate(() => {
      window.answer = new Promise((_, reject) => Object.assign(window, { reject }))
    })
    await page.drag(from, to)
    await page.evaluate(() => reject())
    await assertSettled(page, START)
    assert.deepEqual([await listed(page), await page.evaluate(() => q.style.cssText)], [['#p', '#q'], ''])
  }
})

scenario('a preview goes on where bounds hold the item back, and a bin gets the selection', async (page) => {
  await openStudio(page)
  await page.evaluate(() => [a, b].map((note) => note.setAttribute('data-selected', '')))
  await page.drag(A, { x: 60, y: 300 }, { release: false })
  assert.equal((await page.all('[data-drag-preview]')).length, 1)
  await page.mouse.move('#bin')
  await assertDrawn(page, START)
  await page.screenshot('canvas-bin')
  await page.mouse.up()
  await assertSettled(page, START)
  const [[name, target, items], ...others] = await page.calls()
  assert.deepEqual([name, target, items.map(({ id }) => id), others], ['onDropOn', '#bin', ['a', 'b'], []])
})

scenario('an arrow at the edge goes on to the bin, and back', async (page) => {
  await openStudio(page, { snap: 200 })
  await keysOn(page, '#a', 'Space', 'ArrowDown', 'ArrowDown')
  assert.match((await spoken(page)).join(), /over Bin/)
  await page.keyboard.press('ArrowUp')
  await page.keyboard.press('Space')
  assert.deepEqual(await page.callNames(), ['onPlace'])
})

scenario('copyKey leaves the item, and adds a copy with an id of its own', async (page) => {
  await openStudio(page, { copyKey: 'Shift' })
  await dragBy(page, '#a', 100, 50, { release: false })
  await page.keyboard.down('Shift')
  await assertDrawn(page, `${START}, _ 150 100 100 60`, '#root > *')
  await page.keyboard.up('Shift')
  await assertDrawn(page, `a 150 100 100 60, ${B}`, '#root > *')
  await page.keyboard.down('Shift')
  await page.mouse.move(plus(A, 200, 50))
  await page.mouse.up()
  await assertSettled(page, `${START}, a-2 250 100 100 60`)
})

scenario(
  'an item keeps its size on screen, and the point that was grabbed, on a canvas of another scale',
  async (page) => {
    await openCanvas(page, notes(START), {
      config: { group: 'all' },
      css: '#root { height: 280px } #far { position: absolute; left: 100px; top: 400px; width: 1200px; height: 380px; scale: 0.5; transform-origin: 0 0 }',
      around: (wall) => `${wall}<div id="far"></div>`,
    })
    await page.evaluate(
      () => new Dragline.CanvasManager(far, { itemKind: 'note', group: 'all' }, callbacks) && null,
    )
    await page.drag(plus(A, -20, 10), { x: 300, y: 500 })
    assert.deepEqual(await placed(page), ['remove', 'add a 340 120 200 120'])
  },
)

scenario('text from outside is dropped at a point of the surface', { needs: ['cdp'] }, async (page) => {
  await openCanvas(page, notes(START), { css: '#root { scale: 0.5 }' })
  await page.evaluate(() => {
    manager.destroy()
    window.manager = new Dragline.CanvasManager(root, { snap: 10 }, { onExternalDrop: probe.spy('drop') })
  })
  const send = await bringIn(page, { items: [{ mimeType: 'text/plain', data: 'Hello' }] }, { x: 451, y: 300 })
  await send('drop', { x: 451, y: 300 })
  const [, point, { text }] = await page.waitForCall('drop')
  assert.deepEqual([point, text], [{ x: 400, y: 200 }, 'Hello'])
})

scenario("a widget's limits in cells do not shrink it as it arrives", async (page) => {
  const widget = row('w', 'data-max-w="2" data-max-h="2"')
  await openCanvas(page, '', {
    config: { group: 'all' },
    css: '#grid { position: absolute; top: 10px; display: grid; grid: 60px / 120px } #grid > * { position: static }',
    around: (wall) => `<div id="grid">${widget}</div>${wall}`,
  })
  await page.evaluate(() => void new Dragline.GridManager('#grid', { itemKind: 'note', group: 'all' }))
  await page.drag('#w', { x: 300, y: 300 })
  await assertSettled(page, 'w 140 170 120 60')
})
