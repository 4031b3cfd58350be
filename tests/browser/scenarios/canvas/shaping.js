import assert from 'node:assert/strict'
import {
  assertDrawn,
  assertSettled,
  dragBy,
  HANDLES,
  notes,
  openCanvas,
  placed,
} from '../../../support/fixtures/canvas.js'
import { keysOn, spoken } from '../../../support/fixtures/inputs.js'
import { INPUTS } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const BOX = 'a 200 150 100 60'
const handle = (side) => `#a [data-resize=${side}]`

scenario('each of the eight handles moves its own edges', async (page) => {
  await openCanvas(page, notes(BOX))
  const expected = {
    n: '200 170 100 40',
    s: '200 150 100 80',
    w: '230 150 70 60',
    e: '200 150 130 60',
    nw: '230 170 70 40',
    ne: '200 170 130 40',
    sw: '230 150 70 80',
    se: '200 150 130 80',
  }
  for (const [side, box] of Object.entries(expected)) {
    await dragBy(page, handle(side), 30, 20, { release: false })
    await assertDrawn(page, `a ${box}`)
    await page.mouse.up()
    await assertSettled(page, `a ${box}`)
    await dragBy(page, handle(side), -30, -20)
    await assertSettled(page, BOX)
  }
})

for (const input of INPUTS) {
  scenario(`an item is resized by ${input.name}`, { needs: input.needs, everywhere: true }, async (page) => {
    await openCanvas(page, notes(BOX), { config: { snap: 10 } })
    await page.evaluate(() => probe.find('[data-resize=se]').setAttribute('tabindex', 0))
    const drop = await input.carry(page, {
      from: { x: 400, y: 310 },
      focus: handle('se'),
      to: { x: 420, y: 300 },
      keys: 'Right Right Up',
    })
    await drop()
    await assertSettled(page, 'a 200 150 120 50')
    assert.deepEqual(await placed(page), ['resize a 200 150 120 50'])
  })
}

scenario('Shift and an arrow resize the item that was picked up', async (page) => {
  await openCanvas(page, notes(BOX))
  await keysOn(page, '#a', 'Space', 'Shift+ArrowRight', 'Shift+ArrowUp', 'ArrowLeft')
  assert.equal(await page.evaluate(() => manager.getDrag().type), 'resize')
  await page.keyboard.press('Space')
  await assertSettled(page, 'a 190 150 110 50')
})

const LIMITED = [
  ['data-min-w and data-max-h', 'data-min-w="80" data-max-h="70"', '', 'a 220 140 80 70'],
  ["the item's CSS", '', '#a { min-width: 80px; max-height: 70px }', 'a 220 140 80 70'],
  ['the least size of all', '', '', 'a 290 110 10 100'],
]
for (const [name, attributes, css, expected] of LIMITED) {
  scenario(`a resize keeps to ${name}, and the far corner stays`, async (page) => {
    await openCanvas(page, notes(BOX, { a: attributes }), { css })
    await dragBy(page, handle('nw'), 150, -40)
    await assertSettled(page, expected)
    assert.deepEqual(await placed(page), [`resize ${expected}`])
  })
}

scenario(
  'data-keep-ratio keeps the proportions, and so does Shift from the moment that it is held',
  async (page) => {
    await openCanvas(page, notes(`${BOX}, b 20 20 40 80`, { b: 'data-keep-ratio' }))
    await dragBy(page, '#b [data-resize=se]', 20, 5)
    await dragBy(page, handle('se'), 50, 0, { release: false })
    await page.keyboard.down('Shift')
    await assertDrawn(page, 'a 200 150 150 90, b 20 20 60 120')
    await page.keyboard.up('Shift')
    await assertDrawn(page, 'a 200 150 150 60, b 20 20 60 120')
  },
)

scenario('a height that follows the text is left to follow it', async (page) => {
  const css =
    '#a { left: 100px; top: 100px; width: 100px; font: 16px/20px sans-serif } b { display: inline-block; width: 50px; height: 20px; vertical-align: top }'
  await openCanvas(page, `<div id="a" data-id="a" data-kind="note">${'<b></b>'.repeat(4)}${HANDLES}</div>`, {
    css,
  })
  await dragBy(page, handle('e'), 100, 0)
  assert.deepEqual(await placed(page), ['resize a 100 100 200 20'])
  assert.equal(await page.evaluate(() => a.getAttribute('style')), 'width: 200px;')
})

