// Markup that has no attributes of Dragline's: selectors, companions and custom scrollers.

import assert from 'node:assert/strict'
import { keysOn } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertNear,
  dragOver,
  INPUTS,
  pointIn,
  slidesEnded,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const STYLE = `<style>
  #root { margin: 110px 60px 0; width: 300px; border-spacing: 0 }
  td { height: 40px; padding: 0 8px; background: #eef } .details td { height: 60px; background: #fed }
</style>`
const row = (id) => `<tr class="row" id="${id}" tabindex="0"><td><b>::</b> ${id} <i>more</i></td></tr>`
const details = (id) => `<tr class="details" id="${id}-details"><td>About ${id}</td></tr>`
const TABLE = `<table id="root"><tbody id="rows">${row('a')}${details('a')}${row('b')}${row('c')}${details('c')}${row('d')}</tbody></table>`
const START = 'a a-details b c c-details d'

async function openTable(page, config = {}) {
  await page.open(STYLE + TABLE)
  await page.evaluate((config) => {
    window.inlineStyles = new WeakMap([...document.querySelectorAll('*')].map((each) => [each, null]))
    window.callbacks = {
      onReorder: probe.spy('onReorder'),
      getCompanions: (row) => [row.nextElementSibling].filter((next) => next?.matches('.details')),
    }
    window.manager = new Dragline.SortableManager(
      '#root',
      { itemSelector: '.row', listSelector: 'tbody', ...config },
      callbacks,
    )
  }, config)
}

const assertRows = async (page, expected) =>
  assert.equal(
    await page.evaluate(() => [...probe.find('#rows').children].map(({ id }) => id).join(' ')),
    expected,
  )

for (const input of INPUTS) {
  scenario(
    `a row takes its details along by ${input.name}, and they count in no index`,
    { needs: input.needs },
    async (page) => {
      await openTable(page)
      const to = await pointIn(page, '#c-details', { y: 0.8 })
      await (await input.carry(page, { from: '#a', to, keys: 'Down Down' }))()
      await assertClean(page)
      await assertRows(page, 'b c c-details a a-details d')
      const [, move] = await page.waitForCall('onReorder')
      assert.deepEqual([move.from.index, move.to.index], [0, 2])
    },
  )
}

scenario(
  'details are in the gap and the preview, and nothing lands between a row and its details',
  async (page) => {
    await openTable(page, { animation: 0 })
    await dragOver(page, '#a', await pointIn(page, '#c-details', { y: 0.8 }))
    await slidesEnded(page)
    assertNear(await page.box('#rows > #b'), { x: 60, y: 110 })
    assertNear(await page.box('#rows > #c-details'), { x: 60, y: 190 })
    assertNear(await page.box('#rows > #d'), { x: 60, y: 350 })
    const [head, rest] = await page.evaluate(() =>
      [...document.querySelectorAll('[data-drag-preview] td')].map((cell) =>
        cell.getBoundingClientRect().toJSON(),
      ),
    )
    assertNear(rest, { x: head.x, y: head.bottom })
    assert.deepEqual([rest.width, rest.height], [300, 60])
    await page.screenshot('details-row')
    await page.keyboard.press('Escape')
    await page.mouse.up()
    await assertClean(page)

    for (const y of [0.1, 0.9]) {
      await page.drag('#d', await pointIn(page, '#a-details', { y }))
      await assertClean(page)
      assert.deepEqual(await page.all('#a + .details, #c + .details'), ['#a-details', '#c-details'])
    }
  },
)

scenario('details go back with their row after a failed save', async (page) => {
  await openTable(page)
  await page.evaluate(() => {
    callbacks.onReorder = () => new Promise((_, reject) => Object.assign(window, { reject }))
  })
  await keysOn(page, '#a', 'Space', 'ArrowDown', 'Space')
  await assertRows(page, 'b a a-details c c-details d')
  await page.evaluate(() => reject())
  await page.waitFor(() => probe.find('#rows').firstElementChild.id === 'a')
  await assertRows(page, START)
})

for (const [config, drags, stays] of [
  [{ handleSelector: 'b' }, 'b', 'i'],
  [{ noDragSelector: 'i' }, 'b', 'i'],
]) {
  scenario(`${Object.keys(config)} decides where a drag may start`, async (page) => {
    await openTable(page, config)
    const to = await pointIn(page, '#a', { y: 0.1 })
    await page.drag(`#b ${stays}`, to)
    await assertRows(page, START)
    await page.drag(`#b ${drags}`, to)
    await assertRows(page, 'b a a-details c c-details d')
  })
}

scenario('a row that gains a match during a drag is counted', async (page) => {
  await openTable(page, { animation: 0 })
  await page.evaluate(() => probe.find('#b').classList.remove('row'))
  await dragOver(page, '#a', await pointIn(page, '#d', { y: 0.9 }))
  await page.waitFor(() => manager.getDrag().to?.index === 2)
  await page.evaluate(() => probe.find('#b').classList.add('row'))
  await page.waitFor(() => manager.getDrag().to?.index === 3)
})

