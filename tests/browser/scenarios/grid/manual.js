// The examples of docs/dashboards.md, as they are printed.

import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { compileFunction } from 'node:vm'
import { build } from 'esbuild'
import { ROOT } from '../../../../scripts/lib/paths.js'
import { snippets } from '../../../consumers/support/snippets.js'
import { A_MOVED, assertDrawn, entriesOf, START, STYLE } from '../../../support/fixtures/grid.js'
import { waitForFocus } from '../../../support/fixtures/inputs.js'
import { DIST } from '../../../support/paths.js'
import { scenario } from '../../../support/scenario.js'

const section = (heading) => snippets('docs/dashboards.md', heading)
const widget = (id) => `[data-id=${id}]`

/** Development builds, since only they warn of a hydration that does not match. */
async function bundle(contents, recipe, platform) {
  const setup = (build) => {
    build.onResolve({ filter: /^dragline/ }, ({ path }) => ({
      path: join(DIST, `${path.split('/')[1] ?? 'index'}.js`),
    }))
    build.onResolve({ filter: /^recipe$/ }, ({ path }) => ({ path, namespace: 'manual' }))
    build.onLoad({ filter: /./, namespace: 'manual' }, () => ({
      contents: recipe,
      loader: 'jsx',
      resolveDir: ROOT,
    }))
  }
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: ROOT },
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    plugins: [{ name: 'manual', setup }],
    packages: platform === 'node' ? 'external' : 'bundle',
    jsx: 'automatic',
    bundle: true,
    write: false,
    platform,
  })
  return outputFiles[0].text
}

scenario('the first example moves and resizes, and keeps its layout over a reload', async (page) => {
  const { html, js } = section('A dashboard that remembers its layout')
  const files = { 'main.js': await bundle(js, '', 'browser') }
  const open = () => page.open(`${html}<script src="main.js"></script>`, { files, bundle: false })
  const areas = () =>
    page.evaluate(() =>
      [...probe.find('#dashboard').children].map(({ dataset, style }) => `${dataset.id} ${style.gridArea}`),
    )
  const expected = ['visits 1 / 2 / span 1 / span 2', 'sales 2 / 1 / span 1 / span 2']
  await open()
  await page.drag(`${widget('sales')} [data-resize]`, { x: 380, y: 110 })
  await page.waitFor(() => document.getAnimations().length === 0)
  await page.drag(widget('visits'), { x: 400, y: 60 })
  assert.deepEqual(await areas(), expected)
  await open()
  await page.evaluate(() => localStorage.removeItem('layout'))
  assert.deepEqual(await areas(), expected)
})

const FRAMEWORKS = {
  React: {
    recipe: () => section('In React').jsx,
    server: `
      import { renderToString } from 'react-dom/server'
      export const render = (saved) => renderToString(<Dashboard saved={saved} />)`,
    client: `
      import { StrictMode } from 'react'
      import { hydrateRoot } from 'react-dom/client'
      window.hydrate = (saved) => {
        const app = hydrateRoot(probe.find('#app'), <StrictMode><Dashboard saved={saved} /></StrictMode>)
        window.unmount = () => app.unmount()
      }`,
  },
  Vue: {
    async recipe() {
      const { compileScript, parse } = await import('vue/compiler-sfc')
      return compileScript(parse(section('In Vue').vue).descriptor, { id: 'grid', inlineTemplate: true })
        .content
    },
    server: `
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      export const render = (saved) => renderToString(createSSRApp(Dashboard, { saved }))`,
    client: `
      import { createSSRApp } from 'vue'
      window.hydrate = (saved) => {
        const app = createSSRApp(Dashboard, { saved })
        app.mount('#app')
        window.unmount = () => app.unmount()
      }`,
  },
}

for (const [name, { recipe, server, client }] of Object.entries(FRAMEWORKS)) {
  scenario(
    `the ${name} recipe renders on a server, hydrates, moves and resizes`,
    { everywhere: true },
    async (page) => {
      const [component, saved, module] = [await recipe(), entriesOf(START), {}]
      const bundled = (code, platform) =>
        bundle(`import Dashboard from 'recipe'; ${code}`, component, platform)
      compileFunction(await bundled(server, 'node'), ['module', 'require'])(
        module,
        createRequire(import.meta.url),
      )
      const markup = await module.exports.render(saved)
      await page.open(
        `${STYLE.replace('#root', '#dashboard')}<div id="app">${markup}</div><script src="main.js"></script>`,
        {
          files: { 'main.js': await bundled(client, 'browser') },
          bundle: false,
        },
      )
      await page.evaluate(() => {
        window.root = probe.find('#dashboard')
        console.warn = console.error = (...parts) => probe.errors.push(parts.join(' '))
      })
      await assertDrawn(page, START)
      await page.evaluate((saved) => hydrate(saved), saved)
      await page.waitFor(() => document.querySelector('[data-tab-stop]'))

      /** With no animation left, what is drawn is what the framework has rendered. */
      async function assertRendered(expected) {
        await page.waitFor(() => document.getAnimations().length === 0)
        await assertDrawn(page, expected, '*')
        const ids = await page.evaluate(() => [...root.children].map(({ dataset }) => dataset.id))
        assert.deepEqual(
          ids,
          entriesOf(expected).map(({ id }) => id),
        )
      }
      await page.drag(widget('a'), { x: 395, y: 145 })
      await assertRendered(A_MOVED)
      await page.drag(`${widget('c')} [data-resize]`, { x: 282, y: 182 })
      await assertRendered('c 0 0 2 1, a 2 0 2 1, b 2 1 2 1, d 1 2 3 1')

      await page.evaluate(() => Object.assign(probe.find('[data-id=c]'), { id: 'c' }).focus())
      for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key)
      await assertRendered('a 2 0 2 1, b 2 1 2 1, d 1 2 3 1, c 0 3 2 1')
      await waitForFocus(page, '#c')

      await page.drag(widget('a'), { x: 195, y: 145 }, { release: false })
      await page.evaluate(() => unmount())
      assert.deepEqual(await page.all('[data-drop-placeholder], [data-dragging]'), [])
    },
  )
}
