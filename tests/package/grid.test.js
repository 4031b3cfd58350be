import assert from 'node:assert/strict'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import { build } from 'esbuild'
import { fromRoot } from '../../scripts/lib/paths.js'
import { useChromium } from './support/browser.js'
import { createProject, packTarball, shell } from './support/project.js'

const PAGE = `
  <div id="root" style="display: grid; grid-template-columns: 100px 100px; grid-auto-rows: 100px">
    <div id="a" data-kind="widget" data-id="a"></div><div id="b" data-kind="widget" data-id="b"></div>
  </div>
  <script>
    console.warn = probe.spy('warn')
  </script>
  <script src="main.js"></script>`

const TYPED = `
  import { GridManager, type Layout } from 'dragline/grid'

  const grid = new GridManager('#root', { itemKind: 'widget' }, {
    // @ts-expect-error: a cell is a number, which only real types can know.
    onLayout: (_, { to }) => to.x.toUpperCase(),
  })
  export const fitted: Layout = grid.setLayout([{ i: 'a', x: 0, y: 0 }])`

describe('dragline/grid in the tarball', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'dragline-grid-'))
  const project = join(scratch, 'project')
  before(() => createProject(project, packTarball(scratch)))
  after(() => rmSync(scratch, { recursive: true }))
  const browser = useChromium()

  async function bundle(entry, conditions = []) {
    const stdin = { contents: `export * from '${entry}'`, resolveDir: project }
    const options = { stdin, conditions, globalName: 'DraglineGrid', bundle: true, write: false }
    return (await build(options)).outputFiles[0].text
  }
  const open = (code) => browser.page.open(PAGE, { files: { 'main.js': code }, bundle: false })

  for (const [name, load, warnings] of [
    ['the production build', () => bundle('dragline/grid'), 0],
    ['the development build', () => bundle('dragline/grid', ['development']), 1],
    [
      'the script tag',
      () => readFileSync(join(project, 'node_modules/dragline/dist/dragline-grid.global.js'), 'utf8'),
      0,
    ],
  ]) {
    test(`${name} moves a widget, and ${warnings ? 'warns' : 'says nothing'} of a misspelt option`, async () => {
      const { page } = browser
      await open(await load())
      await page.evaluate(() => {
        const callbacks = { onLayout: probe.spy('onLayout') }
        new DraglineGrid.GridManager(
          '#root',
          { itemKind: 'widget', focusable: true, compacts: false },
          callbacks,
        )
      })
      await page.drag('#a', '#b')
      assert.deepEqual((await page.waitForCall('onLayout'))[1], [
        { id: 'a', x: 1, y: 0, w: 1, h: 1 },
        { id: 'b', x: 1, y: 1, w: 1, h: 1 },
      ])
      assert.equal((await page.calls('warn')).length, warnings)
      assert.deepEqual(await page.takeErrors(), [])
    })
  }

  test('it loads in Node with two exports, and touches nothing', () => {
    // This entry has no preview to construct.
    const script = readFileSync(join(project, 'on-server.js'), 'utf8').replace(/^new dragline\..*$/m, '')
    writeFileSync(join(project, 'grid-on-server.js'), script)
    for (const flags of [[], ['--conditions=development']]) {
      for (const how of ['import', 'require']) {
        const printed = shell(project, process.execPath, ...flags, 'grid-on-server.js', how, 'dragline/grid')
        assert.deepEqual(JSON.parse(printed), {
          exports: ['GridManager', 'isSupported'],
          touched: [],
          added: [],
        })
      }
    }
  })

  test('it has types for import and require', () => {
    const files = ['dashboard.ts', 'dashboard.cts']
    for (const file of files) writeFileSync(join(project, file), TYPED)
    const options = ['--noEmit', '--strict', '--module', 'node16']
    assert.equal(shell(project, fromRoot('node_modules/.bin/tsc'), ...options, ...files), '')
  })
})
