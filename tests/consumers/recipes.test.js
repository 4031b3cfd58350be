import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { after, before, describe, test } from 'node:test'
import { build } from 'esbuild'
import { useChromium } from '../package/support/browser.js'
import { eventually, focus, pressKeys, waitToHear } from './support/gestures.js'
import { htmlPage } from './support/pages.js'
import { useProject } from './support/project.js'
import { snippets } from './support/snippets.js'
import { dragAfter } from './support/sorting.js'

const LISTS = ['[aria-label="To do"]', '[aria-label=Done]']
const LIT_LISTS = ['[name="To do"] >>> ul', '[name=Done] >>> ul']

const COUNT_DESTROYS = `
  import { SortableManager } from 'dragline'
  const { destroy } = SortableManager.prototype
  window.destroyed = 0
  SortableManager.prototype.destroy = function () {
    window.destroyed++
    destroy.call(this)
  }`

/** Angular's compiler runs in the page, in place of its CLI. */
const START_ANGULAR = `
  import '@angular/compiler'
  import { bootstrapApplication } from '@angular/platform-browser'
  import { Board } from './recipe.ts'
  window.app = bootstrapApplication(Board)`

const card = (list, position) => `${list} > li:nth-of-type(${position})`

/** Waits until the lists read `expected`, with nothing dragged or sliding. */
function waitForBoard(page, lists, ...expected) {
  const read = (lists) =>
    lists.map((selector) => {
      const list = probe.find(selector)
      const isBusy =
        list.getAnimations({ subtree: true }).length > 0 ||
        list.matches('[data-hovered], :has([data-dragging])') ||
        document.querySelector('[data-drag-preview]')
      return isBusy ? 'busy' : [...list.querySelectorAll('li')].map((item) => item.textContent).join(' ')
    })
  return eventually(() => page.evaluate(read, lists), expected)
}

/** Moves cards within a list, and both ways between two, by mouse and by keyboard. */
async function assertListsTrade(page, lists) {
  const [todo, done] = lists
  await dragAfter(page, card(todo, 1), card(todo, 3))
  await waitForBoard(page, lists, 'Build Ship Plan', '')

  await dragAfter(page, card(todo, 2), done)
  await waitForBoard(page, lists, 'Build Plan', 'Ship')

  await page.drag(card(todo, 1), done, { steps: 4, release: false })
  await page.waitFor((done) => probe.find(done).matches('[data-hovered]'), done)
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await waitForBoard(page, lists, 'Build Plan', 'Ship')

  await focus(page, card(todo, 1))
  await pressKeys(page, 'Space', 'ArrowRight', 'ArrowDown', 'Space')
  await waitForBoard(page, lists, 'Plan', 'Ship Build')
  await waitToHear(page, /Dropped Build.* in Done/)
  await page.waitFor((moved) => probe.find(moved).matches(':focus'), card(done, 2))

  await dragAfter(page, card(done, 1), card(todo, 1))
  await waitForBoard(page, lists, 'Plan Ship', 'Build')
  assert.deepEqual(await page.takeErrors(), [])
}

const waitForDestroys = (page, count) => eventually(() => page.evaluate(() => window.destroyed), count)

describe('recipes for lists that connect', () => {
  const browser = useChromium()
  const project = useProject({ files: { 'count-destroys.js': COUNT_DESTROYS } })

  /** One section's markup, and its code bundled against the installed tarball. */
  async function bundle(heading) {
    const { html = '<app-board></app-board>', js, ts } = snippets('docs/recipes.md', heading)
    project.write(ts ? { 'recipe.ts': ts, 'main.js': START_ANGULAR } : { 'main.js': js })
    const { outputFiles } = await build({
      stdin: { contents: "import './count-destroys.js'; import './main.js'", resolveDir: project.folder },
      bundle: true,
      write: false,
      logLevel: 'error',
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    })
    return { body: `${html}<script src="main.js"></script>`, script: outputFiles[0].text }
  }

  async function open(heading, lists) {
    const { page } = browser
    const { body, script } = await bundle(heading)
    await page.open(body, { files: { 'main.js': script }, bundle: false })
    await page.frames()
    await waitForBoard(page, lists, 'Plan Build Ship', '')
    return page
  }

  test('Angular lists trade, and end with the application', async () => {
    const page = await open('Angular', LISTS)
    await assertListsTrade(page, LISTS)
    await page.evaluate(async () => (await app).destroy())
    await waitForDestroys(page, 2)
  })

  test('Lit lists trade between shadow roots, and again after they are moved', async () => {
    const page = await open('Lit', LIT_LISTS)
    await assertListsTrade(page, LIT_LISTS)
    await page.evaluate(() => document.body.prepend(probe.find('card-list').parentElement))
    await waitForDestroys(page, 2)
    await dragAfter(page, card(LIT_LISTS[0], 1), LIT_LISTS[1])
    await waitForBoard(page, LIT_LISTS, 'Ship', 'Build Plan')
  })

  test('Alpine lists trade, and end when they are removed', async () => {
    const page = await open('Alpine', LISTS)
    await assertListsTrade(page, LISTS)
    await page.evaluate(() => probe.find('ul').parentElement.remove())
    await waitForDestroys(page, 2)
  })

  describe('htmx', () => {
    let files
    let posts
    /** The server answers a post once this has settled. */
    let delay
    const server = createServer(async (request, response) => {
      if (request.method === 'POST' && request.url === '/move') {
        posts.push(await text(request))
        await delay
        response.writeHead(204).end()
      } else {
        const type = request.url.endsWith('.js') ? 'text/javascript' : 'text/html'
        response.writeHead(request.url in files ? 200 : 404, { 'content-type': `${type}; charset=utf-8` })
        response.end(files[request.url])
      }
    })
    before(async () => {
      const { body, script } = await bundle('htmx')
      const newCard = '<li data-kind="card" data-id="4" tabindex="0">Rest</li>'
      files = { '/': htmlPage(body), '/main.js': script, '/card': newCard }
      await once(server.listen(0, '127.0.0.1'), 'listening')
    })
    after(() => server.close().closeAllConnections())

    async function visit() {
      posts = []
      await browser.page.openUrl(`http://127.0.0.1:${server.address().port}/`)
      await waitForBoard(browser.page, LISTS, 'Plan Build Ship', '')
      return browser.page
    }

    test('each move is posted once and in order, however slow the server', async () => {
      let answer
      delay = new Promise((resolve) => {
        answer = resolve
      })
      await assertListsTrade(await visit(), LISTS)
      assert.equal(posts.length, 1)
      answer()
      await eventually(
        () => posts,
        [
          'card=1&list=todo&index=2',
          'card=3&list=done&index=0',
          'card=2&list=done&index=1',
          'card=3&list=todo&index=1',
        ],
      )
    })

    test('a card that is swapped in moves like the others', async () => {
      delay = undefined
      const page = await visit()
      await page.evaluate(() => htmx.ajax('GET', '/card', { target: '#done', swap: 'beforeend' }))
      await waitForBoard(page, LISTS, 'Plan Build Ship', 'Rest')
      await dragAfter(page, card('#done', 1), card('#todo', 3))
      await waitForBoard(page, LISTS, 'Plan Build Ship Rest', '')
      await eventually(() => posts, ['card=4&list=todo&index=3'])
    })
  })
})
