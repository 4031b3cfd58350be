import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, C, dropCalls, openBoard } from '../../../support/fixtures/board.js'
import { focus, keysOn, openCells, openRows, spoken } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const HELP = 'Arrow keys move it, Space drops it, Escape cancels.'

async function assertSaid(page, words) {
  assert.deepEqual(await spoken(page), [words])
}

scenario('a keyboard drag is told by label and place, in a region that was there before', async (page) => {
  await openRows(page)
  await focus(page, '#r3')
  await assertSaid(page, '')
  await page.keyboard.press('Space')
  await assertSaid(page, `Picked up Row 3, position 3 of 30 in Done. ${HELP}`)
  await page.keyboard.press('ArrowDown')
  await assertSaid(page, 'Row 3, over Row 4, position 4 of 30 in Done')
  await page.keyboard.press('Space')
  await assertSaid(page, 'Dropped Row 3, over Row 4, position 4 of 30 in Done.')
  await keysOn(page, '#r3', 'Space', 'Escape')
  await assertSaid(page, 'Cancelled. Row 3 was not moved.')
  await page.evaluate(() => manager.destroy())
  assert.deepEqual(await spoken(page), [])
})

scenario('a tap drag is announced, in a region that was there before', async (page) => {
  await openBoard(page, { config: { tapToMove: true } })
  await page.mouse.press(A)
  await assertSaid(page, '')
  await page.mouse.up()
  await page.mouse.click(C)
  await assertSaid(page, 'Dropped A, over C, position 3 of 4.')
})

scenario('a mouse drag is not announced', async (page) => {
  await openCells(page)
  await page.drag(A, C)
  assert.equal((await spoken(page)).join(''), '')
})

const LABELS = {
  markup: ['&lt;img src=x onerror=alert(1)&gt;', '<img src=x onerror=alert(1)>'],
  'substitution marks': ['a@b.c $&amp; @', 'a@b.c $& @'],
  'a picture': ['<img alt="Sunset">', 'Sunset'],
  'text beside a handle and decoration': [
    '<button data-drag-handle>::</button><i aria-hidden="true">*</i><p>Buy</p><p>milk</p>',
    'Buy milk',
  ],
  'a handle that holds all the text': ['<button data-drag-handle>Buy milk</button>', 'Buy milk'],
  nothing: ['', 'item'],
}

for (const [name, [content, label]] of Object.entries(LABELS)) {
  scenario(`an item showing ${name} is announced in plain text`, async (page) => {
    await openCells(page, { content })
    await keysOn(page, '#a', 'Space')
    await assertSaid(page, `Picked up ${label}, position 1 of 4. ${HELP}`)
    assert.deepEqual(await page.all('[aria-live] *'), [])
  })
}

scenario('aria-labelledby and aria-label come before the text', async (page) => {
  await openCells(page, { extra: '<p id="one">Red</p><p id="two">apple</p>' })
  await page.evaluate(() => {
    a.setAttribute('aria-labelledby', 'one missing two')
    b.setAttribute('aria-label', 'Basket')
  })
  await keysOn(page, '#a', 'Space', 'ArrowRight')
  await assertSaid(page, 'Red apple, over Basket, position 2 of 4')
})

scenario('getLabel and announcements replace the English', async (page) => {
  await openCells(page)
  await page.evaluate(() =>
    manager.update({
      getLabel: (element) => `Feld ${element.id}`,
      announcements: {
        start: () => null,
        move: ({ label, targetLabel, position, count }) =>
          `${label} auf ${targetLabel}, ${position} von ${count}`,
      },
    }),
  )
  await keysOn(page, '#a', 'Space')
  await assertSaid(page, '')
  await page.keyboard.press('ArrowRight')
  await assertSaid(page, 'Feld a auf Feld b, 2 von 4')
})

scenario('announcements false adds no live region', async (page) => {
  await openCells(page, { config: { announcements: false } })
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
  await assertOutcomes(page, dropCalls('a', 'b'))
  assert.deepEqual(await spoken(page), [])
})

scenario('the drop is announced when onDrop rebuilds the manager', async (page) => {
  await openCells(page)
  await page.evaluate(() => {
    callbacks.onDrop = () => {
      manager.destroy()
      window.manager = new Dragline.DragDropManager('#board', config, callbacks)
    }
  })
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
  await assertSaid(page, 'Dropped A, over B, position 2 of 4.')
})