scenario('a selector that is not valid throws at once, and names the option', async (page) => {
  await openTable(page)
  for (const name of [
    'itemSelector',
    'listSelector',
    'droppableSelector',
    'handleSelector',
    'noDragSelector',
  ]) {
    const message = await page.evaluate((name) => {
      try {
        manager.update({ [name]: 'tr[' })
      } catch (error) {
        return error.message
      }
    }, name)
    assert.equal(message, `Dragline: ${name} must be a valid CSS selector, but got "tr["`)
  }
  await keysOn(page, '#b', 'Space', 'ArrowUp', 'Space')
  await assertRows(page, 'b a a-details c c-details d')
})

scenario('a DragDropManager finds its items and targets by selector', async (page) => {
  await page.open(STYLE + TABLE)
  await page.evaluate(() => {
    const config = { draggableSelector: '.row', droppableSelector: '.details' }
    new Dragline.DragDropManager('#root', config, {
      getItemPosition: ({ id }) => id,
      onDrop: probe.spy('onDrop'),
    })
  })
  await page.drag('#b', '#c-details')
  await keysOn(page, '#b', 'Space', 'ArrowUp', 'Space')
  assert.deepEqual(await page.calls('onDrop'), [
    ['onDrop', 'b', 'c-details', 'b'],
    ['onDrop', 'b', 'a-details', 'b'],
  ])
})

/** Thirty rows in a window of five, which is moved by its `scrollTop` or by a transform. */
async function openCustomScroller(page, byTransform) {
  const rows = Array.from({ length: 30 }, (_, index) => `<p id="r${index}" tabindex="0">${index}</p>`).join(
    '',
  )
  await page.open(`<style>p { height: 40px; margin: 0 }</style>
    <div id="root" style="margin: 110px 60px; width: 200px; height: 200px; overflow: ${byTransform ? 'clip' : 'hidden'}"><div id="rows">${rows}</div></div>`)
  await page.evaluate((byTransform) => {
    let top = 0
    const scrollBy = (_, { y }) => {
      top = Math.max(0, Math.min(1000, top + y))
      probe.find('#rows').style.transform = `translateY(${-top}px)`
    }
    const autoScroll = { include: ({ id }) => id === 'root', scrollBy: byTransform ? scrollBy : undefined }
    window.manager = new Dragline.SortableManager('#root', {
      itemSelector: 'p',
      listSelector: '#rows',
      scrollSpeed: 40,
      autoScroll,
    })
  }, byTransform)
}

for (const [how, byTransform] of [
  ['hidden overflow', false],
  ['a transform', true],
]) {
  scenario(`an included scroller with ${how} is scrolled by the pointer`, async (page) => {
    await openCustomScroller(page, byTransform)
    await dragOver(page, '#r0', { x: 160, y: 305 })
    await page.waitFor(() => manager.getDrag().to?.index === 29)
    await page.mouse.up()
    assert.deepEqual(await page.all('#rows > :last-child'), ['#r0'])
  })

  scenario(`an included scroller with ${how} keeps a keyboard drag in view`, async (page) => {
    await openCustomScroller(page, byTransform)
    await keysOn(page, '#r0', 'Space')
    await page.keyboard.press('ArrowDown', { times: 12 })
    await page.keyboard.press('Space')
    await slidesEnded(page)
    assert.deepEqual(await page.all('#rows > :nth-child(13)'), ['#r0'])
    const { y } = await page.box('#rows > #r0')
    assert.ok(y >= 110 && y <= 270, `the row is at ${y}`)
  })
}

for (const [how, transition] of [
  ['at once', 'none'],
  ['by a transition', 'transform 300ms'],
]) {
  scenario(`a resting pointer follows content that the host moves ${how}`, async (page) => {
    await openCustomScroller(page, true)
    await dragOver(page, '#r0', { x: 160, y: 220 })
    await page.waitFor(() => manager.getDrag().to?.index === 2)
    await slidesEnded(page)
    await page.evaluate((transition) => {
      Object.assign(probe.find('#rows').style, { transition, transform: 'translateY(-400px)' })
    }, transition)
    await page.waitFor(() => manager.getDrag().to?.index === 12)
  })
}

scenario('rows of unequal height go along with content that the host moves', async (page) => {
  await openCustomScroller(page, true)
  await page.evaluate(() => probe.find('#r1').style.setProperty('height', '50px'))
  await dragOver(page, '#r0', { x: 160, y: 230 })
  await page.waitFor(() => manager.getDrag().to?.index === 2)
  await page.evaluate(() => probe.find('#rows').style.setProperty('transform', 'translateY(-400px)'))
  await page.waitFor(() => manager.getDrag().to?.index === 12)
  await slidesEnded(page)
  assert.equal((await page.box('#r13')).y, 240)
})
