import assert from 'node:assert/strict'
import { after, before, describe, test } from 'node:test'
import { transformSync } from 'esbuild'
import { useChromium } from '../package/support/browser.js'
import { htmlPage, mountReact, TASKS } from './support/pages.js'
import { useProject } from './support/project.js'
import { serveFolder } from './support/servers.js'
import { snippets } from './support/snippets.js'
import { assertTasksSort } from './support/sorting.js'

const PAGES = {
  readme: [TASKS.html, TASKS.js],
  slim: [TASKS.html, snippets('docs/packaging.md', 'Slim').js],
  react: ['<div id="root"></div>', mountReact('./Tasks.js')],
}

// JSX is compiled beforehand, so that webpack needs no loader.
const files = {
  'Tasks.js': transformSync(snippets('README.md', 'With React').jsx, { loader: 'jsx', jsx: 'automatic' })
    .code,
}
for (const [name, [html, js]] of Object.entries(PAGES)) {
  files[`dist/${name}.html`] = htmlPage(`${html}<script src="${name}.js"></script>`)
  files[`${name}.js`] = js
}

describe('webpack 5', () => {
  const browser = useChromium()
  const project = useProject({ template: 'webpack', files })
  let server
  before(async () => {
    assert.equal(await project.node('build.js'), 'webpack compiled successfully')
    server = await serveFolder(project, 'dist')
  })
  after(() => server?.close())

  for (const name of Object.keys(PAGES)) {
    test(`the ${name} page sorts`, async () => {
      await browser.page.openUrl(`${server.url}/${name}.html`)
      await assertTasksSort(browser.page)
    })
  }
})
