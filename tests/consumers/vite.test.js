import assert from 'node:assert/strict'
import { after, before, describe, test } from 'node:test'
import { useChromium } from '../package/support/browser.js'
import { htmlPage, mountReact, TASKS } from './support/pages.js'
import { useProject } from './support/project.js'
import { serveFolder, startServer } from './support/servers.js'
import { snippets } from './support/snippets.js'
import { assertBoardSorts, assertTasksSort } from './support/sorting.js'

const ROOT = '<div id="root"></div>'

/** Each page's markup, its script, and the scenario that it plays. */
const PAGES = {
  readme: [TASKS.html, TASKS.js, assertTasksSort],
  'readme-react': [ROOT, mountReact('./Tasks.jsx'), assertTasksSort],
  slim: [TASKS.html, snippets('docs/packaging.md', 'Slim').js, assertTasksSort],
  'slim-url': [TASKS.html, snippets('docs/packaging.md', 'Slim before Vite 8').js, assertTasksSort],
  react: [ROOT, mountReact('./Board.jsx'), assertBoardSorts],
  'react-columns': [ROOT, mountReact('./Columns.jsx'), assertBoardSorts],
  solid: [
    ROOT,
    "import { render } from 'solid-js/web'; import Board from './Board.solid.jsx'; render(Board, root)",
    assertBoardSorts,
  ],
  vue: [
    ROOT,
    "import { createApp } from 'vue'; import Board from './Board.vue'; createApp(Board).mount('#root')",
    assertBoardSorts,
  ],
  svelte: [
    ROOT,
    "import { mount } from 'svelte'; import Board from './Board.svelte'; mount(Board, { target: root })",
    assertBoardSorts,
  ],
}

const files = {
  'Tasks.jsx': snippets('README.md', 'With React').jsx,
  'Board.jsx': snippets('docs/react.md', 'A board').jsx,
  'Board.vue': snippets('docs/frameworks.md', 'Vue').vue,
  'Board.svelte': snippets('docs/frameworks.md', 'Svelte').svelte,
  'Board.solid.jsx': snippets('docs/frameworks.md', 'Solid').jsx,
  'Columns.jsx': snippets('docs/react.md', 'A component for each column').jsx,
}
for (const [name, [html, js]] of Object.entries(PAGES)) {
  files[`${name}.html`] = htmlPage(`${html}<script type="module" src="./${name}-page.js"></script>`)
  files[`${name}-page.js`] = js
}

const ON_LOOPBACK = ['--host', '127.0.0.1']

/** Plays the pages called `names` on the server that `start` resolves with. */
function describePages(title, names, start) {
  describe(title, () => {
    const browser = useChromium()
    let server
    before(async () => {
      server = await start()
    })
    after(() => server?.close())

    for (const name of names) {
      const [, , assertSorts] = PAGES[name]
      test(`the ${name} page sorts`, async () => {
        await browser.page.openUrl(`${server.url}/${name}.html`)
        await assertSorts(browser.page)
      })
    }
  })
}

describe('Vite 8', () => {
  const project = useProject({ template: 'vite', files })
  describePages('dev server', Object.keys(PAGES), () => startServer(project, 'vite', ...ON_LOOPBACK))
  describePages('build', Object.keys(PAGES), async () => {
    assert.equal(await project.run('vite', 'build', '--logLevel', 'warn'), '')
    return serveFolder(project, 'dist')
  })
})

describe('Vite 7, which bundles dependencies with another tool', () => {
  const names = ['readme', 'slim-url']
  const isNeeded = ([file]) => names.some((name) => [`${name}.html`, `${name}-page.js`].includes(file))
  const project = useProject({ files: Object.fromEntries(Object.entries(files).filter(isNeeded)) })
  describePages('dev server', names, () => startServer(project, ['vite-7', 'vite'], ...ON_LOOPBACK))
})
