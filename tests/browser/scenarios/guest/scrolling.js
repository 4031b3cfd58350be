import assert from 'node:assert/strict'
import { focus } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const ROWS = Array.from(
  { length: 60 },
  (_, n) => `<div id="r${n}" data-kind="item" tabindex="0">${n}</div>`,
).join('')
const LIST = `<div id="list">${ROWS}</div>`
const STYLE =
  '[data-kind] { height: 40px } .bar { background: #ccc; z-index: 1 } #box { margin: 100px; width: 400px; height: 400px; overflow: auto }'
const bar = (style) => `<div class="bar" style="${style}"></div>`

async function open(page, manager, html, css = '') {
  await page.open(`<style>${STYLE} ${css}</style>${html}`)
  await page.evaluate((name) => {
    const config = { itemKind: 'item', draggableKind: 'item', droppableKind: 'item', scrollThreshold: 40 }
    window.manager = new Dragline[name]('#list', config, { getItemPosition: (element) => element.id })
  }, manager)
}

const showMiddle = (page) => page.evaluate(() => r30.scrollIntoView({ block: 'center', inline: 'center' }))

/** Each has the top and bottom of the part that is left clear, and the scroller. */
const COVERED = {
  'a sticky header and footer': [
    `<div id="box">${bar('position: sticky; top: 0; height: 90px')}${LIST}${bar('position: sticky; bottom: 0; height: 70px')}</div>`,
    [190, 430, '#box'],
  ],
  'stacked headers in a padded scroller': [
    `<div id="box" style="padding: 10px; box-sizing: border-box">${bar('position: sticky; top: 0; height: 50px')}${bar('position: sticky; top: 50px; height: 50px')}${LIST}</div>`,
    [210, 500, '#box'],
  ],
  'scroll-padding': [`<div id="box" style="scroll-padding: 90px 0 20%">${LIST}</div>`, [190, 420, '#box']],
  'fixed bars': [
    `${bar('position: fixed; inset: 0 0 auto; height: 120px')}${LIST}${bar('position: fixed; inset: auto 0 0; height: 90px')}`,
    [120, 510, 'html'],
  ],
}

const scrollTop = (page, selector) => page.evaluate((selector) => probe.find(selector).scrollTop, selector)
const pinch = async (page) => (await page.cdp()).send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 })

