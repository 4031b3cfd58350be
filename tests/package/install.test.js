import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { readJson } from '../../scripts/lib/json.js'
import { fromRoot } from '../../scripts/lib/paths.js'
import { serve } from '../../scripts/lib/serve.js'
import { assertGridSwaps, useChromium } from './support/browser.js'
import {
  commitWorkingTree,
  copyCompiledLibraries,
  createProject,
  packTarball,
  shell,
} from './support/project.js'

const installed = (project, ...path) => join(project, 'node_modules/dragline', ...path)

/** A hash of each installed file but the manifest, by path. */
function fingerprints(project) {
  const hash = (file) =>
    createHash('sha256')
      .update(readFileSync(installed(project, file)))
      .digest('hex')
  const files = readdirSync(installed(project), { recursive: true }).filter(
    (file) => file !== 'package.json' && statSync(installed(project, file)).isFile(),
  )
  return Object.fromEntries(files.map((file) => [file, hash(file)]))
}

describe('installing', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'dragline-install-'))
  const projects = {}
  let server
  before(async () => {
    projects.tarball = createProject(join(scratch, 'tarball'), packTarball(scratch))
    process.env.CARGO_TARGET_DIR = copyCompiledLibraries(join(scratch, 'target'))
    projects.git = createProject(join(scratch, 'git'), commitWorkingTree(join(scratch, 'repository')))
    server = await serve({ mounts: { '/': scratch } })
  })
  after(async () => {
    await server?.close()
    rmSync(scratch, { recursive: true })
  })
  const browser = useChromium()

  test('both routes give the same files, the README and licence among them', () => {
    const files = fingerprints(projects.tarball)
    assert.deepEqual(fingerprints(projects.git), files)
    const outsideDist = Object.keys(files).filter((file) => !/^(dist|docs)\//.test(file))
    assert.deepEqual(outsideDist.sort(), ['LICENSE', 'README.md'])
    const links = [...readFileSync(fromRoot('README.md'), 'utf8').matchAll(/\]\(([^)#]+)/g)].map(
      ([, path]) => path,
    )
    assert.deepEqual(
      links.filter((path) => !(path in files)),
      [],
      "the README's links lead out of the package",
    )
  })

  test('the manifests differ only in fields that npm ignores in a dependency', () => {
    const fromGit = readJson(installed(projects.git, 'package.json'))
    const { private: _private, devDependencies: _devDependencies, scripts, ...published } = fromGit
    assert.deepEqual(published, readJson(installed(projects.tarball, 'package.json')))
    assert.deepEqual(
      Object.keys(scripts).filter((name) => /^(pre|post)?install$/.test(name)),
      [],
    )
  })

  for (const route of ['tarball', 'git']) {
    describe(`from ${route}`, () => {
      test('brings no other package', () => {
        const packages = readdirSync(join(projects[route], 'node_modules'), { withFileTypes: true })
        assert.deepEqual(
          packages.filter((entry) => entry.isDirectory()).map(({ name }) => name),
          ['dragline'],
        )
      })

      test('a bundled import drags', async () => {
        const options = { entryPoints: ['bundled.js'], outfile: 'bundle.js', bundle: true, format: 'esm' }
        const { warnings } = await build({ absWorkingDir: projects[route], ...options })
        assert.deepEqual(warnings, [])
        await browser.page.openUrl(`${server.url}/${route}/bundled.html`)
        await assertGridSwaps(browser.page)
      })

      test('a script tag drags from file://', async () => {
        await browser.page.openUrl(pathToFileURL(join(projects[route], 'script-tag.html')).href)
        await assertGridSwaps(browser.page)
      })

      test('slim finds its wasm and drags', async () => {
        await browser.page.openUrl(`${server.url}/${route}/slim.html`)
        await assertGridSwaps(browser.page)
      })

      test('lazy finds its engine from a plain module script, and drags', async () => {
        await browser.page.openUrl(`${server.url}/${route}/lazy.html`)
        await browser.page.evaluate(() => ready())
        await assertGridSwaps(browser.page)
      })

      test('Node loads every entry, which touches nothing', () => {
        const load = (...args) =>
          JSON.parse(shell(projects[route], process.execPath, 'on-server.js', ...args))
        const { exports } = load('import', 'dragline')
        for (const name of ['DragDropManager', 'DragPreviewController', 'isSupported']) {
          assert.ok(exports.includes(name), name)
        }
        const untouched = { exports, touched: [], added: [] }
        assert.deepEqual(load('import', 'dragline'), untouched)
        assert.deepEqual(load('require', 'dragline'), untouched)
        assert.deepEqual(load('import', 'dragline/slim'), {
          ...untouched,
          exports: [
            'DragDropManager',
            'DragPreviewController',
            'SortableManager',
            'applyMove',
            'init',
            'isSupported',
          ],
        })
        assert.deepEqual(load('import', 'dragline/lazy'), {
          ...untouched,
          exports: [...exports, 'ready'].sort(),
        })
      })

      test('TypeScript finds types for import, require, slim and lazy', () => {
        const inProject = (file) => join(projects[route], file)
        cpSync(inProject('typed.ts'), inProject('typed.cts'))
        const source = readFileSync(inProject('typed.ts'), 'utf8')
        for (const entry of ['slim', 'lazy']) {
          writeFileSync(inProject(`typed-${entry}.ts`), source.replace("'dragline'", `'dragline/${entry}'`))
        }
        const files = ['typed.ts', 'typed.cts', 'typed-slim.ts', 'typed-lazy.ts']
        // Unlike later settings, node16 refuses ES module types for a `require`.
        const options = ['--noEmit', '--strict', '--module', 'node16']
        const tsc = fromRoot('node_modules/.bin/tsc')
        assert.equal(shell(projects[route], tsc, ...options, ...files), '')
      })
    })
  }
})
