import assert from 'node:assert/strict'
import { assertAtRest, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, C, openBoard } from '../../../support/fixtures/board.js'
import { scenario } from '../../../support/scenario.js'

const CARD = `
<style>
  main .card { width: 100px; height: 40px; padding: 10px; margin: 30px; background: rgb(10, 20, 30);
    color: rgb(200, 100, 0); border-radius: 7px }
</style>
<main><div class="card"><b>Ace</b> of spades</div><div class="card other">King</div></main>
<aside></aside>`
const PREVIEW = '.card[aria-hidden="true"]'

async function startPreview(page, options) {
  await page.open(CARD)
  await page.evaluate((options) => {
    window.preview = new Dragline.DragPreviewController(options ?? undefined)
    preview.startFromElement(probe.find('.card'))
  }, options)
}

const inlineStyle = (page, properties) =>
  page.evaluate(
    (selector, properties) => {
      const { style } = probe.find(selector)
      return Object.fromEntries(properties.map((property) => [property, style.getPropertyValue(property)]))
    },
    PREVIEW,
    properties,
  )

async function assertStyle(page, expected) {
  assert.deepEqual(await inlineStyle(page, Object.keys(expected)), expected)
}

scenario('the preview is a deep clone, last in the body', async (page) => {
  await startPreview(page)
  const last = await page.evaluate((selector) => {
    const clone = document.body.lastElementChild
    return [clone.matches(selector), clone.textContent, clone.childElementCount]
  }, PREVIEW)
  assert.deepEqual(last, [true, 'Ace of spades', 1])
})

scenario('it starts off screen, with the size and background of its source', async (page) => {
  await startPreview(page)
  await assertStyle(page, {
    position: 'fixed',
    left: '0px',
    top: '0px',
    margin: '0px',
    width: '120px',
    height: '60px',
    opacity: '0.95',
    transform: 'translate(-9999px, -9999px)',
    'box-sizing': 'border-box',
    'pointer-events': 'none',
    'transition-property': 'none',
    'z-index': '9999',
    'background-color': 'rgb(10, 20, 30)',
  })
})

scenario('it is centred on the pointer by default', async (page) => {
  await startPreview(page)
  await page.evaluate(() => preview.moveToPointer({ x: 300.5, y: 200 }))
  await assertStyle(page, { transform: 'translate(300.5px, 200px) translate(-50%, -50%)' })
  assert.deepEqual(await page.box(PREVIEW), { x: 240.5, y: 170, width: 120, height: 60 })
})

scenario('without centerOnCursor its corner is at the pointer', async (page) => {
  await startPreview(page, { centerOnCursor: false })
  await page.evaluate(() => preview.moveToPointer({ x: -30, y: 200 }))
  await assertStyle(page, { transform: 'translate(-30px, 200px)' })
})

scenario('zIndex and opacity apply, 0 included', async (page) => {
  await startPreview(page, { zIndex: 0, opacity: 0 })
  await assertStyle(page, { 'z-index': '0', opacity: '0' })
})

scenario('copyComputedStyles brings along what ancestors gave the source', async (page) => {
  await startPreview(page, { copyComputedStyles: ['color', 'border-radius'] })
  await assertStyle(page, { color: 'rgb(200, 100, 0)', 'border-radius': '7px' })
})

for (const className of ['lifted', 'lifted tilted', ['lifted', 'tilted']]) {
  scenario(`className ${JSON.stringify(className)} adds to the classes of the source`, async (page) => {
    await startPreview(page, { className })
    const classes = await page.evaluate((selector) => probe.find(selector).className, PREVIEW)
    assert.equal(classes, ['card', className].flat().join(' '))
  })
}

scenario('appendTo chooses the parent', async (page) => {
  await page.open(CARD)
  await page.evaluate(() => {
    new Dragline.DragPreviewController({ appendTo: probe.find('aside') }).startFromElement(
      probe.find('.card'),
    )
  })
  assert.equal((await page.all(`aside > ${PREVIEW}`)).length, 1)
})

scenario('starting again replaces the earlier preview', async (page) => {
  await startPreview(page)
  const texts = await page.evaluate((selector) => {
    preview.startFromElement(probe.find('.other'))
    return [...document.querySelectorAll(selector)].map((clone) => clone.textContent)
  }, PREVIEW)
  assert.deepEqual(texts, ['King'])
})

for (const method of ['stop', 'destroy']) {
  scenario(`${method}() leaves the page as it was, and may be repeated`, async (page) => {
    await page.open(CARD)
    const [before, after] = await page.evaluate((method) => {
      const before = document.body.outerHTML
      const preview = new Dragline.DragPreviewController()
      preview.moveToPointer({ x: 1, y: 1 })
      preview.stop()
      preview.startFromElement(probe.find('.card'))
      preview[method]()
      preview[method]()
      preview.moveToPointer({ x: 1, y: 1 })
      return [before, document.body.outerHTML]
    }, method)
    assert.equal(after, before)
  })
}

scenario('an option of the wrong type is named in the error', async (page) => {
  await page.open(CARD)
  const options = {
    zIndex: 'top',
    opacity: -1,
    centerOnCursor: 1,
    className: 7,
    copyComputedStyles: 7,
    appendTo: 7,
  }
  for (const [name, value] of Object.entries(options)) {
    const start = (options) =>
      new Dragline.DragPreviewController(options).startFromElement(probe.find('.card'))
    await assert.rejects(page.evaluate(start, { [name]: value }), new RegExp(`Error: .*${name}`))
  }
  assert.deepEqual(await page.all(PREVIEW), [])
})

scenario('a preview under the pointer neither hides the target nor becomes one', async (page) => {
  await openBoard(page)
  await page.evaluate(() => {
    const preview = new Dragline.DragPreviewController()
    callbacks.onDragStart = (element) => preview.startFromElement(element)
    callbacks.onDragMove = (point) => preview.moveToPointer(point)
    callbacks.onDragEnd = () => preview.stop()
  })
  await page.drag(A, C, { release: false })
  assert.deepEqual(await page.centre('[data-kind][aria-hidden]'), C)
  await page.mouse.up()
  await assertOutcomes(page, [['onDrop', 'a', 'c', 'item a']])
  await assertAtRest(page)
})
