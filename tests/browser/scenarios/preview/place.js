import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, BOARD, C, cancelCalls, NOWHERE } from '../../../support/fixtures/board.js'
import { capture, countDifferences, pixelAt } from '../../../support/fixtures/pixels.js'
import {
  assertBoxMoved,
  openManaged,
  PREVIEW,
  PREVIEWERS,
  screenBox,
} from '../../../support/fixtures/previews.js'
import { scenario } from '../../../support/scenario.js'

const BY = { x: 170, y: 130 }
const RED = [255, 0, 0]
const ITEM = '<div id="item" class="item" data-kind="cell"></div>'
const pageWith = (css, body = `<div id="outer">${ITEM}</div>`) => `<style>
  #outer { position: absolute; left: 150px; top: 120px; width: 140px; height: 90px }
  .item { width: 100px; height: 60px; background: red }
  ${css}
</style>${body}`

/** Both kinds of preview have the box of `#item` moved `BY`, and are painted there on top of all else. */
async function assertPlacedAndSeen(page, options) {
  const box = await screenBox(page, '#item')
  const surroundings = { x: box.x - 3, y: box.y - 3, width: box.width + 6, height: box.height + 6 }
  for (const [name, previewer] of Object.entries(PREVIEWERS)) {
    await previewer.show(page, '#item', BY, { opacity: 1, ...options })
    assertBoxMoved(await screenBox(page, PREVIEW), box, BY, name)
    await capture(page, 'preview-place')
    const centre = { x: box.x + box.width / 2 + BY.x, y: box.y + box.height / 2 + BY.y }
    assert.deepEqual(await pixelAt(page, centre), RED, name)
    assert.equal(await countDifferences(page, surroundings, BY), 0, name)
    await previewer.hide(page)
  }
}

const ANCESTORS = {
  transformed: 'transform: translate(30px, 20px)',
  scaled: 'transform: scale(1.5, 0.75)',
  rotated: 'transform: rotate(20deg)',
  zoomed: 'zoom: 1.5',
  filtered: 'filter: saturate(1)',
  clipping: 'overflow: hidden; clip-path: inset(0)',
  contained: 'content-visibility: auto',
}
for (const [kind, css] of Object.entries(ANCESTORS)) {
  scenario(`the preview is in place under a ${kind} ancestor, and when appended to it`, async (page) => {
    await page.open(pageWith(`#outer { ${css} }`))
    await assertPlacedAndSeen(page)
    await assertPlacedAndSeen(page, { appendTo: '#outer' })
  })
}

const PAGES = {
  'a transformed body': 'body { transform: translate(40px, 30px); height: 500px }',
  'a zoomed root': 'html { zoom: 1.25 }',
  'a right-to-left page': 'html { direction: rtl; height: 2000px }',
  'a source with its own zoom': '.item { zoom: 1.25 }',
  'a source with its own transforms':
    '.item { translate: 10px 5px; scale: 1.2; rotate: 10deg; transform-origin: 0 0 }',
  'a source with !important utility classes':
    '.item { position: relative !important; margin: 12px !important; width: 100% !important; top: 5px !important }',
}
for (const [name, css] of Object.entries(PAGES)) {
  scenario(`the preview is in place with ${name}`, async (page) => {
    await page.open(pageWith(css))
    await assertPlacedAndSeen(page)
  })
}

const TOP_LAYERS = {
  'modal dialog': [`<dialog id="outer">${ITEM}</dialog>`, () => probe.find('#outer').showModal()],
  popover: [`<div id="outer" popover>${ITEM}</div>`, () => probe.find('#outer').showPopover()],
}
const LARGE = '#outer { margin: 0; width: 500px; height: 400px }'
for (const [name, [body, show]] of Object.entries(TOP_LAYERS)) {
  scenario(`the preview is seen above a ${name}`, async (page) => {
    await page.open(pageWith(LARGE, body))
    await page.evaluate(show)
    await assertPlacedAndSeen(page)
  })

  scenario(`Escape in a ${name} cancels the drag and leaves it open`, async (page) => {
    await openManaged(page, pageWith(LARGE, body), { container: '#outer' })
    await page.evaluate(show)
    await page.drag('#item', { x: 400, y: 350 }, { release: false })
    await page.keyboard.press('Escape')
    await page.mouse.up()
    await assertOutcomes(page, cancelCalls('item'))
    assert.deepEqual(await page.all(':modal, #outer:popover-open'), ['#outer'])
    await page.keyboard.press('Escape')
    await page.waitFor(() => !document.querySelector(':modal, #outer:popover-open'))
  })
}

