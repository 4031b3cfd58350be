import assert from 'node:assert/strict'
import { after, before, describe, test } from 'node:test'
import { build } from 'esbuild'
import { compileScript, parse } from 'vue/compiler-sfc'
import { useChromium } from '../package/support/browser.js'
import { poll } from '../support/poll.js'
import {
  eventually,
  pointIn,
  pressKeys,
  waitForElement,
  waitForNone,
  waitForRest,
  waitToHear,
} from './support/gestures.js'
import { htmlPage } from './support/pages.js'
import { useProject } from './support/project.js'
import { serveFolder } from './support/servers.js'
import { snippets } from './support/snippets.js'

const PREVIEW = '[data-drag-preview]'
const IN_REACT = "import { mount } from './mount-react.jsx'; mount(Recipe)"
const WITH_ELEMENT_PLUS = `
  import 'element-plus/dist/index.css'
  import { mount } from './mount-vue.js'
  mount(Recipe)`
const WITH_VUETIFY = `
  import 'vuetify/styles'
  import { createVuetify } from 'vuetify'
  import { mount } from './mount-vue.js'
  mount(Recipe, createVuetify())`

/** For each heading of the manual's page: what starts its component, and the selectors of all its rows and of one. */
const ANT_TABLE = {
  heading: 'Ant Design table',
  start: IN_REACT,
  rows: '.ant-table-row',
  row: (id) => `#root [data-row-key="${id}"]`,
}
const ANT_VIRTUAL = { ...ANT_TABLE, heading: 'Ant Design virtual table', count: 1000 }
const ELEMENT_TABLE = {
  heading: 'Element Plus table',
  start: WITH_ELEMENT_PLUS,
  rows: '.el-table__row',
  row: (id) => `#root .task-${id}`,
}
const ELEMENT_TABS = {
  heading: 'Element Plus tabs',
  start: WITH_ELEMENT_PLUS,
  rows: '.el-tabs__item',
  row: (id) => `#root #tab-${id}`,
  arrow: 'ArrowRight',
}
const VUETIFY = {
  heading: 'Vuetify data table',
  start: WITH_VUETIFY,
  rows: '.v-data-table__tr',
  row: (id) => `#root [data-id="${id}"]`,
}
const KITS = [ANT_TABLE, ANT_VIRTUAL, ELEMENT_TABLE, ELEMENT_TABS, VUETIFY]

const nameOf = ({ heading }) => heading.toLowerCase().replaceAll(' ', '-')
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, nth) => first + nth)

/** The recipe as a module, the script that starts it, and its page. */
function filesOf(kit) {
  const name = nameOf(kit)
  const { jsx, vue } = snippets('docs/component-kits.md', kit.heading)
  const styles = jsx ? '' : `<link rel="stylesheet" href="${name}.css">`
  return {
    [`${name}-recipe.jsx`]:
      jsx ?? compileScript(parse(vue).descriptor, { id: name, inlineTemplate: true }).content,
    [`${name}.js`]: `${kit.start}; import Recipe from './${name}-recipe.jsx'`,
    [`dist/${name}.html`]: htmlPage(
      `${styles}<div id="root" style="margin: 24px; font-family: sans-serif"></div><script src="${name}.js"></script>`,
    ),
  }
}

