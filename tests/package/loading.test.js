import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { describe, test } from 'node:test'
import { fromRoot } from '../../scripts/lib/paths.js'
import { OLD_CHROME } from '../support/fixtures/old-chrome.js'
import { assertGridSwaps, useChromium } from './support/browser.js'

const WASM = readFileSync(fromRoot('pkg/dist/dragline.wasm'))
const GRID = readFileSync(new URL('fixtures/grid.js', import.meta.url), 'utf8')

describe('loading the wasm', () => {
  const browser = useChromium()

  /** Opens a page that runs `prelude`, then imports `entry` as `window.dragline`. */
  async function open(entry, { prelude = '', files, headers } = {}) {
    const main = `${prelude}\nwindow.dragline = await import('/dragline/${entry}.js')`
    const html = '<script src="grid.js"></script><script type="module" src="main.js"></script>'
    await browser.page.open(html, {
      files: { 'grid.js': GRID, 'main.js': main, ...files },
      headers,
      bundle: false,
    })
    await browser.page.waitFor(() => 'dragline' in window)
  }
  const init = (...args) => browser.page.evaluate((...args) => dragline.init(...args), ...args)
  const mount = () => browser.page.evaluate(() => mountGrid(dragline))
  const isSupported = () => browser.page.evaluate(() => dragline.isSupported())
  const policy = (sources) => ({ headers: { 'content-security-policy': `script-src ${sources}` } })

  test('slim asks for init() when used too soon', async () => {
    await open('slim')
    await assert.rejects(mount(), /Error: Dragline is not loaded yet.*await init\(\)/)
    await init()
    await mount()
  })

  test('init(url) takes any MIME type, and downloads once however often it is called', async () => {
    await open('slim', { files: { 'engine.css': WASM } })
    await browser.page.evaluate(() => Promise.all([dragline.init('engine.css'), dragline.init('engine.css')]))
    await mount()
    await init('engine.css')
    assert.equal(browser.page.requests().filter((name) => name === 'engine.css').length, 1)
    await assertGridSwaps(browser.page)
  })

  test('init() says what it could not load and why, and can be tried again', async () => {
    const emptyModule = WASM.subarray(0, 8)
    await open('slim', { files: { 'app.html': '<p>Home</p>', 'old.wasm': emptyModule } })
    await assert.rejects(
      init('missing.wasm'),
      /could not load missing\.wasm \(HTTP 404\)\. Pass init\(\) the URL/,
    )
    await assert.rejects(init('app.html'), /could not load app\.html \(wrong file\)/)
    await assert.rejects(init('old.wasm'), /could not load old\.wasm \(wrong file\)/)
    await init()
    await mount()
    await assertGridSwaps(browser.page)
  })

  const OBSTACLES = [
    ['a policy forbids wasm', policy("'self'"), /Content Security Policy.*'wasm-unsafe-eval'/],
    ['wasm is turned off', { prelude: 'delete window.WebAssembly' }, /turned off.*Lockdown Mode/],
  ]
  for (const [obstacle, page, message] of OBSTACLES) {
    for (const entry of ['index', 'slim']) {
      test(`${entry} names the cause and the cure when ${obstacle}`, async () => {
        await open(entry, page)
        assert.equal(await isSupported(), false)
        if (entry === 'slim') await assert.rejects(init(), message)
        await assert.rejects(mount(), message)
      })
    }
  }

  test('where only 4 kB may be compiled synchronously, each entry says truly whether it runs', async () => {
    for (const entry of ['index', 'drag-drop']) {
      await open(entry, { prelude: OLD_CHROME })
      assert.equal(await isSupported(), false)
      await assert.rejects(mount(), /needs Chrome 115.*dragline\/slim/)
    }
    await open('slim', { prelude: OLD_CHROME })
    assert.equal(await isSupported(), true)
    await init()
    await mount()
    await assertGridSwaps(browser.page)
  })

  test("'wasm-unsafe-eval' is cure enough", async () => {
    await open('index', policy("'self' 'wasm-unsafe-eval'"))
    assert.equal(await isSupported(), true)
    await mount()
    await assertGridSwaps(browser.page)
  })

  test('the engine runs with a polyfill of TextEncoder that has no encodeInto', async () => {
    await open('index', { prelude: 'window.TextEncoder = class { encode() {} }' })
    await mount()
    await assertGridSwaps(browser.page)
  })

  test("the engine runs without the text codecs that Jest's jsdom lacks", async () => {
    await open('index', { prelude: 'delete window.TextDecoder; delete window.TextEncoder' })
    await mount()
    await assertGridSwaps(browser.page)
  })
})
