// Each bundler, with no configuration, emits only the managers that an app imports.

import assert from 'node:assert/strict'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { build } from 'esbuild'
import { bundled, gzipped } from '../../scripts/lib/downloads.js'
import { useProject } from './support/project.js'
import { snippets } from './support/snippets.js'

/** What each app imports, and the managers whose cost it may have. */
const APPS = {
  nothing: [{}, []],
  DragDropManager: [{ dragline: 'DragDropManager' }, ['DragDropManager']],
  useDragDrop: [{ 'dragline/react': 'useDragDrop' }, ['DragDropManager']],
  SortableManager: [{ dragline: 'SortableManager' }, ['SortableManager']],
  'three entries': [
    { dragline: 'isSupported', 'dragline/drag-drop': 'DragDropManager', 'dragline/grid': 'GridManager' },
    ['DragDropManager', 'GridManager'],
  ],
  applyMove: [{ dragline: 'applyMove' }, []],
}

/** For the adapter, for `applyMove`, and for bundlers' own wrappers. Every part is larger. */
const ALLOWANCE = 6000

function sourceOf(imports) {
  const statements = Object.entries(imports).map(([from, name]) => `import { ${name} } from '${from}'\n`)
  return `import { useRef } from 'react'\n${statements.join('')}globalThis.used = [useRef, ${Object.values(imports)}]\n`
}

const WEBPACK = `import webpack from 'webpack'
  webpack({ mode: 'production', entry: './app.js', performance: false }, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))`

const HTML = '<!doctype html><title>App</title><script type="module" src="./app.js"></script>'

const BUNDLERS = {
  esbuild: {
    bundle: ({ folder }) =>
      build({ absWorkingDir: folder, entryPoints: ['app.js'], outdir: 'dist', bundle: true, minify: true }),
  },
  Vite: { files: { 'index.html': HTML }, bundle: (project) => project.run('vite', 'build') },
  webpack: { files: { 'build.js': WEBPACK }, bundle: (project) => project.node('build.js') },
  Parcel: {
    files: { 'index.html': HTML, 'package.json': snippets('docs/packaging.md', 'Parcel').json },
    ownsTools: true,
    env: { PARCEL_WORKERS: '1' },
    bundle: (project) => project.run('parcel', 'build', 'index.html', '--no-cache', '--no-autoinstall'),
  },
  'Next.js': {
    files: {
      'app/layout.jsx': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>',
      'app/page.jsx': "'use client'\nimport '../app.js'\nexport default () => null",
    },
    ownsTools: true,
    env: { NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1' },
    output: '.next/static',
    // Each of its builds takes as long as all those of another bundler.
    apps: ['useDragDrop', 'three entries'],
    bundle: (project) => project.run('next', 'build'),
  },
}

for (const [name, { bundle, output = 'dist', apps = Object.keys(APPS).slice(1), ...setUp }] of Object.entries(
  BUNDLERS,
)) {
  describe(name, () => {
    const project = useProject(setUp)
    async function emitted(app) {
      const folder = join(project.folder, output)
      rmSync(folder, { recursive: true, force: true })
      project.write({ 'app.js': sourceOf(APPS[app][0]) })
      await bundle(project)
      const scripts = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'))
      return scripts.reduce((sum, file) => sum + gzipped(readFileSync(join(folder, file))).length, 0)
    }

    let baseline
    for (const app of apps) {
      test(`an app that imports ${app} downloads no other manager`, async () => {
        baseline ??= await emitted('nothing')
        const cost = (await emitted(app)) - baseline
        const least = gzipped(await bundled(`export { ${APPS[app][1]} } from 'dragline'`)).length
        assert.ok(cost > least - ALLOWANCE && cost < least + ALLOWANCE, `${cost} bytes, against ${least}`)
      })
    }
  })
}