scenario(
  'the knob turns the item about its centre, and Shift keeps to 15 degrees',
  { everywhere: true },
  async (page) => {
    await openCanvas(page, notes(BOX))
    await page.drag('#a [data-rotate]', { x: 450, y: 270 }, { release: false })
    await assertDrawn(page, `${BOX} 84.3`)
    await page.keyboard.down('Shift')
    await assertDrawn(page, `${BOX} 90`)
    await page.mouse.up()
    await page.keyboard.up('Shift')
    await dragBy(page, handle('e'), 5, 40)
    await assertSettled(page, 'a 180 170 140 60 90')
    assert.deepEqual(await placed(page), [`rotate ${BOX} 90`, 'resize a 180 170 140 60 90'])
  },
)

scenario('arrows on the knob turn the item, and the angle is announced', async (page) => {
  await openCanvas(page, notes(BOX))
  await keysOn(page, '#a [data-rotate]', 'Space', 'Shift+ArrowLeft', 'ArrowLeft')
  assert.match((await spoken(page))[0], /turned 344 degrees/)
  await page.keyboard.press('Space')
  await assertSettled(page, `${BOX} 344`)
})

const PANELS = [
  ['at the left', 'e', '#a { width: 200px }', 240],
  ['at the right', 'w', '#root { flex-direction: row-reverse } #a { width: 200px }', 160],
  ['with a flex-basis', 'e', '#a { flex: 0 0 200px }', 240],
  ['in the middle', 'e', '#root { justify-content: center } main { display: none } #a { width: 200px }', 280],
  [
    'in a parent that shrinks to fit it',
    'e',
    '#root { width: fit-content; margin: 100px auto } #a { width: 200px }',
    280,
  ],
]
for (const [name, side, css, width] of PANELS) {
  scenario(`the edge of a panel ${name} follows the pointer, and its body is the page's`, async (page) => {
    const html = `<div id="a" data-id="a" data-kind="note" tabindex="0" style="position: relative">Text<i data-resize="${side}"></i></div><main style="flex: 1"></main>`
    await openCanvas(page, html, { css: `#root { display: flex } ${css}` })
    await dragBy(page, '#a', 40, 40)
    const before = await page.centre(handle(side))
    await dragBy(page, handle(side), 40, 25, { steps: 4 })
    assert.deepEqual(
      [(await page.box('#a')).width, await page.centre(handle(side))],
      [width, { x: before.x + 40, y: before.y }],
    )
    await keysOn(page, '#a', 'Space', side === 'e' ? 'ArrowRight' : 'ArrowLeft', 'Space')
    assert.ok((await page.box('#a')).width > width)
    assert.doesNotMatch(await page.evaluate(() => a.getAttribute('style')), /left|top|height/)
    assert.equal((await placed(page)).length, 2)
  })
}

for (const [attributes, message] of [
  ['data-min-w="wide"', /data-min-w.*a number of pixels.*wide/],
  ['data-min-h="90" data-max-h="20"', /data-min-h.*data-max-h/],
]) {
  scenario(`${attributes} is named in an error, and nothing moves`, async (page) => {
    await openCanvas(page, notes(BOX, { a: attributes }))
    await dragBy(page, handle('se'), 40, 40)
    assert.match((await page.takeErrors()).join(), message)
    await assertSettled(page, BOX)
  })
}

scenario('options that are not valid are named', async (page) => {
  await openCanvas(page)
  const messages = await page.evaluate(() =>
    [{ snap: 'ten' }, { snap: -1 }, { guides: 5 }, { bounds: '#root' }].map((config) => {
      try {
        return manager.update(config)
      } catch ({ message }) {
        return message.match(/snap|guides|bounds/)?.[0]
      }
    }),
  )
  assert.deepEqual(messages, ['snap', 'snap', 'guides', 'bounds'])
})
