import assert from 'node:assert/strict'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { transform } from 'esbuild'
import { fromRoot } from '../../scripts/lib/paths.js'
import { outputLater } from '../../scripts/lib/run.js'
import { compiledModules } from '../support/compiled-modules.js'
import { featureAt, featuresOfScript, featuresOfStyles, firstVersion } from './support/compatibility.js'

const OLDEST = { chrome: 105, firefox: 112, safari: 16.4 }

/** wasm-opt's name for each WebAssembly feature that the engine may use, and MDN's. */
const WASM_FEATURES = {
  'bulk-memory': 'bulk-memory-operations',
  'nontrapping-float-to-int': 'non-trapping-float-to-int-conversions',
  'sign-ext': 'sign-extension-operations',
  'mutable-globals': 'api.Global',
}

/** What no search of the code would find. */
const UNSEEN = ['html.global_attributes.inert', 'api.Element.animate.options_composite_parameter']

/** Newer features that the package tests for, or that an older browser ignores without harm. */
const OPTIONAL = [
  ...[
    'checkVisibility',
    'currentCSSZoom',
    'detached',
    'dispose',
    'moveBefore',
    'requestIdleCallback',
    'showPopover',
  ],
  ...['anchor-scope:', 'content-visibility:', 'overflow-anchor:', 'view-transition-name:', 'zoom:'],
  ':popover-open',
]

/** Members of the package's own objects, which a newer browser object has too. */
const NAMESAKES = ['capture', 'config', 'controller']

const read = (...path) => readFileSync(fromRoot(...path), 'utf8')
const filesIn = (folder, ending) =>
  readdirSync(fromRoot(folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`)

// The translated engine has the glue of the others, and a great deal of plain arithmetic.
const scripts = filesIn('pkg/dist', '.js').filter((file) => !/development|fallback/.test(file))

describe('the oldest browsers', () => {
  const features = new Map([
    ...scripts.flatMap((file) => [...featuresOfScript(read(file))]),
    ...filesIn('src', '.rs').flatMap((file) => [...featuresOfStyles(read(file))]),
    ...[...UNSEEN, ...Object.values(WASM_FEATURES).map((name) => `webassembly.${name}`)].map(featureAt),
  ])
  const needed = [...features].filter(
    ([name, entries]) => entries.length > 0 && !OPTIONAL.includes(name) && !NAMESAKES.includes(name),
  )

  for (const [browser, oldest] of Object.entries(OLDEST)) {
    test(`${browser} ${oldest} is the first with all that the package needs`, () => {
      const versions = needed.map(([name, entries]) => [name, firstVersion(entries, browser)])
      const newer = versions.filter(([, version]) => version > oldest).map((pair) => pair.join(' '))
      assert.deepEqual(
        newer,
        [],
        `Do without these, or add them to OPTIONAL or NAMESAKES: ${newer.join(', ')}`,
      )
      assert.equal(Math.max(...versions.map(([, version]) => version)), oldest)
    })
  }

  test('can parse every script', async () => {
    const target = Object.entries(OLDEST).map((pair) => pair.join(''))
    // esbuild takes these for new whenever Unicode grows. The one in use, `Surrogate`, is as old as the syntax.
    const supported = { 'regexp-unicode-property-escapes': true }
    for (const file of scripts) {
      const [lowered, asItIs] = await Promise.all([
        transform(read(file), { target, supported }),
        transform(read(file)),
      ])
      assert.ok(lowered.code === asItIs.code, `${file} has newer syntax`)
    }
  })

  test('can compile the engine and its unpacker', async (t) => {
    const modules = await compiledModules(t, fromRoot('pkg/dist'))
    const folder = mkdtempSync(join(tmpdir(), 'dragline-features-'))
    t.after(() => rmSync(folder, { recursive: true }))
    const allowed = Object.keys(WASM_FEATURES).map((name) => `--enable-${name}`)
    for (const bytes of Object.values(modules)) {
      const file = join(folder, 'module.wasm')
      writeFileSync(file, bytes)
      await assert.doesNotReject(outputLater(['wasm-opt', file, '--mvp-features', ...allowed, '--quiet']))
    }
  })

  test('are those that the manual names', () => {
    const names = `Chrome ${OLDEST.chrome}, Firefox ${OLDEST.firefox} and Safari ${OLDEST.safari}`
    for (const file of ['README.md', 'docs/packaging.md'])
      assert.ok(read(file).includes(names), `${file}: ${names}`)
  })
})
