// A drop changes only what the drag did. The rest of a box is the page's, whatever has become of it meanwhile.

import assert from 'node:assert/strict'
import { assertSettled, dragBy, notes, openCanvas, placed } from '../../../support/fixtures/canvas.js'
import { scenario } from '../../../support/scenario.js'

const NOTE = notes('a 50 50 100 60')
const styleOf = (page) => page.evaluate(() => probe.find('#a').style.cssText)

for (const controlled of [false, true]) {
  scenario(
    `a size and an angle that the host sets during a move stay, with controlled: ${controlled}`,
    async (page) => {
      await openCanvas(page, NOTE, { config: { controlled } })
      await dragBy(page, '#a', 30, 20, { release: false })
      await page.evaluate(
        () => Object.assign(probe.find('#a').style, { width: '200px', rotate: '90deg' }) && null,
      )
      await page.waitFor(() => manager.getDrag().boxes[0].w === 200)
      await page.mouse.moveBy({ x: 10, y: 0 })
      await page.mouse.up()
      assert.deepEqual(await placed(page), ['move a 90 70 200 60 90'])
      await assertSettled(page, controlled ? 'a 50 50 200 60 90' : 'a 90 70 200 60 90')
    },
  )
}

scenario('a height that grows with its content during a move is left to follow it', async (page) => {
  await openCanvas(
    page,
    '<div id="a" data-id="a" data-kind="note" style="left: 50px; top: 50px; width: 100px"><div style="height: 40px"></div></div>',
  )
  await dragBy(page, '#a', 30, 20, { release: false })
  await page.evaluate(() => probe.find('#a div').style.setProperty('height', '90px'))
  await page.mouse.up()
  await assertSettled(page, 'a 80 70 100 90')
  assert.equal(await styleOf(page), 'left: 80px; top: 70px; width: 100px;')
})

for (const [name, css, angle = '', resized = '70 60 120 70'] of [
  ['a hover turns', '#a:hover { rotate: 2deg }'],
  [
    'a hover slowly straightens',
    '#a:first-child { rotate: 5deg; transition: rotate 9s } #a#a:hover { rotate: 0deg }',
    ' 5',
    '69.6 60.9 120.8 68.2 5',
  ],
  [
    'an animation rocks',
    '#a { animation: rock 1s infinite } @keyframes rock { from { rotate: 1deg } to { rotate: 3deg } }',
  ],
]) {
  scenario(`a note that ${name} keeps its own angle through a move and a resize`, async (page) => {
    await openCanvas(page, NOTE, { css })
    await dragBy(page, '#a', 20, 10, { steps: 5 })
    await dragBy(page, '#a [data-resize=se]', 20, 10, { steps: 5 })
    // A browser rounds a size to its own fraction of a pixel.
    const inTenths = (text) => text.replace(/[\d.]+/g, (number) => Math.round(number * 10) / 10)
    assert.deepEqual((await placed(page)).map(inTenths), [
      `move a 70 60 100 60${angle}`,
      `resize a ${resized}`,
    ])
    assert.doesNotMatch(await styleOf(page), /rotate|important/)
  })
}
