// One suite for every adapter. projects/adapters/ has the same app in each framework.

import assert from 'node:assert/strict'
import { copyFileSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { before, describe, test } from 'node:test'
import { useChromium } from '../package/support/browser.js'
import {
  carryPast,
  eventually,
  focus,
  pointIn,
  pressKeys,
  waitForElement,
  waitForFocus,
  waitForNone,
  waitForOrder,
  waitForProperty,
  waitForRecords,
  waitForRest,
} from './support/gestures.js'
import { useProject } from './support/project.js'
import { toolFolder } from './support/tools.js'

const card = (id) => `ul > [data-id=${id}]`
const LEFTOVERS = '[data-dragging], [data-hovered], [data-drag-preview]'

/** Runs before the app. A framework's warning counts as an error. */
const prelude = (settings) => `
  window.settings = ${JSON.stringify(settings)}
  window.editors = {}
  window.served = document.querySelector('li')
  console.warn = console.error = (...parts) => probe.errors.push(parts.join(' '))`

async function waitForLists(page, lists) {
  for (const [id, order] of Object.entries(lists)) await waitForOrder(page, order, `#${id}`)
}

async function moveAfter(page, id, target) {
  await carryPast(page, card(id), card(target))
  await page.mouse.up()
  await waitForNone(page, '[data-drag-preview]')
}

const configure = (page, changes) => page.evaluate((changes) => void configure(changes), changes)

/** Makes the saves of these components wait for `settle`. */
const holdSaves = (page, ...ids) =>
  page.evaluate((ids) => {
    window.held = []
    const hold = () => new Promise((resolve, reject) => held.push({ resolve, reject }))
    window.savers = Object.fromEntries(ids.map((id) => [id, hold]))
  }, ids)

/** Waits until the data of each grid reads as given, such as `Sales 1: 0 0 2 1`, with ids in JSON. */
async function waitForEntries(page, expected) {
  const describe = ({ id, title, x, y, w, h }) => `${title} ${JSON.stringify(id)}: ${x} ${y} ${w} ${h}`
  for (const [id, entries] of Object.entries(expected)) {
    const read = () => page.evaluate((id) => JSON.parse(probe.find(`#${id}`).dataset.entries), id)
    await eventually(async () => (await read()).map(describe), entries)
  }
  await waitForRest(page)
}

const PLACES = { places: true }
const AT_FIRST = { top: ['Sales 1: 0 0 2 1', 'Visits 2: 0 1 1 1'], low: ['Orders 3: 0 0 2 1'] }

const settle = (page, how, nth = 0) => page.evaluate((how, nth) => held[nth][how](), how, nth)

describe('the adapters', () => {
  // Development builds, since only they have the frameworks' warnings.
  const project = useProject({ template: 'adapters', env: { NODE_ENV: 'development' } })
  const browser = useChromium()
  const files = {}
  before(async () => {
    const at = (...path) => join(project.folder, ...path)
    copyFileSync(at('solid/App.jsx'), at('solid-2/App.jsx'))
    symlinkSync(dirname(toolFolder('solid-js', 'solid-2')), at('solid-2/node_modules'))
    for (const root of ['.', 'solid-2']) {
      const options = ['--logLevel', 'error', '--configLoader', 'native']
      for (const side of [[], ['--ssr']]) await project.run('vite', 'build', root, ...side, ...options)
    }
    const read = (...path) => readFileSync(at(...path), 'utf8')
    for (const file of readdirSync(at('client'), { recursive: true })) {
      if (file.endsWith('.js')) files[file] = read('client', file)
    }
    files['page.css'] = read('page.css')
  })

  for (const framework of ['react', 'vue', 'svelte', 'solid', 'solid-2']) {
    /** Opens the app. `head` and `body` are what a server has rendered. */
    async function open({ settings = {}, headers, head = '', body = '' } = {}) {
      const { page } = browser
      await page.open(
        `${head}<link rel="stylesheet" href="page.css"><div id="root">${body}</div>
        <script src="prelude.js"></script><script type="module" src="${framework}.js"></script>`,
        { files: { ...files, 'prelude.js': prelude(settings) }, headers, bundle: false },
      )
      await page.waitFor(() => window.configure && document.querySelector('#bin') !== null)
      await page.frames()
      return page
    }

    async function assertClean(page) {
      await waitForNone(page, LEFTOVERS)
      assert.deepEqual(await page.takeErrors(), [])
    }

    function play(title, ...rest) {
      const run = rest.pop()
      test(title, async () => {
        const page = await open({ settings: rest[0] })
        await run(page)
        await assertClean(page)
      })
    }

    describe(framework, () => {
      play('a list sorts its data, and reports the new order once', { group: null }, async (page) => {
        await moveAfter(page, 'Plan', 'Ship')
        await waitForLists(page, { todo: 'Build Ship Plan' })
        await waitForRecords(page, 'save', ['todo: Build Ship Plan'])
      })

      play('a misspelt callback is warned of, once', { misspells: true }, async (page) => {
        await page.waitFor(() => probe.errors.length > 0)
        const [warning, ...others] = await page.takeErrors()
        assert.match(warning, /never calls "onReordered". Did you mean "onReorder"/)
        assert.deepEqual(others, [])
      })

      play('a record of arrays sorts between its lists', { group: null }, async (page) => {
        await moveAfter(page, 'Ant', 'Cat')
        await waitForLists(page, { left: 'Bee', right: 'Cat Ant' })
        await waitForRecords(page, 'save', ['board: Bee | Cat Ant'])
      })

      play('a windowed list sorts by data-index', { group: null }, async (page) => {
        await moveAfter(page, 'r50', 'r51')
        await waitForLists(page, { long: 'r51 r50 r52' })
        const [[, saved]] = await page.calls('save')
        assert.match(saved, /^long: r0 .* r49 r51 r50 r52 .* r99$/)
      })

      play(
        'a flat tree moves a branch to another level, and back',
        { group: null, indent: 20 },
        async (page) => {
          const levels = () =>
            page.evaluate(() => [...probe.find('#todo').children].map((row) => row.ariaLevel).join(' '))
          await holdSaves(page, 'todo')
          await focus(page, card('Plan'))
          await pressKeys(page, 'Space', 'ArrowDown', 'ArrowRight', 'Space')
          await waitForLists(page, { todo: 'Ship Plan Build' })
          await eventually(levels, '1 2 3')
          await settle(page, 'reject')
          await waitForLists(page, { todo: 'Plan Build Ship' })
          await eventually(levels, '1 2 1')
        },
      )

      play('columns that are separate components trade, and still sort', async (page) => {
        await moveAfter(page, 'Plan', 'Idea')
        await waitForLists(page, { todo: 'Build Ship', done: 'Idea Plan' })
        await moveAfter(page, 'Idea', 'Plan')
        await waitForLists(page, { todo: 'Build Ship', done: 'Plan Idea' })
        await waitForRecords(page, 'save', ['todo: Build Ship', 'done: Idea Plan', 'done: Plan Idea'])
      })

      play('an array, a record and a windowed list trade', async (page) => {
        await moveAfter(page, 'r51', 'Cat')
        await waitForLists(page, { long: 'r50 r52 r53', right: 'Cat r51' })
        await moveAfter(page, 'Ant', 'Idea')
        await waitForLists(page, { left: 'Bee', right: 'Cat r51', done: 'Idea Ant' })
      })

      play('a selection across columns moves together, and goes back together', async (page) => {
        await holdSaves(page, 'board')
        await page.evaluate((selectors) => {
          for (const selector of selectors) probe.find(selector).dataset.selected = ''
        }, ['Plan', 'Ship', 'Ant'].map(card))
        await moveAfter(page, 'Plan', 'Idea')
        await waitForLists(page, { todo: 'Build', left: 'Bee', done: 'Idea Plan Ship Ant' })
        await settle(page, 'reject')
        await waitForLists(page, { todo: 'Plan Build Ship', left: 'Ant Bee', done: 'Idea' })
      })

      play('a palette keeps its item, and a rejected copy goes away', async (page) => {
        await holdSaves(page, 'done')
        await page.evaluate(() => probe.find('#todo').setAttribute('data-copy', ''))
        await moveAfter(page, 'Plan', 'Idea')
        await waitForLists(page, { todo: 'Plan Build Ship', done: 'Idea Plan' })
        await settle(page, 'reject')
        await waitForLists(page, { done: 'Idea', todo: 'Plan Build Ship' })
      })

      play('an item that is edited during the drag arrives as edited', async (page) => {
        await carryPast(page, card('Plan'), card('Idea'))
        await page.evaluate(() => void editors.todo(([plan, ...rest]) => [{ ...plan, note: 'new' }, ...rest]))
        await page.frames()
        await page.mouse.up()
        await waitForLists(page, { done: 'Idea Plan' })
        await page.evaluate(
          () => void editors.done((items) => items.map(({ id, note }) => ({ id: note ?? id }))),
        )
        await waitForLists(page, { done: 'Idea new' })
      })

      for (const [side, id] of [
        ['giver', 'todo'],
        ['receiver', 'done'],
      ]) {
        play(`a save that the ${side} rejects puts both lists back`, async (page) => {
          await holdSaves(page, id)
          await moveAfter(page, 'Build', 'Idea')
          await waitForLists(page, { todo: 'Plan Ship', done: 'Idea Build' })
          await settle(page, 'reject')
          await waitForLists(page, { todo: 'Plan Build Ship', done: 'Idea' })
        })

        play(`a save that the ${side} rejects at once leaves both ready for the next`, async (page) => {
          await page.evaluate((id) => {
            window.savers = { [id]: () => Promise.reject(new Error('Offline')) }
          }, id)
          await moveAfter(page, 'Build', 'Idea')
          await waitForRecords(page, 'save', ['todo: Plan Ship', 'done: Idea Build'])
          await waitForLists(page, { todo: 'Plan Build Ship', done: 'Idea' })
          await page.evaluate(() => delete window.savers)
          await moveAfter(page, 'Ship', 'Idea')
          await waitForLists(page, { todo: 'Plan Build', done: 'Idea Ship' })
        })
      }

      play('saves that fail one after another restore the first order', { group: null }, async (page) => {
        await holdSaves(page, 'todo')
        await moveAfter(page, 'Plan', 'Ship')
        await waitForLists(page, { todo: 'Build Ship Plan' })
        await moveAfter(page, 'Build', 'Plan')
        await waitForLists(page, { todo: 'Ship Plan Build' })
        await settle(page, 'reject', 0)
        await settle(page, 'reject', 1)
        await waitForLists(page, { todo: 'Plan Build Ship' })
      })

      play('a rejection keeps later edits, and leaves an item that has moved on', async (page) => {
        await holdSaves(page, 'todo')
        await moveAfter(page, 'Plan', 'Idea')
        await waitForLists(page, { done: 'Idea Plan' })
        await moveAfter(page, 'Ship', 'Plan')
        await waitForLists(page, { done: 'Idea Plan Ship' })
        await moveAfter(page, 'Ship', 'Cat')
        await waitForLists(page, { right: 'Cat Ship' })
        await page.evaluate(
          () => void editors.done((items) => [{ id: 'New' }, ...items.map((item) => ({ ...item }))]),
        )
        await settle(page, 'reject', 1)
        await settle(page, 'reject', 0)
        await waitForLists(page, { todo: 'Plan Build', done: 'New Idea', right: 'Cat Ship' })
      })

      play('the focus follows an item moved by keyboard, there and back', async (page) => {
        await holdSaves(page, 'done')
        await focus(page, card('Plan'))
        await pressKeys(page, 'Space', 'ArrowDown', 'Space')
        await waitForLists(page, { todo: 'Build Plan Ship' })
        await waitForFocus(page, 'todo Plan')
        await pressKeys(page, 'Space', 'ArrowRight', 'Space')
        await waitForLists(page, { todo: 'Build Ship', done: 'Idea Plan' })
        await waitForFocus(page, 'done Plan')
        await settle(page, 'reject')
        await waitForLists(page, { todo: 'Build Plan Ship', done: 'Idea' })
        await waitForFocus(page, 'todo Plan')
      })

      play('unmounting the giver during a drag ends it once', async (page) => {
        await carryPast(page, card('Plan'), card('Idea'))
        await configure(page, { unmounted: 'todo' })
        await waitForNone(page, LEFTOVERS)
        await page.mouse.up()
        await waitForRecords(page, 'drag', ['start', 'unmoved'])
        await waitForLists(page, { done: 'Idea' })
      })

      play('unmounting the receiver during a drag lets it go on', async (page) => {
        await carryPast(page, card('Plan'), card('Idea'))
        await configure(page, { unmounted: 'done' })
        await waitForNone(page, '#done')
        await page.mouse.move(card('Build'), { steps: 3 })
        await pressKeys(page, 'Escape')
        await page.mouse.up()
        await waitForRecords(page, 'drag', ['start', 'unmoved'])
        await waitForLists(page, { todo: 'Plan Build Ship' })
      })

      play('a list that is rendered late, or again, sorts', { listless: 'todo' }, async (page) => {
        for (const [id, target, todo] of [
          ['Plan', 'Ship', 'Build Ship Plan'],
          ['Build', 'Plan', 'Ship Plan Build'],
        ]) {
          await configure(page, { listless: '' })
          await waitForElement(page, '#todo')
          await page.frames()
          await moveAfter(page, id, target)
          await waitForLists(page, { todo })
          await configure(page, { listless: 'todo' })
          await waitForNone(page, '#todo')
        }
      })

      play('useDrag follows a drag, which outlasts a render and ends when disabled', async (page) => {
        await carryPast(page, card('Plan'), card('Ship'))
        await waitForProperty(page, '#todo-drag', 'textContent', 'Plan')
        await configure(page, { listless: 'long' })
        await waitForNone(page, '#long')
        await page.frames()
        await waitForRecords(page, 'drag', ['start'])
        await configure(page, { disabled: true })
        await waitForProperty(page, '#todo-drag', 'textContent', 'none')
        await page.mouse.up()
        await waitForRecords(page, 'drag', ['start', 'unmoved'])
      })

      play('useDragDrop reports a drop', async (page) => {
        await page.drag('#file', '#bin', { steps: 3, release: false })
        await waitForProperty(page, '#bin', 'textContent', 'Release')
        await page.mouse.up()
        await waitForRecords(page, 'drop', ['file → bin'])
        await waitForProperty(page, '#bin', 'textContent', 'Bin')
      })

      play(
        'useGrid places an entry that has no cells, and closes up after a removal',
        PLACES,
        async (page) => {
          await waitForEntries(page, AT_FIRST)
          await page.evaluate(
            () => void editors.top((entries) => [...entries, { id: 9, title: 'New', w: 3 }]),
          )
          await waitForEntries(page, { top: [...AT_FIRST.top, 'New 9: 1 1 3 1'] })
          await page.evaluate(() => void editors.top((entries) => entries.slice(1)))
          await waitForEntries(page, { top: ['Visits 2: 0 0 1 1', 'New 9: 1 0 3 1'] })
        },
      )

      for (const id of ['top', 'low']) {
        play(
          `useGrid trades an entry whole, and takes it back when ${id} fails to save`,
          PLACES,
          async (page) => {
            await waitForEntries(page, AT_FIRST)
            await holdSaves(page, id)
            await page.drag('#top > [data-id="1"]', await pointIn(page, '#low', 0.75, 0.15))
            await waitForEntries(page, {
              top: ['Visits 2: 0 0 1 1'],
              low: [...AT_FIRST.low, 'Sales 1: 2 0 2 1'],
            })
            await settle(page, 'reject')
            await waitForEntries(page, AT_FIRST)
          },
        )
      }

      play('useGrid trades with a list, both ways', PLACES, async (page) => {
        await page.drag('#top > [data-id="2"]', await pointIn(page, card('Idea'), 0.5, 0.9))
        await waitForLists(page, { done: 'Idea 2' })
        await waitForNone(page, LEFTOVERS)
        await page.drag(card('"2"'), await pointIn(page, '#low', 0.5, 0.8))
        await waitForEntries(page, { top: ['Sales 1: 0 0 2 1'], low: [...AT_FIRST.low, 'Visits 2: 0 1 4 1'] })
        await waitForLists(page, { done: 'Idea' })
      })

      test('useGrid renders on a server, then hydrates and moves', async () => {
        const script = `globalThis.settings = { places: true }
          const { default: render } = await import('./server/${framework}.js')
          console.log(JSON.stringify(await render()))`
        const rendered = JSON.parse(await project.node('--input-type=module', '--eval', script))
        assert.match(rendered.body, /grid-area: ?2 \/ 1 \/ span 1 \/ span 1/)
        const page = await open({ ...rendered, settings: PLACES })
        await page.drag('#top > [data-id="2"]', await pointIn(page, '#top', 0.87, 0.15))
        await waitForEntries(page, { ...AT_FIRST, top: ['Sales 1: 0 0 2 1', 'Visits 2: 3 0 1 1'] })
        await assertClean(page)
      })

      test('it renders on a server, then hydrates and trades', async () => {
        const script = `import render from './server/${framework}.js'; console.log(JSON.stringify(await render()))`
        const rendered = JSON.parse(await project.node('--input-type=module', '--eval', script))
        assert.match(rendered.body, /Plan Build Ship/)
        const page = await open(rendered)
        assert.equal(await page.evaluate(() => served === probe.find('li')), true)
        await moveAfter(page, 'Plan', 'Idea')
        await waitForLists(page, { todo: 'Build Ship', done: 'Idea Plan' })
        await assertClean(page)
      })

      test('where wasm is blocked, each manager reports the cure and the page still renders', async () => {
        const page = await open({ headers: { 'content-security-policy': "script-src 'self'" } })
        await page.drag(card('Plan'), card('Ship'), { steps: 3 })
        await page.evaluate(() => void editors.todo((items) => items.slice(0, 2)))
        await waitForLists(page, { todo: 'Plan Build' })
        await eventually(() => page.evaluate(() => probe.errors.length), 5)
        for (const error of await page.takeErrors()) assert.match(error, /Add 'wasm-unsafe-eval'/)
      })
    })
  }
})
