import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import { fromRoot } from '../../scripts/lib/paths.js'

/** Each top module may use only those of a later line. */
const LEVELS = [['api'], ['input', 'targets', 'sort', 'grid'], ['drag'], ['preview'], ['dom'], ['core']]
const MODULES = LEVELS.flat()

const levelOf = (module) => LEVELS.findIndex((level) => level.includes(module))

const sourcesOf = (module) =>
  readdirSync(fromRoot('src', module), { recursive: true })
    .filter((file) => file.endsWith('.rs'))
    .map((file) => readFileSync(join(fromRoot('src', module), file), 'utf8'))

/** The first segment of every path from `crate`. rustfmt puts those of a long group on lines of their own. */
function modulesUsedIn(source) {
  const direct = [...source.matchAll(/crate::(\w+)/g)].map(([, name]) => name)
  const grouped = [...source.matchAll(/^use crate::\{([^;]*);/gm)].flatMap(([, group]) => {
    const outermost = (text) => (/\{[^{}]*\}/.test(text) ? outermost(text.replace(/\{[^{}]*\}/g, '')) : text)
    return outermost(group)
      .split(',')
      .flatMap((path) => path.match(/\w+/) ?? [])
  })
  return [...direct, ...grouped]
}

test('imports between top modules go one way', () => {
  for (const module of MODULES) {
    const used = new Set(sourcesOf(module).flatMap(modulesUsedIn))
    used.delete(module)
    assert.ok(module === 'core' || used.size > 0, `no imports were found in ${module}`)
    for (const other of used) assert.ok(levelOf(other) > levelOf(module), `${module} imports ${other}`)
  }
})

test('no top module holds over a third of the code', () => {
  const lines = MODULES.map((module) => sourcesOf(module).join('').split('\n').length)
  const total = lines.reduce((sum, count) => sum + count)
  MODULES.forEach((module, nth) => {
    assert.ok(lines[nth] <= total / 3, `${module} has ${lines[nth]} of ${total} lines`)
  })
})

test('the cargo feature `complete` chooses modules, and no function tests it', () => {
  const uses = MODULES.flatMap(sourcesOf).flatMap((source) => [
    ...source.matchAll(/^.*feature = "complete".*\n.*/gm),
  ])
  assert.ok(uses.length > 0)
  const declaration = /^(#\[cfg\(.*\)\]\n(pub )?(mod \w+|use reduced::\*);$|const \w+: bool = cfg!)/
  for (const [use] of uses) assert.match(use, declaration)
})

/** The steps of a sort. Each may use only those after it. */
const SORT_STEPS = [
  'mod',
  'strategy',
  'external',
  'commit',
  'show',
  'predict',
  'plan',
  'aim',
  'structure',
  'read',
]

const SORT_FILES = readdirSync(fromRoot('src/sort'), { recursive: true }).filter((file) =>
  file.endsWith('.rs'),
)

/** The paths of a `use` tree, such as `a::{b, c::d}`, each as its segments. */
function pathsIn(tree) {
  const [paths, prefixes] = [[], [[]]]
  let path = []
  for (const [token] of `${tree},`.matchAll(/\w+|[{},]/g)) {
    if (token === '{') prefixes.push([...prefixes.at(-1), ...path.splice(0)])
    else if (/\w/.test(token)) path.push(token)
    else {
      if (path.length > 0) paths.push([...prefixes.at(-1), ...path])
      path = []
      if (token === '}') prefixes.pop()
    }
  }
  return paths
}

/** The files of `src/sort` that `file` imports from. A `mod.rs` also uses the files that it declares. */
function sortFilesUsedBy(file) {
  const source = readFileSync(fromRoot('src/sort', file), 'utf8')
  const own = file
    .replace(/\/?(mod)?\.rs$/, '')
    .split('/')
    .filter(Boolean)
  const paths = [...source.matchAll(/^(?:pub )?use ([^;]*);/gm)].flatMap(([, tree]) => pathsIn(tree))
  const inSort = paths.flatMap(([first, ...rest]) => {
    if (first === 'super') return [[...own.slice(0, -1), ...rest]]
    return first === 'crate' && rest[0] === 'sort' ? [rest.slice(1)] : []
  })
  const declared = [...source.matchAll(/^(?:pub )?mod (\w+);/gm)].map(([, name]) => [...own, name])
  const fileOf = (path) =>
    [`${path.join('/')}.rs`, join(...path, 'mod.rs')].find((name) => SORT_FILES.includes(name)) ??
    fileOf(path.slice(0, -1))
  return [...new Set([...inSort, ...declared].map(fileOf))].filter((other) => other !== file)
}

test('imports between the steps of a sort go one way', () => {
  const stepOf = (file) => SORT_STEPS.indexOf(file.match(/\w+/)[0])
  assert.ok(sortFilesUsedBy('plan/swap.rs').includes('read/page.rs'))
  for (const file of SORT_FILES) {
    assert.notEqual(stepOf(file), -1, `${file} is in no step`)
    for (const other of sortFilesUsedBy(file))
      assert.ok(stepOf(other) >= stepOf(file), `${file} imports ${other}`)
  }
})

test('no files of a sort import each other in a circle', () => {
  const cleared = new Set()
  function visit(file, trail) {
    assert.ok(!trail.includes(file), [...trail, file].join(' imports '))
    if (cleared.has(file)) return
    for (const other of sortFilesUsedBy(file)) visit(other, [...trail, file])
    cleared.add(file)
  }
  visit('mod.rs', [])
  assert.equal(cleared.size, SORT_FILES.length)
})

test('no folder of a sort has more than about a dozen files', () => {
  for (const folder of new Set(SORT_FILES.map(dirname))) {
    const count = SORT_FILES.filter((file) => dirname(file) === folder && !file.endsWith('mod.rs')).length
    assert.ok(count <= 13, `${folder} has ${count} files`)
  }
})