scenario('announcements are made inside a modal dialog, where they are not inert', async (page) => {
  await openManaged(page, pageWith(LARGE, `<dialog id="outer">${ITEM}</dialog>`), { container: '#outer' })
  await page.evaluate(() => {
    probe.find('#outer').showModal()
    Object.assign(probe.find('#item'), { tabIndex: 0, textContent: 'Report' }).focus()
  })
  await page.keyboard.press('Space')
  await page.waitFor(() => document.querySelector('dialog [aria-live]')?.textContent.includes('Report'))
})

scenario('a rule for every ::backdrop does not dim the page behind the preview', async (page) => {
  await page.open(pageWith('::backdrop { background: black } #outer { filter: saturate(1) }'))
  await PREVIEWERS.standalone.show(page, '#item', BY, { appendTo: '#outer' })
  await capture(page, 'preview-backdrop')
  assert.deepEqual(await pixelAt(page, { x: 20, y: 20 }), [255, 255, 255])
  await PREVIEWERS.standalone.hide(page)
  assert.equal(await page.evaluate(() => document.adoptedStyleSheets.length), 0)
})

scenario('anchor and offset say where the preview is held', async (page) => {
  await openManaged(page, BOARD, { config: { preview: { anchor: { x: 0, y: 1 }, offset: { x: 8, y: -4 } } } })
  await page.drag(A, C, { release: false })
  assertBoxMoved(await page.box(PREVIEW), { ...C, width: 100, height: 100 }, { x: 8, y: -104 }, 'preview')
})

scenario('what render returns is held at the same share of its size as the source was', async (page) => {
  await openManaged(page, BOARD)
  await page.evaluate(() => {
    const chip = Object.assign(document.createElement('div'), { id: 'chip' })
    chip.style.cssText = 'width: 40px; height: 20px'
    manager.update({ preview: { render: () => chip } })
  })
  await page.drag({ x: 175, y: 250 }, C, { release: false })
  assertBoxMoved(await page.box('#chip'), { ...C, width: 40, height: 20 }, { x: -10, y: -10 }, 'chip')
})

for (const [ending, to, home] of [
  ['a drop slides the preview on to the target', { x: 420, y: 270 }, '#c'],
  ['a miss slides the preview back to the source', NOWHERE, '#a'],
]) {
  scenario(ending, async (page) => {
    await openManaged(page, BOARD, { config: { animation: 60_000 } })
    await page.drag(A, to)
    await page.evaluate((preview) => probe.find(preview).getAnimations()[0].finish(), PREVIEW)
    assertBoxMoved(await page.box(PREVIEW), await page.box(home), { x: 0, y: 0 }, 'preview')
    await page.evaluate(() => manager.destroy())
    assert.deepEqual(await page.all(PREVIEW), [])
  })
}

scenario('a class that tilts and enlarges the preview leaves it on its path', async (page) => {
  await page.open(pageWith('.lifted { rotate: 90deg; scale: 1.5 }'))
  const box = await screenBox(page, '#item')
  const turned = { x: box.x + 5, y: box.y - 45, width: 90, height: 150 }
  for (const [name, previewer] of Object.entries(PREVIEWERS)) {
    await previewer.show(page, '#item', BY, { className: 'lifted' })
    assertBoxMoved(await screenBox(page, PREVIEW), turned, BY, name)
    await previewer.hide(page)
  }
})

scenario("the host's rule for [data-drag-preview] beats the styles copied from the source", async (page) => {
  await page.open(pageWith(`#outer .item { color: blue; border: 1px solid } ${PREVIEW} { color: lime }`))
  for (const [name, previewer] of Object.entries(PREVIEWERS)) {
    await previewer.show(page, '#item', BY)
    const look = await page.evaluate((selector) => {
      const { color, borderTopWidth } = getComputedStyle(probe.find(selector))
      return [color, borderTopWidth]
    }, PREVIEW)
    assert.deepEqual(look, ['rgb(0, 255, 0)', '1px'], name)
    await previewer.hide(page)
  }
})
