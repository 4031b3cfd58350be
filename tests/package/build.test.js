import assert from 'node:assert/strict'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { adaptGlue } from '../../scripts/build/glue.js'
import { readJson, writeJson } from '../../scripts/lib/json.js'
import { fromRoot } from '../../scripts/lib/paths.js'
import { copyWorkingTree, shell } from './support/project.js'

describe('the built files', () => {
  for (const file of ['index.js', 'index.cjs', 'dragline.global.js']) {
    test(`${file} has nothing for a bundler to resolve`, () => {
      const code = readFileSync(fromRoot('pkg/dist', file), 'utf8')
      assert.equal(code.match(/import\.meta|\b(fetch|new URL|import|require)\(/)?.[0], undefined)
    })
  }

  test('the wasm holds no names or paths from the build', () => {
    const wasm = readFileSync(fromRoot('pkg/dist/dragline.wasm'), 'latin1')
    assert.equal(wasm.match(/__wbg|__wbindgen|producers|target_features|\/[ -~]*\.rs/)?.[0], undefined)
  })
})

describe('adapting the glue', () => {
  const names = new Map([
    ['a', 'b'],
    ['b', 'c'],
  ])

  test('renames each export once', () => {
    assert.equal(adaptGlue('wasm.a(wasm.b)', names), 'wasm.b(wasm.c)')
  })

  test('refuses shapes that it would break', () => {
    assert.throws(() => adaptGlue("wasm['a']()", names), /cannot be renamed: wasm\['a'\]/)
    assert.throws(() => adaptGlue('const { a } = wasm', names), /cannot be renamed/)
    assert.throws(() => adaptGlue('wasm.gone()', names), /gone, which the wasm does not export/)
    assert.throws(() => adaptGlue('new TextDecoder()', names), /TextDecoder outside decodeText/)
    assert.throws(() => adaptGlue('new TextEncoder()', names), /keep the string as a JsValue/)
  })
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
