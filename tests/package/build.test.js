import assert from 'node:assert/strict'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { readJson, writeJson } from '../../scripts/lib/json.js'
import { fromRoot } from '../../scripts/lib/paths.js'
import { compiledModules } from '../support/compiled-modules.js'
import { copyWorkingTree, shell } from './support/project.js'

describe('the built files', () => {
  for (const file of [
    'core.js',
    'core.cjs',
    'dragline-all.global.js',
    'dragline.global.js',
    'dragline-grid.global.js',
    'lazy-engine.js',
    'lazy-fallback.js',
  ]) {
    test(`${file} has nothing for a bundler to resolve`, () => {
      const code = readFileSync(fromRoot('pkg/dist', file), 'utf8')
      assert.equal(code.match(/import\.meta|\b(fetch|new URL|import|require)\(/)?.[0], undefined)
    })
  }

  test('the fallback uses no WebAssembly and no eval', () => {
    const code = readFileSync(fromRoot('pkg/dist/lazy-fallback.js'), 'utf8')
    assert.equal(code.match(/WebAssembly|\b(eval|Function)\(/)?.[0], undefined)
  })

  test('the wasm file is a valid module', () => {
    assert.ok(WebAssembly.validate(readFileSync(fromRoot('pkg/dist/dragline.wasm'))))
  })

  test('the wasm holds no names or paths from the build', async (t) => {
    const wasm = Buffer.concat(Object.values(await compiledModules(t, fromRoot('pkg/dist')))).toString(
      'latin1',
    )
    assert.ok(wasm.includes('data-kind'), 'the strings in the wasm cannot be read')
    assert.equal(wasm.match(/__wbg|__wbindgen|producers|target_features|\/[ -~]*\.rs/)?.[0], undefined)
  })
})

test("a manager's strings are in its own part, and in no other module", async (t) => {
  const modules = Object.entries(await compiledModules(t, fromRoot('pkg/dist')))
  const holdersOf = (phrase) => modules.flatMap(([name, bytes]) => (bytes.includes(phrase) ? name : []))
  assert.deepEqual(holdersOf('data-index must be a whole number'), ['SortableManager'])
  assert.deepEqual(holdersOf('autoPosition'), ['GridManager'])
  assert.deepEqual(holdersOf('data-keep-ratio'), ['CanvasManager'])
  assert.deepEqual(holdersOf('lastDropResult'), ['DragDropManager'])
})

test('manifests that differ are refused until they are synced', (t) => {
  const copy = mkdtempSync(join(tmpdir(), 'dragline-manifest-'))
  t.after(() => rmSync(copy, { recursive: true }))
  copyWorkingTree(copy)
  const template = join(copy, 'pkg-template/package.json')
  writeJson(template, { ...readJson(template), version: '99.0.0' })
  const script = "import('./scripts/build/manifest.js').then((manifest) => manifest.assertManifestsAgree())"
  const check = () => shell(copy, process.execPath, '--eval', script)

  assert.throws(check, /differs from the published manifest in: version\./)
  shell(copy, 'npm', 'run', 'sync-manifest')
  check()
  assert.equal(readJson(join(copy, 'package.json')).version, '99.0.0')
})
