import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import axe from 'axe-core'
import { PAGES } from '../../../../demo/common/pages.js'
import { dragAndLand, landed, openDemo, texts } from '../../../support/fixtures/demo.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { DEMO } from '../../../support/paths.js'
import { scenario } from '../../../support/scenario.js'

const PHONE = { width: 360, height: 740 }
const DESKTOP = { width: 1280, height: 800 }
const PATHS = ['/', ...PAGES.map(({ path }) => `/${path}/`)]

async function violations(page) {
  await page.waitFor(() => document.getAnimations().length === 0)
  return page.evaluate(async () => {
    const { violations } = await axe.run({ resultTypes: ['violations'], preload: false })
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))
  })
}

for (const path of PATHS) {
  scenario(
    `${path} has no axe-core violation, light or dark`,
    { needs: ['cdp'], viewport: DESKTOP },
    async (page, t) => {
      await openDemo(page, t, path)
      const session = await page.cdp()
      await session.send('Runtime.evaluate', { expression: axe.source })
      const backgrounds = new Set()
      for (const value of ['light', 'dark']) {
        await session.send('Emulation.setEmulatedMedia', {
          features: [{ name: 'prefers-color-scheme', value }],
        })
        backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor))
        assert.deepEqual(await violations(page), [], value)
      }
      assert.equal(backgrounds.size, 2)
    },
  )

  scenario(
    `${path} fits a phone, shows its real source and loads nothing from elsewhere`,
    { viewport: PHONE },
    async (page, t) => {
      await openDemo(page, t, path)
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth))
      const files = await page.evaluate(() => probe.find('main').dataset.source.split(' '))
      for (const [index, file] of files.entries()) {
        await page.evaluate((index) => document.querySelectorAll('.source button')[index].click(), index)
        await page.waitFor(
          (text) => probe.find('.source code').textContent === text,
          readFileSync(join(DEMO, path, file), 'utf8'),
        )
      }
      const origins = await page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => new URL(name).origin),
      )
      assert.equal(new Set(origins).size, 1)
    },
  )
}

scenario('the front page links to every demo', async (page, t) => {
  await openDemo(page, t)
  const folders = readdirSync(DEMO, { recursive: true }).filter((file) => file.endsWith('/index.html'))
  const links = await page.evaluate(() =>
    [...document.querySelectorAll('#gallery a')].map((link) => link.getAttribute('href')),
  )
  assert.deepEqual(links.map((link) => `${link}index.html`).sort(), folders.sort())
})

scenario('the list on the front page drags', async (page, t) => {
  await openDemo(page, t)
  const [first, second, ...rest] = await texts(page, '.wish b')
  await dragAndLand(page, '.wish:nth-child(1)', '.wish:nth-child(2)')
  assert.deepEqual(await texts(page, '.wish b'), [second, first, ...rest])
})

scenario('the cards on the front page are chosen and sorted by keyboard', async (page, t) => {
  await openDemo(page, t)
  const [first, second, third] = await texts(page, '.demo h3')
  assert.equal((await page.all('.demo[tabindex]')).length, 1)
  await keysOn(page, '.demo[tabindex]', 'ArrowRight', 'Space', 'ArrowRight', 'Space')
  await landed(page)
  assert.deepEqual((await texts(page, '.demo h3')).slice(0, 3), [first, third, second])
})

scenario('a card on the front page drags without opening, and opens on a click', async (page, t) => {
  await openDemo(page, t)
  await page.evaluate(() => probe.find('.demo').scrollIntoView({ block: 'center' }))
  await dragAndLand(page, '[data-id="kanban"]', '[data-id="todo"]')
  assert.deepEqual((await texts(page, '.demo h3')).slice(0, 2), ['To-do list', 'Kanban board'])
  // The click is caught, as the probe would not survive the navigation on every engine.
  await page.evaluate(() =>
    addEventListener('click', (event) => {
      probe.record('click', event.target.closest('a').pathname, event.defaultPrevented)
      event.preventDefault()
    }),
  )
  await page.mouse.click('[data-id="todo"]')
  assert.deepEqual(await page.waitForCall('click'), ['click', '/todo/', false])
})

scenario('the menu opens on a narrow screen, marks the page and closes on Escape', async (page, t) => {
  await openDemo(page, t, '/todo/')
  await page.evaluate(() => scrollTo(0, 0))
  await page.mouse.click('.menu-button')
  assert.ok((await page.box('.menu')).height > 0)
  assert.deepEqual(await texts(page, '[aria-current="page"]'), ['To-do list'])
  await page.keyboard.press('Escape')
  assert.equal((await page.box('.menu')).height, 0)
})

scenario('a chosen colour scheme lasts to the next page', async (page, t) => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  await openDemo(page, t)
  const before = await background()
  await page.mouse.click('#scheme')
  const chosen = await background()
  assert.notEqual(chosen, before)
  await page.openUrl(await page.evaluate(() => probe.find('.demo a').href))
  assert.equal(await background(), chosen)
  await page.evaluate(() => sessionStorage.clear())
})
