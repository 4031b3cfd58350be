import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { useChromium } from '../package/support/browser.js'
import { assertDrawn, dragBy } from '../support/fixtures/canvas.js'
import { pointIn, slidesEnded } from '../support/fixtures/sortable.js'
import { htmlPage, mountReact, TASKS } from './support/pages.js'
import { useProject } from './support/project.js'
import { snippets } from './support/snippets.js'
import { assertTasksSort, dragAfter, waitForItems } from './support/sorting.js'

describe('snippets in the manual', () => {
  const browser = useChromium()
  const project = useProject()

  /** Bundles one section's code against the installed tarball, and opens it beside `files`. */
  async function open(file, heading, files) {
    const { html = '<div id="root"></div>', js, jsx } = snippets(file, heading)
    project.write(jsx ? { 'App.jsx': jsx, 'main.js': mountReact('./App.jsx') } : { 'main.js': js })
    const options = { entryPoints: ['main.js'], bundle: true, write: false, jsx: 'automatic' }
    const { outputFiles } = await build({ absWorkingDir: project.folder, ...options })
    await browser.page.open(`${html}<script src="main.js"></script>`, {
      files: { 'main.js': outputFiles[0].text, ...files },
      bundle: false,
    })
    return browser.page
  }
  const waitForText = (selector, text) =>
    browser.page.waitFor((selector, text) => probe.find(selector).textContent === text, selector, text)

  test("the README's script tag sorts from file://", async () => {
    project.write({ 'index.html': htmlPage(TASKS.html + snippets('README.md', 'With a script tag').html) })
    await browser.page.openUrl(pathToFileURL(join(project.folder, 'index.html')).href)
    await assertTasksSort(browser.page)
  })

  test("the README's file is dropped on the bin", async () => {
    const page = await open('README.md', 'Drop on a target')
    await page.drag('#notes', '#bin')
    assert.deepEqual(await page.all('[data-kind]'), ['#bin'])
  })

  test("the README's widgets are rearranged", async () => {
    const page = await open('README.md', 'Arrange a dashboard')
    await page.drag('[data-id=sales]', '[data-id=visits]')
    await page.waitFor(() => probe.find('[data-id=visits]').style.gridRowStart === '2')
  })

  test("the README's widget is resized", async () => {
    const page = await open('README.md', 'Arrange a dashboard')
    await dragBy(page, '[data-resize]', 0, 80)
    await page.waitFor(() => probe.find('[data-id=sales]').style.gridRowEnd === 'span 2')
  })

  test('a note is moved and resized', async () => {
    const page = await open('docs/canvases.md', 'A wall of notes')
    await dragBy(page, '.note', 48, 0)
    await dragBy(page, '[data-resize]', 21, 19)
    await assertDrawn(page, 'plan 90 40 140 100', '.note')
  })

  test('a React note is moved', async () => {
    const page = await open('docs/canvases.md', 'In a framework')
    await page.waitFor(() => document.querySelector('[data-tab-stop]'))
    await dragBy(page, '[data-kind=note]', 50, 20)
    await page.waitFor(() => probe.find('[data-kind=note]').style.left === '90px')
  })

  test("a column of TanStack's table moves whole", async () => {
    const { page } = browser
    const main = `import { createRoot } from 'react-dom/client'
      import People from './People.jsx'
      const columns = ['name', 'age'].map((id) => ({ id, accessorKey: id, header: id }))
      createRoot(document.querySelector('#root')).render(<People columns={columns} data={[{ name: 'first', age: 1 }, { name: 'second', age: 2 }]} />)`
    project.write({
      'People.jsx': snippets('docs/component-kits.md', 'TanStack Table').jsx,
      'table.jsx': main,
    })
    const { outputFiles } = await build({
      absWorkingDir: project.folder,
      entryPoints: ['table.jsx'],
      bundle: true,
      write: false,
      jsx: 'automatic',
    })
    await page.open(
      '<style>th { width: 100px }</style><div id="root"></div><script src="main.js"></script>',
      { files: { 'main.js': outputFiles[0].text }, bundle: false },
    )
    await page.waitFor(() => document.querySelector('[data-tab-stop]'))
    await page.drag('[data-id=name]', await pointIn(page, '[data-id=age]', { x: 0.8, y: 0.5 }), {
      release: false,
    })
    await waitForText('[data-drag-preview]', 'namefirstsecond')
    await page.mouse.up()
    await waitForText('#root', 'agename1first2second')
  })

  test('each stage of getting started works from file://', async () => {
    const { page } = browser
    const [first, second, third] = ['1. Sort a list', '2. Add a column', '3. Save the order'].map((heading) =>
      snippets('docs/getting-started.md', heading),
    )
    const openFile = () => page.openUrl(pathToFileURL(join(project.folder, 'index.html')).href)
    async function dragPlan(to, picture) {
      await openFile()
      await page.drag('[data-id=plan]', to, { release: false })
      await slidesEnded(page)
      if (picture) await page.screenshot(picture)
      await page.mouse.up()
    }

    project.write({ 'index.html': first.html, 'board.js': first.js })
    await dragPlan({ x: 125, y: 85 }, 'start-1')
    await waitForItems(page, '[data-id=todo]', 'Build Plan Ship')

    const html = first.html
      .replace('</ul>', `</ul>${second.html}`)
      .replace('</style>', `${second.css}</style>`)
    project.write({ 'index.html': html })
    await dragPlan({ x: 290, y: 50 }, 'start-2')
    await waitForItems(page, '[data-id=done]', 'Plan')

    project.write({ 'board.js': third.js })
    await dragPlan('[data-id=done]')
    await page.waitFor(() => localStorage.getItem('board'))
    await openFile()
    await waitForItems(page, '[data-id=done]', 'Plan')
    await page.screenshot('start-3')

    project.write({ 'index.html': html.replace('data-id="plan"', 'data-id="sketch"') })
    await openFile()
    await waitForText('[data-id=done]', '')
    assert.deepEqual(await page.takeErrors(), [])
  })

  test('two cells swap', async () => {
    const page = await open('docs/drag-and-drop.md', 'Swap two cells')
    await page.drag('#grid :first-child', '#grid :last-child')
    await waitForItems(page, '#grid', 'C B A')
  })

  for (const [status, files, order] of [
    ['Saved', { move: 'ok' }, 'Build Plan'],
    ['Not saved', {}, 'Plan Build'],
  ]) {
    test(`a move that is ${status.toLowerCase()} leaves ${order}`, async () => {
      const page = await open('docs/controlled.md', 'Save to a server', files)
      await dragAfter(page, 'li:first-child', 'li:last-child')
      await waitForText('#status', status)
      await waitForItems(page, '#tasks', order)
      assert.deepEqual(await page.takeErrors(), [])
    })
  }

  test('a button moves a card, up to the limit', async () => {
    const page = await open('docs/accessibility.md', 'From code')
    for (let attempt = 0; attempt < 2; attempt++) {
      await page.mouse.click('#todo button')
      await waitForItems(page, '#doing', 'Plan')
      await waitForItems(page, '#todo', 'Build')
    }
    assert.deepEqual(await page.all('[data-dragging]'), [])
  })

  test('a React tree moves a node into a folder', async () => {
    const page = await open('docs/react.md', 'A tree')
    await page.waitFor(() => document.querySelector('[data-tab-stop]'))
    await page.drag('[data-id="README.md"]', await pointIn(page, '[data-id="main.ts"]', { x: 0.5, y: 0.8 }), {
      steps: 4,
    })
    await waitForText('[data-id=src] ul', 'main.tsREADME.md')
  })

  test('a React bin renders from the drag, and deletes', async () => {
    const page = await open('docs/react.md', 'Rendering from a drag')
    await waitForText('#bin', 'Bin')
    await page.frames()
    await page.drag('[data-kind=file]', '#bin', { release: false })
    await waitForText('#bin', 'Release to delete')
    await page.mouse.up()
    await waitForText('#root', 'photo.pngBin')
  })
})
