// dragline/lazy under each bundler: with no configuration, and with the manual's alias. next.test.js has Next.js.

import assert from 'node:assert/strict'
import { describe } from 'node:test'
import { build, transformSync } from 'esbuild'
import { aliasFor, describeLazyPages, EXPOSE_LAZY } from './support/lazy.js'
import { htmlPage, mountReact, TASKS } from './support/pages.js'
import { useProject } from './support/project.js'
import { serveFolder, startServer } from './support/servers.js'
import { snippets } from './support/snippets.js'
import { assertBoardSorts, assertTasksSort } from './support/sorting.js'

const ROOT = '<div id="root"></div>'

/** Each page's markup and script. */
const PAGES = {
  plain: [TASKS.html, snippets('docs/packaging.md', 'Lazy').js],
  exposed: [TASKS.html, EXPOSE_LAZY],
  react: [ROOT, mountReact('./Board.js')],
  vue: [
    ROOT,
    "import { createApp } from 'vue'; import Board from './Board.vue'; createApp(Board).mount('#root')",
  ],
}
const COMPONENTS = {
  // JSX is compiled beforehand, so that no bundler needs a loader.
  'Board.js': transformSync(snippets('docs/react.md', 'A board').jsx, { loader: 'jsx', jsx: 'automatic' })
    .code,
  'Board.vue': snippets('docs/frameworks.md', 'Vue').vue,
}

const UNCONFIGURED = { pages: { '/plain.html': assertTasksSort }, exposed: '/exposed.html' }
const REACT = { pages: { '/react.html': assertBoardSorts } }
const REACT_AND_VUE = { pages: { ...REACT.pages, '/vue.html': assertBoardSorts } }

/** The files of the pages called `names`. Their HTML goes in `folder`. */
function filesOf(names, folder = '.') {
  const files = { ...COMPONENTS }
  for (const name of names) {
    const [html, js] = PAGES[name]
    files[`${folder}/${name}.html`] = htmlPage(`${html}<script type="module" src="./${name}.js"></script>`)
    files[`${name}.js`] = js
  }
  return files
}

for (const [title, names, plays, config] of [
  ['with no configuration', ['plain', 'exposed'], UNCONFIGURED, ''],
  ['with the alias', ['react', 'vue'], REACT_AND_VUE, `plugins: [vue()], ${aliasFor('Vite')}`],
]) {
  describe(`Vite, ${title}`, () => {
    const input = JSON.stringify(names.map((name) => `${name}.html`))
    const project = useProject({
      files: {
        ...filesOf(names),
        'vite.config.js': `import vue from '@vitejs/plugin-vue'
          export default { build: { chunkSizeWarningLimit: 1000, rolldownOptions: { input: ${input} } }, ${config} }`,
      },
    })
    const serveBy = (vite) => () => startServer(project, vite, '--host', '127.0.0.1', '--force')
    describeLazyPages('dev server', plays, serveBy('vite'))
    describeLazyPages('dev server of Vite 7', plays, serveBy(['vite-7', 'vite']))
    describeLazyPages('build', plays, async () => {
      assert.equal(await project.run('vite', 'build', '--logLevel', 'warn'), '')
      return serveFolder(project, 'dist')
    })
  })
}

describe('webpack', () => {
  const project = useProject({ files: filesOf(['plain', 'exposed', 'react'], 'dist') })
  const bundle = (names, config) => async () => {
    const entry = JSON.stringify(Object.fromEntries(names.map((name) => [name, `./${name}.js`])))
    project.write({
      'build.js': `import webpack from 'webpack'
        webpack({ mode: 'production', entry: ${entry}, performance: false, ${config} }, (error, stats) =>
          console.log(error ?? stats.toString('errors-warnings')))`,
    })
    assert.equal(await project.node('build.js'), 'webpack compiled successfully\n')
    return serveFolder(project, 'dist')
  }
  describeLazyPages('with no configuration', UNCONFIGURED, bundle(['plain', 'exposed'], ''))
  describeLazyPages('with the alias', REACT, bundle(['react'], aliasFor('webpack')))
})

describe('esbuild', () => {
  const project = useProject({ files: filesOf(['plain', 'exposed', 'react'], 'dist') })
  const bundle = (entryPoints, config) => async () => {
    const { default: settings } = await import(`data:text/javascript,export default { ${config} }`)
    const output = { outdir: 'dist', bundle: true, splitting: true, format: 'esm', minify: true }
    const { warnings } = await build({ absWorkingDir: project.folder, entryPoints, ...output, ...settings })
    assert.deepEqual(warnings, [])
    return serveFolder(project, 'dist')
  }
  describeLazyPages('with splitting', UNCONFIGURED, bundle(['plain.js', 'exposed.js'], ''))
  describeLazyPages('with the alias', REACT, bundle(['react.js'], aliasFor('esbuild')))
})