for (const manager of ['SortableManager', 'DragDropManager']) {
  /** The box of the row that a keyboard drag stands on, once it has slid there. */
  async function standing(page) {
    await page.waitFor(() => document.getAnimations().every((each) => each.playState !== 'running'))
    return page.evaluate(
      (selector) => probe.find(selector).getBoundingClientRect().toJSON(),
      manager === 'SortableManager' ? '[data-drag-preview]' : '[data-hovered]',
    )
  }

  async function step(page, key, times) {
    await page.keyboard.press(key, { times })
    return standing(page)
  }

  async function pickUp(page) {
    await focus(page, '#r30')
    await page.keyboard.press('Space')
  }

  for (const [name, [html, [top, bottom, scroller]]] of Object.entries(COVERED)) {
    scenario(`${manager}: the keys keep a row clear of ${name}`, async (page) => {
      await open(page, manager, html)
      await showMiddle(page)
      await pickUp(page)
      const above = await step(page, 'ArrowUp', 8)
      assert.ok(above.top >= top - 1, `${above.top} is above ${top}`)
      const below = await step(page, 'ArrowDown', 14)
      assert.ok(below.bottom <= bottom + 1, `${below.bottom} is below ${bottom}`)
    })

    scenario(`${manager}: the zone begins at the edge of ${name}`, async (page) => {
      await open(page, manager, html)
      // In Firefox, a page just placed by `scrollIntoView` springs back from each step.
      const before = 1000
      await page.evaluate((selector, top) => probe.find(selector).scrollTo(0, top), scroller, before)
      await page.drag('#r30', { x: 300, y: top + 10 }, { release: false })
      await page.waitFor((selector, before) => probe.find(selector).scrollTop < before - 50, scroller, before)
    })
  }

  scenario(`${manager}: the keys keep a cell clear of a frozen column`, async (page) => {
    const css = '#list, #box { display: flex } [data-kind], .bar { flex: none; width: 40px }'
    await open(
      page,
      manager,
      `<div id="box">${bar('position: sticky; left: 0; width: 120px')}${LIST}</div>`,
      css,
    )
    await showMiddle(page)
    await pickUp(page)
    assert.ok((await step(page, 'ArrowLeft', 8)).left >= 219)
  })

  scenario(`${manager}: the keys do not scroll a sticky row's own scroller`, async (page) => {
    const css =
      '#list { display: flex; height: 40px } [data-kind] { position: sticky; top: 0; width: 6px; overflow: hidden }'
    await open(
      page,
      manager,
      `<div id="box">${LIST}<div style="height: 2000px"></div></div>`,
      `${css} #list { position: sticky; top: 0 }`,
    )
    await page.evaluate(() => box.scrollTo(0, 500))
    await page.evaluate(() => r30.focus({ preventScroll: true }))
    await page.keyboard.press('Space')
    await step(page, 'ArrowRight', 2)
    assert.equal(await scrollTop(page, '#box'), 500)
  })

  const POPOVER = `<div id="box" style="height: 100px"><div id="menu" popover>${LIST}</div><div style="height: 900px"></div></div>`
  for (const position of ['fixed', 'absolute']) {
    scenario(`${manager}: a popover that is ${position} escapes the scroller around it`, async (page) => {
      const css = `#box { position: relative } #menu { position: ${position}; inset: 100px; margin: 0; width: 400px; height: 400px }`
      await open(page, manager, POPOVER, css)
      await page.evaluate(() => menu.showPopover())
      await page.drag('#r5', { x: 300, y: 500 }, { release: false })
      await page.waitFor(() => menu.scrollTop > 50)
      await page.evaluate(() => manager.cancel())
      await page.mouse.up()
      await showMiddle(page)
      await pickUp(page)
      await step(page, 'ArrowDown', 8)
      assert.equal(await scrollTop(page, '#box'), 0)
    })
  }

  scenario(`${manager}: the page does not scroll behind a dialog`, async (page) => {
    const css =
      'body { height: 3000px } dialog { height: 100%; max-height: none; width: 400px; padding: 0; border: 0 }'
    await open(page, manager, `<dialog id="panel">${LIST}</dialog>`, css)
    await page.evaluate(() => panel.showModal())
    await page.frames()
    await page.evaluate(() => panel.scrollTo(0, 9000))
    await page.drag('#r50', { x: 400, y: 595 }, { release: false })
    await page.frames(6)
    assert.equal(await scrollTop(page, 'html'), 0)
  })

  scenario(`${manager}: the keys keep a row in a pinched view`, { needs: ['cdp'] }, async (page) => {
    await open(page, manager, LIST, '[data-kind] { height: 9px; width: 200px; overflow: hidden }')
    await pinch(page)
    await pickUp(page)
    const { bottom } = await step(page, 'ArrowDown', 25)
    assert.ok(bottom <= (await page.evaluate(() => visualViewport.offsetTop + visualViewport.height)) + 1)
  })

  scenario(
    `${manager}: a pinched view has the zones, and pans where the page ends`,
    { needs: ['cdp'] },
    async (page) => {
      await open(page, manager, LIST, '[data-kind] { height: 11px; overflow: hidden }')
      await pinch(page)
      await page.drag({ x: 100, y: 100 }, { x: 100, y: 295 }, { release: false })
      await page.waitFor(() => scrollY > 50 && visualViewport.offsetTop > 10)
    },
  )
}

scenario('a row held by its frozen cell does not scroll the table sideways', async (page) => {
  const css =
    '[data-kind] { width: 2000px } [data-kind] > .bar { position: sticky; left: 0; width: 150px; height: 40px }'
  await open(page, 'SortableManager', `<div id="box">${LIST.replace(/>\d+</g, `>${bar('')}<`)}</div>`, css)
  await page.evaluate(() => box.scrollTo(500, 0))
  await page.drag({ x: 220, y: 220 }, { x: 200, y: 320 }, { release: false })
  await page.frames(6)
  assert.equal(await page.evaluate(() => box.scrollLeft), 500)
})
