import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { useProject } from './support/project.js'
import { toolFolder } from './support/tools.js'

describe('the published types and manifest', () => {
  const project = useProject({ template: 'types' })

  test('publint has no warning', async () => {
    assert.match(
      await project.run('publint', 'run', project.tarball, '--strict', '--level', 'warning'),
      /All good/,
    )
  })

  test('arethetypeswrong finds no problem', async () => {
    const attw = (...args) =>
      project.run(['@arethetypeswrong/cli', 'attw'], project.tarball, '--no-definitely-typed', ...args)
    assert.match(
      await attw('--entrypoints', '.', './drag-drop', './grid', './react', './vue', './solid'),
      /No problems found/,
    )
    // Slim and lazy find their engines as only a module can, so they have no CommonJS build. Nor has Svelte itself.
    await attw('--entrypoints', './slim', './lazy', './svelte', '--profile', 'esm-only')
  })

  test("the data's type flows through each adapter, with its framework's own types", async () => {
    const compilerOptions = {
      module: 'esnext',
      moduleResolution: 'bundler',
      target: 'es2022',
      strict: true,
      noEmit: true,
      types: [],
    }
    project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, files: ['adapters.ts'] }) })
    assert.equal(await project.run(['typescript', 'tsc']), '')
  })

  for (const [version, workspace, module, resolution, file] of [
    [19, '.', 'esnext', 'bundler', 'usage.ts'],
    [18, 'react-18', 'node16', 'node16', 'usage.cts'],
  ]) {
    test(`item and position types flow through, with React ${version}'s types and ${resolution}`, async () => {
      const compilerOptions = {
        module,
        moduleResolution: resolution,
        target: 'es2022',
        strict: true,
        exactOptionalPropertyTypes: true,
        noEmit: true,
        types: [],
        paths: { react: [join(toolFolder('@types/react', workspace), 'index.d.ts')] },
      }
      cpSync(join(project.folder, 'usage.ts'), join(project.folder, `${version}-${file}`))
      project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, files: [`${version}-${file}`] }) })
      assert.equal(await project.run(['typescript', 'tsc']), '')
    })
  }
})
