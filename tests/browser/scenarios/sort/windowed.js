import assert from 'node:assert/strict'
import { keysOn } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertOrder,
  board,
  dragOver,
  dropAsShown,
  INPUTS,
  items,
  lastMove,
  list,
  moveBy,
  openSortable,
  slidesEnded,
} from '../../../support/fixtures/sortable.js'
import { openWindowed } from '../../../support/fixtures/windowed.js'
import { scenario } from '../../../support/scenario.js'

const indexOf = (page, id) => page.evaluate((id) => data.indexOf(id), id)

for (const recycles of [false, true]) {
  const rows = recycles ? 'recycled rows' : 'keyed rows'

  for (const input of INPUTS) {
    scenario(
      `${rows} of a windowed list are sorted by ${input.name}`,
      { needs: input.needs },
      async (page) => {
        await openWindowed(page, { recycles })
        await page.evaluate(() => root.scrollTo(0, 1000))
        await page.waitFor(() => window.r60)
        await moveBy(page, input, { from: '#r57', to: '#r60', keys: 'Down Down Down' })
        assert.equal(await indexOf(page, 'r57'), 60)
      },
    )
  }

  scenario(`${rows}: row 2 of 100,000 goes to row 500 by autoscroll while it is unmounted`, async (page) => {
    await openWindowed(page, { recycles, config: { scrollSpeed: 150 } })
    await page.evaluate(() => manager.update({ autoScroll: { canScroll: () => root.scrollTop < 9700 } }))
    await page.drag('#r2', { x: 200, y: 508 }, { steps: 3, release: false })
    await page.waitFor(() => root.scrollTop >= 9700)
    await page.mouse.move({ x: 200, y: 310 })
    await page.evaluate(() => root.scrollTo(0, 9810))
    await slidesEnded(page)
    assert.deepEqual(await page.all('#track > :is(#r2, [data-dragging])'), [])
    assert.ok(await page.evaluate(() => track.children.length < 35))
    assert.deepEqual(
      await page.evaluate(() => allItems().filter((row) => getComputedStyle(row).opacity !== '1')),
      [],
    )
    const [before, after] = [await page.box('#r500'), await page.box('#r501')]
    assert.deepEqual([before.y, after.y], [280, 320])
    await page.mouse.up()
    await assertClean(page)
    assert.deepEqual(await page.evaluate(() => data.slice(499, 502)), ['r500', 'r2', 'r501'])
    assert.equal((await page.box('#r2')).y, 300)
  })

  scenario(`${rows}: the keys take a row far beyond those that were mounted`, async (page) => {
    await openWindowed(page, { recycles, config: { animation: 0 } })
    await keysOn(page, '#r2', 'Space')
    for (let step = 0; step < 45; step++) {
      await page.keyboard.press('ArrowDown')
      await page.frames(1)
    }
    await page.keyboard.press('Space')
    assert.equal(await indexOf(page, 'r2'), 47)
    await page.waitFor(() => document.activeElement.id === 'r2')
  })
}

scenario('a row that is mounted again mid-drag is still the dragged one', async (page) => {
  await openWindowed(page)
  await dragOver(page, '#r7', '#r10')
  for (const [top, id] of [
    [5000, 'r255'],
    [0, 'r7'],
  ]) {
    await page.evaluate((top) => root.scrollTo(0, top), top)
    await page.waitFor((id) => window[id], id)
  }
  assert.deepEqual(await page.all('#track > [data-dragging]'), ['#r7'])
  await dropAsShown(page)
  assert.equal(await indexOf(page, 'r7'), 10)
})

scenario('rows between spacers report the indexes of the data', async (page) => {
  const indexes = { a: 'data-index="40"', b: 'data-index="41"', c: 'data-index="42"' }
  await openSortable(
    page,
    board(
      list(
        'one',
        `<div style="height: 60px"></div>${items('a b c', indexes)}<div style="height: 60px"></div>`,
      ),
    ),
    { config: { controlled: true } },
  )
  await page.drag('#a', '#c', { steps: 2 })
  assert.deepEqual(await lastMove(page), { from: ['#one', 40], to: ['#one', 42], items: ['#a'], copy: false })
})

for (const written of ['1.5', '-1', 'two', '']) {
  scenario(`data-index="${written}" is reported by name, and nothing moves`, async (page) => {
    const indexes = { a: 'data-index="0"', b: `data-index="${written}"` }
    await openSortable(page, board(list('one', items('a b', indexes))))
    await page.drag('#a', '#b', { steps: 4 })
    assert.deepEqual(await page.takeErrors(), [
      `Dragline: data-index must be a whole number, but got "${written}"`,
    ])
    await assertOrder(page, { one: 'a b' })
    await assertClean(page)
  })
}

scenario(
  'a bad data-index in the list under the pointer is reported once, and takes no drop',
  async (page) => {
    await openSortable(
      page,
      board(list('one', items('a b')), list('two', items('x', { x: 'data-index="x"' }))),
    )
    await dragOver(page, '#a', '#x')
    await page.mouse.moveBy({ y: 8 }, { steps: 4 })
    await page.mouse.up()
    assert.deepEqual(await page.takeErrors(), ['Dragline: data-index must be a whole number, but got "x"'])
    await assertOrder(page, { one: 'a b', two: 'x' })
  },
)

scenario(
  'a list that moves its own elements is not misled by the data-index they carry along',
  async (page) => {
    const indexes = { a: 'data-index="0"', b: 'data-index="1"', c: 'data-index="2"' }
    await openSortable(page, board(list('one', items('a b c', indexes))))
    for (const [from, to] of [
      ['#a', '#c'],
      ['#b', '#c'],
    ]) {
      await dragOver(page, from, to)
      await dropAsShown(page)
    }
    await assertOrder(page, { one: 'c b a' })
    assert.deepEqual((await lastMove(page)).to, ['#one', 1])
  },
)

for (const recycles of [false, true]) {
  scenario(
    `End, PageUp and Home take a row through a virtual list${recycles ? ' that reuses its elements' : ''}`,
    async (page) => {
      await openWindowed(page, { recycles })
      const goTo = async (key, test) => {
        await page.keyboard.press(key)
        await page.waitFor(test)
        await page.waitFor(() => {
          const [{ to, point }, { top, bottom }] = [
            manager.getDrag(),
            probe.find('#root').getBoundingClientRect(),
          ]
          const rows = [...document.querySelectorAll('#root [data-index]')]
          return (
            point.y > top &&
            point.y < bottom &&
            rows.some(({ dataset }) => Number(dataset.index) === to.index)
          )
        })
      }
      await keysOn(page, '[data-index="2"]', 'Space')
      await goTo('End', () => manager.getDrag().to.index === 99_999)
      await goTo('PageUp', () => manager.getDrag().to.index < 99_997)
      await goTo('Home', () => manager.getDrag().to.index === 0)
      await goTo('End', () => manager.getDrag().to.index === 99_999)
      await page.keyboard.press('Space')
      await page.waitFor(() => document.activeElement.dataset.index === '99999')
    },
  )
}
