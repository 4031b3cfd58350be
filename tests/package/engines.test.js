import assert from 'node:assert/strict'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import { build } from 'esbuild'
import { fromRoot } from '../../scripts/lib/paths.js'
import { assertGridSwaps, useChromium } from './support/browser.js'
import { createProject, packTarball, shell } from './support/project.js'

const GRID = readFileSync(new URL('fixtures/grid.js', import.meta.url), 'utf8')

/** Runs in the page. Focusing an item makes the live region, and the engine expects that to work. */
function provokePanic() {
  const logged = []
  console.error = (text) => logged.push(text)
  const item = document.querySelector('#cell-0')
  item.tabIndex = 0
  document.createElement = () => {
    throw new Error('refused')
  }
  item.focus()
  return logged
}

describe('the engines in the tarball', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'dragline-engines-'))
  const project = join(scratch, 'project')
  before(() => createProject(project, packTarball(scratch)))
  after(() => rmSync(scratch, { recursive: true }))
  const browser = useChromium()

  const bundle = (contents, conditions) =>
    build({
      stdin: { contents, resolveDir: project },
      absWorkingDir: project,
      conditions,
      external: ['react'],
      bundle: true,
      metafile: true,
      write: false,
    })

  /** Opens the grid on a page that has no text codecs. */
  async function openGrid(entry, conditions = []) {
    const { outputFiles } = await bundle(
      `import * as entry from '${entry}'; mountGrid(window.entry = entry)`,
      conditions,
    )
    const prelude = 'delete window.TextDecoder; delete window.TextEncoder'
    const files = { 'grid.js': `${prelude}\n${GRID}`, 'main.js': outputFiles[0].text }
    const html = '<script src="grid.js"></script><script src="main.js"></script>'
    await browser.page.open(html, { files, bundle: false })
  }

  describe('dragline/drag-drop', () => {
    test('drags', async () => {
      await openGrid('dragline/drag-drop')
      await assertGridSwaps(browser.page)
    })

    test('loads in Node with three exports, and touches nothing', () => {
      const exports = ['DragDropManager', 'DragPreviewController', 'isSupported']
      for (const flags of [[], ['--conditions=development']]) {
        for (const how of ['import', 'require']) {
          const printed = shell(
            project,
            process.execPath,
            ...flags,
            'on-server.js',
            how,
            'dragline/drag-drop',
          )
          assert.deepEqual(JSON.parse(printed), { exports, touched: [], added: [] })
        }
      }
    })

    test('has types for import and require', () => {
      const source = readFileSync(join(project, 'typed.ts'), 'utf8').replace(
        "'dragline'",
        "'dragline/drag-drop'",
      )
      const files = ['drag-drop.ts', 'drag-drop.cts']
      for (const file of files) writeFileSync(join(project, file), source)
      const options = ['--noEmit', '--strict', '--module', 'node16']
      assert.equal(shell(project, fromRoot('node_modules/.bin/tsc'), ...options, ...files), '')
    })
  })

  describe('dragline/pointer', () => {
    test('drags', async () => {
      await openGrid('dragline/pointer')
      await assertGridSwaps(browser.page)
    })
  })

  for (const [file, warnings] of [
    ['dragline-all.global.js', 0],
    ['dragline.development.global.js', 1],
  ]) {
    test(`${file} has every manager, and gives ${warnings} warnings of a misspelt option`, async () => {
      const files = {
        'grid.js': GRID,
        'main.js': readFileSync(join(project, 'node_modules/dragline/dist', file)),
      }
      await browser.page.open('<script src="grid.js"></script><script src="main.js"></script>', {
        files,
        bundle: false,
      })
      const names = await browser.page.evaluate(() => {
        console.warn = probe.spy('warn')
        new Dragline.SortableManager('body', { itemKind: 'none', swaps: true }).destroy()
        console.warn = () => {}
        mountGrid(Dragline)
        return Object.keys(Dragline)
      })
      assert.deepEqual(names.sort(), Object.keys(await import('../../pkg/dist/index.js')))
      assert.equal((await browser.page.calls('warn')).length, warnings)
      await assertGridSwaps(browser.page)
    })
  }

  describe('the development condition', () => {
    for (const entry of ['dragline', 'dragline/drag-drop']) {
      test(`${entry} drags`, async () => {
        await openGrid(entry, ['development'])
        await assertGridSwaps(browser.page)
      })

      test(`a panic in ${entry} prints its message, its place and function names`, async () => {
        await openGrid(entry, ['development'])
        const [report] = await browser.page.evaluate(provokePanic)
        assert.match(report, /panicked at src\/[\w/]+\.rs:\d+:\d+:\n.*makes elements/)
        assert.match(report, /at .*dragline.*::\w+/)
        assert.match((await browser.page.takeErrors()).join(), /unreachable/)
      })
    }

    test('dragline/lazy fetches the engine that prints a panic', async () => {
      await openGrid('dragline/lazy', ['development'])
      await browser.page.evaluate(() => entry.ready())
      await assertGridSwaps(browser.page)
      const [report] = await browser.page.evaluate(provokePanic)
      assert.match(report, /panicked at src\//)
      assert.match((await browser.page.takeErrors()).join(), /unreachable/)
    })
  })

  for (const [conditions, engine] of [
    [[], 'index.js'],
    [['development'], 'index.development.js'],
  ]) {
    test(`dragline/react shares ${engine} with the page`, async () => {
      const { metafile } = await bundle(
        "export * from 'dragline'; export * from 'dragline/react'",
        conditions,
      )
      assert.deepEqual(
        Object.keys(metafile.inputs).filter((file) => file.includes('/index')),
        [`node_modules/dragline/dist/${engine}`],
      )
    })
  }
})
