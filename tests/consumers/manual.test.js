import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { fromRoot } from '../../scripts/lib/paths.js'

const read = (file) => readFileSync(fromRoot(file), 'utf8')
const filesIn = (folder, extension) =>
  readdirSync(fromRoot(folder), { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => join(folder, file))
const matches = (files, pattern) =>
  files.flatMap((file) => [...read(file).matchAll(pattern)].map(([, name]) => name))

const ADAPTERS = ['react', 'vue', 'svelte', 'solid'].map((name) => `js/${name}.ts`)
const PAGES = ['README.md', ...filesIn('docs', '.md')]

function assertInReference(names) {
  assert.notDeepEqual(names, [])
  const code = matches(['docs/reference.md'], /(?<!`)`([^`]+)`(?!`)/g).join(' ')
  const mentioned = new Set(code.match(/[\w-]+/g))
  assert.deepEqual([...new Set(names.filter((name) => !mentioned.has(name)))], [])
}

test('the reference has every export and method', async () => {
  const slim = await import(pathToFileURL(fromRoot('pkg/dist/slim.js')))
  assertInReference(Object.keys(slim))
  assertInReference(Object.keys(await import(pathToFileURL(fromRoot('pkg/dist/lazy.js')))))
  const grid = await import(pathToFileURL(fromRoot('pkg/dist/grid.js')))
  assertInReference(Object.keys(grid))
  assertInReference(matches(ADAPTERS, /^export function (\w+)/gm))
  for (const { prototype } of [
    slim.DragDropManager,
    slim.SortableManager,
    slim.DragPreviewController,
    grid.GridManager,
  ]) {
    const owners = [prototype, Object.getPrototypeOf(prototype)].filter((owner) => owner !== Object.prototype)
    assertInReference(owners.flatMap(Object.getOwnPropertyNames).filter((name) => name !== 'constructor'))
  }
})

test('the reference has every type, option and callback', () => {
  const types = filesIn('js/types', '.ts')
  assertInReference(matches(types, /^export (?:interface|type) (\w+)/gm))
  assertInReference(matches(types, /^ {2}(\w+)\?:/gm))
})

test('the reference has every data attribute that the engine names', () => {
  assertInReference(matches(filesIn('src', '.rs'), /["[](data-[a-z-]+)/g))
})

test('the README lists every page', () => {
  const readme = read('README.md')
  assert.deepEqual(
    filesIn('docs', '.md').filter((page) => !readme.includes(`](${page})`)),
    [],
  )
})

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (file) =>
    matches([file], /^#+ (.+)$/gm).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const isBroken = (page, link) => {
    const [path, anchor] = link.split('#')
    const file = path ? join(dirname(page), path) : page
    return !existsSync(fromRoot(file)) || (anchor && !anchorsOf(file).includes(anchor))
  }
  const broken = PAGES.flatMap((page) =>
    matches([page], /\]\((?!https?:)([^)\s]+)\)/g)
      .filter((link) => isBroken(page, link))
      .map((link) => `${page}: ${link}`),
  )
  assert.deepEqual(broken, [])
})