describe('recipes for component kits', () => {
  const project = useProject({ template: 'kits', files: Object.assign({}, ...KITS.map(filesOf)) })
  const browser = useChromium()
  let server
  before(async () => {
    await build({
      absWorkingDir: project.folder,
      entryPoints: KITS.map((kit) => `${nameOf(kit)}.js`),
      outdir: 'dist',
      bundle: true,
      jsx: 'automatic',
      define: { 'process.env.NODE_ENV': '"production"', 'process.env': '{}' },
      logLevel: 'error',
    })
    server = await serveFolder(project, 'dist')
  })
  after(() => server?.close())

  function testOn(kit, title, play, count = kit.count ?? 5) {
    test(`${kit.heading}: ${title}`, async () => {
      const { page } = browser
      await page.openUrl(`${server.url}/${nameOf(kit)}.html?count=${count}`)
      await waitForElement(page, `${kit.row(1)}[tabindex="0"]`)
      await waitForRest(page)
      await play(page, kit)
      assert.deepEqual(await page.takeErrors(), [])
    })
  }

  const dataOrder = (page) => page.evaluate(() => currentTasks().map(({ id }) => id))
  const shownOrder = (page, kit) =>
    page.evaluate(
      (rows) =>
        [...document.querySelectorAll(`#root ${rows}`)].map((row) => Number(row.textContent.match(/\d+/))),
      kit.rows,
    )

  /** Waits until the data begins with `ids` and has the rest in order, and the page shows a stretch of it. */
  async function waitForTasks(page, kit, ids) {
    const { length } = await dataOrder(page)
    const expected = [...ids, ...range(1, length).filter((id) => !ids.includes(id))]
    await eventually(() => dataOrder(page), expected)
    await waitForNone(page, `${PREVIEW}, [data-dragging]`)
    await waitForRest(page)
    const shown = await shownOrder(page, kit)
    const start = expected.indexOf(shown[0])
    assert.deepEqual(shown, expected.slice(start, start + Math.max(shown.length, 1)))
  }

  /** Each holds `from` over `to`, and resolves with the pointer. */
  const POINTERS = {
    async mouse(page, from, to) {
      await page.drag(from, to, { steps: 4, release: false })
      return page.mouse
    },
    async touch(page, from, to) {
      const finger = await page.touch.press(from)
      await waitForElement(page, PREVIEW)
      await finger.move(to, { steps: 4 })
      await page.frames()
      return finger
    },
  }
  const past = (page, selector) => pointIn(page, selector, 0.8, 0.8)
  const waitForFocusOn = (page, selector) => waitForElement(page, `${selector}:focus`)

  async function pickUpFirst(page, kit) {
    await pressKeys(page, 'Tab')
    await waitForFocusOn(page, kit.row(1))
    await pressKeys(page, 'Space')
  }

  for (const kit of KITS) {
    for (const [input, carry] of Object.entries(POINTERS)) {
      testOn(kit, `sorts by ${input}`, async (page) => {
        const pointer = await carry(page, kit.row(1), await past(page, kit.row(3)))
        await waitForRest(page)
        await page.screenshot(`kits-${nameOf(kit)}-${input}`)
        await pointer.up()
        await waitForTasks(page, kit, [2, 3, 1])
      })
    }

    testOn(kit, 'sorts by keyboard, twice running', async (page) => {
      const { arrow = 'ArrowDown' } = kit
      await pickUpFirst(page, kit)
      await pressKeys(page, arrow, arrow, 'Space')
      await waitForTasks(page, kit, [2, 3, 1])
      await waitToHear(page, /Dropped Task 1\b.*3 of/)
      await waitForFocusOn(page, kit.row(1))
      await pressKeys(page, kit === ELEMENT_TABS ? 'Alt+Enter' : 'Space', arrow, 'Space')
      await waitForTasks(page, kit, [2, 3, 4, 1])
    })
  }

  const detailsOf = (id) => `${ANT_TABLE.row(id)} + .ant-table-expanded-row`
  async function expand(page, ...ids) {
    for (const id of ids) {
      await page.mouse.click(`${ANT_TABLE.row(id)} .ant-table-row-expand-icon`)
      await waitForElement(page, detailsOf(id))
    }
  }

  for (const [input, carry] of Object.entries(POINTERS)) {
    testOn(ANT_TABLE, `details go with their row, by ${input}`, async (page, kit) => {
      await expand(page, 1, 3)
      const { y: top } = await page.box(kit.row(1))
      const pointer = await carry(page, kit.row(1), await past(page, detailsOf(3)))
      await waitForRest(page)
      await page.screenshot(`kits-expanded-${input}`)
      assert.match(
        await page.evaluate((preview) => probe.find(preview).textContent, PREVIEW),
        /Notes on number 1/,
      )
      const [second, third, details] = await Promise.all(
        [kit.row(2), kit.row(3), detailsOf(3)].map((selector) => page.box(selector)),
      )
      assert.ok(Math.abs(second.y - top) < 1, 'the gap closes over the row and its details')
      assert.ok(Math.abs(details.y - third.y - third.height) < 1, 'the other details slide with their row')
      await pointer.up()
      await waitForTasks(page, kit, [2, 3, 1])
    })
  }

  testOn(ANT_TABLE, 'an arrow passes a row and its details in one step', async (page, kit) => {
    await expand(page, 1, 2)
    await page.evaluate((row) => probe.find(row).focus(), kit.row(2))
    await pressKeys(page, 'Space', 'ArrowUp', 'Space')
    await waitForTasks(page, kit, [2, 1])
  })

  for (const [kit, next] of [
    [ANT_TABLE, '.ant-pagination-next'],
    [VUETIFY, '.v-pagination__next'],
  ]) {
    async function sortSecondPage(page) {
      await page.evaluate((next) => probe.find(`${next} button`).click(), next)
      await waitForElement(page, kit.row(11))
      await page.drag(kit.row(11), await past(page, kit.row(13)), { steps: 4 })
      await waitForTasks(page, kit, [...range(1, 10), 12, 13, 11])
    }
    testOn(kit, 'a drop on the second page moves the entry that was dragged', sortSecondPage, 15)
  }

  /** The id of the first row that shows in the middle of `scroller`, or beyond it. */
  const idInMiddle = (page, kit, scroller) =>
    page.evaluate(
      (rows, scroller) => {
        const { x, y, width, height } = probe.box(scroller)
        const isBeyond = (box) => box.right > x + width / 2 && box.bottom > y + height / 2
        const row = [...document.querySelectorAll(`#root ${rows}`)].find(
          (row) => !row.matches('[data-dragging]') && isBeyond(row.getBoundingClientRect()),
        )
        return Number(row?.textContent.match(/\d+/))
      },
      kit.rows,
      scroller,
    )

  for (const [kit, scroller, edge, count] of [
    [ANT_VIRTUAL, '.ant-table-tbody-virtual-holder', [0.5, 0.97], 1000],
    [ELEMENT_TABS, '.el-tabs__nav-scroll', [0.98, 0.5], 60],
  ]) {
    for (const [input, carry] of Object.entries(POINTERS)) {
      async function carryFar(page) {
        const pointer = await carry(page, kit.row(1), await pointIn(page, scroller, ...edge))
        // The gap will take the place of one row.
        await poll(async () => (await idInMiddle(page, kit, scroller)) > 21, { what: 'autoscroll' })
        await pointer.move(await pointIn(page, scroller, 0.5, 0.5))
        await page.frames(4)
        await waitForRest(page)
        await page.screenshot(`kits-${nameOf(kit)}-scrolled-${input}`)
        const next = await idInMiddle(page, kit, scroller)
        assert.ok(next > 20, 'the kit has not scrolled back')
        await pointer.up()
        await waitForTasks(page, kit, [...range(2, next - 1), 1])
      }
      testOn(kit, `scrolls under a row that is held at the edge, by ${input}`, carryFar, count)
    }

    async function stepFar(page) {
      await pickUpFirst(page, kit)
      await pressKeys(page, ...Array(20).fill(kit.arrow ?? 'ArrowDown'), 'Space')
      await waitForTasks(page, kit, [...range(2, 21), 1])
      await waitForFocusOn(page, kit.row(1))
      const [view, { x, y }] = [await page.box(scroller), await page.centre(kit.row(1))]
      assert.ok(
        x > view.x && x < view.x + view.width && y > view.y && y < view.y + view.height,
        'it is in view',
      )
    }
    testOn(kit, 'scrolls as the arrows leave the view', stepFar, count)
  }
})
