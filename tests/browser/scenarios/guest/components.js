import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { dropCalls } from '../../../support/fixtures/board.js'
import { openManaged } from '../../../support/fixtures/previews.js'
import { scenario } from '../../../support/scenario.js'

const BOX = 'display: block; width: 200px; height: 80px; background: #cde'
const cell = (id, content = id) =>
  `<div id="${id}" data-kind="cell" tabindex="0" style="${BOX}">${content}</div>`
const component = (attributes, shadow, light = '') =>
  `<div ${attributes}><template shadowrootmode="open">${shadow}</template>${light}</div>`
const placed = (html) => `<main style="margin: 150px">${html}</main>`
const SHAPES = `<svg id="board" width="200" height="200"><g id="a" data-kind="cell" tabindex="0"><rect width="200" height="80"/></g>
  <circle id="b" data-kind="cell" cx="100" cy="140" r="40"/></svg>`

/** `[html, container, source, target]`, where the source has the id `a` and the target `b`. */
const LAYOUTS = {
  'a container in a shadow root': [
    component('id="host"', `<div id="board">${cell('a')}${cell('b')}</div>`),
    '#host >>> #board',
    '#host >>> #a',
    '#host >>> #b',
  ],
  'items in shadow roots of their own, two deep': [
    component('id="one"', cell('a')) + component('id="two"', component('id="deep"', cell('b'))),
    'main',
    '#one >>> #a',
    '#two >>> #deep >>> #b',
  ],
  'items slotted into the container': [
    component('id="host"', '<div id="board"><slot></slot></div>', cell('a') + cell('b')),
    '#host >>> #board',
    '#a',
    '#b',
  ],
  'items that show slotted elements': [
    component(
      'id="host"',
      cell('a', '<slot name="a"></slot>') + cell('b', '<slot name="b"></slot>'),
      `<b slot="a" style="${BOX}"></b><b slot="b" style="${BOX}"></b>`,
    ),
    'main',
    '#host >>> #a',
    '#host >>> #b',
  ],
  'items that show slotted text': [
    component('id="one"', cell('a', '<slot></slot>'), 'MMM').replace(
      '<div ',
      '<div style="font-size: 70px" ',
    ) + component('id="two" style="font-size: 70px"', cell('b', '<slot></slot>'), 'MMM'),
    'main',
    '#one >>> #a',
    '#two >>> #b',
  ],
  'SVG elements': [SHAPES, '#board', '#a', '#b'],
}

for (const [name, [html, container, source, target]] of Object.entries(LAYOUTS)) {
  scenario(`the mouse and the keyboard drag with ${name}`, async (page) => {
    await openManaged(page, placed(html), { container })
    await page.drag(source, target, { release: false })
    await page.waitFor((target) => probe.find(target).dataset.hovered, target)
    await page.mouse.up()
    await page.evaluate((source) => probe.find(source).focus(), source)
    for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key)
    await assertOutcomes(page, [...dropCalls('a', 'b'), ...dropCalls('a', 'b')])
  })
}

scenario("a handle and a field in an item's shadow root keep their roles", async (page) => {
  const shadow = '<span id="handle" data-drag-handle>grip</span> <span id="text">text</span> <input size="4">'
  await openManaged(page, placed(component(`id="a" data-kind="cell" style="${BOX}"`, shadow) + cell('b')))
  await page.drag('#a >>> #text', '#b')
  await page.drag('#a >>> input', '#b')
  await assertOutcomes(page, [])
  await page.drag('#a >>> #handle', '#b')
  await assertOutcomes(page, dropCalls('a', 'b'))
})

scenario('a scroller in a shadow root scrolls its slotted items under the pointer', async (page) => {
  const shadow = '<div style="width: 240px; height: 240px; overflow: auto"><slot></slot></div>'
  await openManaged(
    page,
    placed(component('', shadow, ['a', 'c', 'd', 'e', 'f', 'b'].map((id) => cell(id)).join(''))),
  )
  await page.drag('#a', { x: 250, y: 370 }, { release: false })
  await page.waitFor(() => probe.find('#b').dataset.hovered)
  await page.mouse.up()
  await assertOutcomes(page, dropCalls('a', 'b'))
})
