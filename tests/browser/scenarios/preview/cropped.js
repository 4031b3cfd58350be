import assert from 'node:assert/strict'
import { capture, pixelAt } from '../../../support/fixtures/pixels.js'
import { assertBoxMoved, PREVIEW, PREVIEWERS } from '../../../support/fixtures/previews.js'
import { items, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const RED = [255, 0, 0]

/** The scroller `#root` is 300 by 120 at 60, 110, and is scrolled as `scroll` says. Its item `#a` is red. */
async function open(page, size, scroll, preview) {
  await openSortable(page, `<div id="root">${items('a b c d')}</div>`, {
    config: { autoScroll: false, preview: { opacity: 1, ...preview } },
    css: `#root { width: 300px; height: 120px; overflow: auto; scrollbar-width: none } #a { ${size}; background: red }`,
  })
  await page.evaluate((scroll) => root.scrollTo(...scroll), scroll)
  await page.frames()
}

/** Checks that red reaches each edge of the box, and goes no further. */
async function assertRedBox(page, name, { x, y, width, height }) {
  await capture(page, `preview-cropped-${name}`)
  const edges = (out) => [
    { x: x - out, y: y + height / 2 },
    { x: x + width + out, y: y + height / 2 },
    { x: x + width / 2, y: y - out },
    { x: x + width / 2, y: y + height + out },
  ]
  for (const point of edges(-3)) assert.deepEqual(await pixelAt(page, point), RED, JSON.stringify(point))
  for (const point of edges(3)) assert.notDeepEqual(await pixelAt(page, point), RED, JSON.stringify(point))
}

for (const [name, size, scroll, box, preview] of [
  [
    'a wide row shows the part in view',
    'width: 2000px',
    [700, 0],
    { x: 260, y: 360, width: 300, height: 40 },
  ],
  [
    'a tall card shows the part in view',
    'height: 900px',
    [0, 300],
    { x: 260, y: 360, width: 300, height: 120 },
  ],
  ['a row that fits is whole', 'height: 60px', [0, 30], { x: 260, y: 330, width: 300, height: 60 }],
  [
    'a wide row has its anchor in the part in view',
    'width: 2000px',
    [700, 0],
    { x: 150, y: 350, width: 300, height: 40 },
    { anchor: { x: 0.5, y: 0.5 } },
  ],
]) {
  scenario(`in a scroller, the preview of ${name}`, async (page) => {
    await open(page, size, scroll, preview)
    await page.drag({ x: 100, y: 120 }, { x: 300, y: 370 }, { release: false })
    await assertRedBox(page, name.replaceAll(' ', '-'), box)
  })
}

for (const tag of ['iframe', 'object', 'embed']) {
  scenario(`an inline ${tag} keeps its box in the preview, and the text its place`, async (page) => {
    const embedded = `<${tag} src="inner.html" data="inner.html" width="120" height="50"></${tag}>`
    await page.open(
      `<div id="row" data-kind="cell" style="width: 400px">Before ${embedded} <b>after</b></div>`,
      {
        files: { 'inner.html': '' },
      },
    )
    const [box, text, by] = [await page.box(tag), await page.box('b'), { x: 50, y: 200 }]
    await PREVIEWERS.managed.show(page, '#row', by)
    assertBoxMoved(await page.box(`${PREVIEW} > :first-child`), box, by, `the ${tag}`)
    assertBoxMoved(await page.box(`${PREVIEW} b`), text, by, 'the text')
    await capture(page, `preview-inline-${tag}`)
    const [red] = await pixelAt(page, await page.centre(`${PREVIEW} > :first-child`))
    assert.ok(red > 200 && red < 245, `${red} is not a light grey`)
  })
}
