import assert from 'node:assert/strict'
import axe from 'axe-core'
import { dragAndLand, landed, moveByKeys, openDemo, texts, within } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

const DESKTOP = { width: 1280, height: 800 }
const CANVAS = 'iframe >>> .blocks'
const choice = (name) => `.palette [aria-label="${name}"]`
const block = (name) => `${CANVAS} > [aria-label="${name}"]`

/** Waits until nothing on the canvas moves, and gives the names of its blocks. */
async function blocks(page) {
  await page.waitFor(
    (canvas) =>
      probe
        .find(canvas)
        .ownerDocument.getAnimations()
        .every(({ playState }) => playState !== 'running'),
    CANVAS,
  )
  return page.evaluate(
    (canvas) => [...probe.find(canvas).children].map((item) => item.getAttribute('aria-label')),
    CANVAS,
  )
}

const waitForFocus = (page, selector) =>
  page.waitFor((selector) => {
    const { activeElement } = document
    return probe.find(selector) === (activeElement.contentDocument?.activeElement ?? activeElement)
  }, selector)

scenario('a block is copied into the frame, and the palette keeps it', async (page, t) => {
  await openDemo(page, t, '/page-builder/')
  const palette = await texts(page, '.choice')
  await page.drag(choice('Gallery'), await within(page, block('Features'), 0.3, 0.1), {
    steps: 6,
    release: false,
  })
  await page.waitFor((canvas) => probe.find(canvas).matches('[data-hovered]'), CANVAS)
  assert.deepEqual(await blocks(page), ['Hero', 'Features'])
  await page.screenshot('demo-page-builder')
  await page.mouse.up()
  await landed(page)
  assert.deepEqual(await blocks(page), ['Hero', 'Gallery', 'Features'])
  assert.deepEqual(await texts(page, '.choice'), palette)
})

scenario('blocks sort inside the frame at phone width', async (page, t) => {
  await openDemo(page, t, '/page-builder/')
  await page.mouse.click('#phone')
  assert.equal((await page.box('iframe')).width, 340)
  await dragAndLand(page, block('Features'), await within(page, block('Hero'), 0.5, 0.2))
  assert.deepEqual(await blocks(page), ['Features', 'Hero'])
})

scenario('the keyboard copies a block into the frame, and sorts it there', async (page, t) => {
  await openDemo(page, t, '/page-builder/')
  await moveByKeys(page, choice('Text'), 'ArrowRight', 'ArrowUp', 'ArrowUp')
  assert.deepEqual(await blocks(page), ['Text', 'Hero', 'Features'])
  await page.waitFor(
    () => probe.find('[aria-live]').textContent === 'Dropped Text, position 1 of 3 in Your page.',
  )
  await waitForFocus(page, choice('Text'))
  await moveByKeys(page, block('Text'), 'ArrowDown')
  assert.deepEqual(await blocks(page), ['Hero', 'Text', 'Features'])
  await waitForFocus(page, block('Text'))
})

scenario('removing a block passes the focus on, and an empty canvas takes a drop', async (page, t) => {
  await openDemo(page, t, '/page-builder/')
  // From the bottom up, as two clicks on one spot are a double click, which removes one block.
  await page.mouse.click(`${block('Features')} button`)
  await waitForFocus(page, block('Hero'))
  await page.mouse.click(`${block('Hero')} button`)
  await waitForFocus(page, choice('Hero'))
  await dragAndLand(page, choice('Prices'), 'iframe')
  assert.deepEqual(await blocks(page), ['Prices'])
})

scenario(
  'no block has an axe-core violation in the frame, light or dark',
  { needs: ['cdp'], viewport: DESKTOP },
  async (page, t) => {
    await openDemo(page, t, '/page-builder/')
    await page.evaluate(
      async (canvas, source) => {
        const { BLOCKS, renderCanvas } = await import('./view.js')
        renderCanvas(probe.find(canvas), Object.keys(BLOCKS))
        probe.find('iframe').contentWindow.eval(source)
      },
      CANVAS,
      axe.source,
    )
    const backgrounds = new Set()
    for (const scheme of ['light', 'dark']) {
      await page.evaluate((scheme) => document.documentElement.setAttribute('data-scheme', scheme), scheme)
      await page.frames()
      const { background, violations } = await page.evaluate(async (canvas) => {
        const view = probe.find('iframe').contentWindow
        const { violations } = await view.axe.run(probe.find(canvas), { preload: false })
        return {
          background: view.getComputedStyle(view.document.body).backgroundColor,
          violations: violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
        }
      }, CANVAS)
      backgrounds.add(background)
      assert.deepEqual(violations, [], scheme)
    }
    assert.equal(backgrounds.size, 2)
  },
)

scenario('a section takes a new block and one from the page', { viewport: DESKTOP }, async (page, t) => {
  await openDemo(page, t, '/page-builder/')
  const inner = `${block('Section')} > ul`
  await dragAndLand(page, choice('Section'), await within(page, block('Hero'), 0.5, 0.1))
  await blocks(page)
  await dragAndLand(page, choice('Text'), inner)
  await blocks(page)
  await dragAndLand(page, block('Hero'), await within(page, inner, 0.5, 0.8))
  assert.deepEqual(await blocks(page), ['Section', 'Features'])
  assert.deepEqual(
    await page.evaluate(
      (inner) => [...probe.find(inner).children].map((each) => each.getAttribute('aria-label')).sort(),
      inner,
    ),
    ['Hero', 'Text'],
  )
  await page.mouse.click('#scheme')
  await page.waitFor(() => probe.find('iframe').contentDocument.documentElement.dataset.scheme === 'dark')
  await page.screenshot('demo-page-builder-section')
})
