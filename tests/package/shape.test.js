import assert from 'node:assert/strict'
import { dirname } from 'node:path'
import { test } from 'node:test'
import { FILES, filesUsedBy, sourceOf } from './support/rust-imports.js'

/** Each top module may use only those of a later line. */
const LEVELS = [
  ['api'],
  ['input', 'targets', 'sort', 'grid', 'canvas'],
  ['drag'],
  ['settle'],
  ['protocol'],
  ['preview'],
  ['dom'],
  ['core'],
]

/** The steps of a sort. Each may use only those after it. */
const SORT_STEPS = [
  'mod',
  'class',
  'visit',
  'giving',
  'sorting',
  'external',
  'commit',
  'show',
  'predict',
  'plan',
  'aim',
  'structure',
  'watch',
  'read',
  'options',
]

const moduleOf = (file) => file.match(/\w+/)[0]
const levelOf = (file) => LEVELS.findIndex((level) => level.includes(moduleOf(file)))
const filesIn = (...modules) => FILES.filter((file) => modules.includes(moduleOf(file)))
const linesOf = (files) => files.map(sourceOf).join('').split('\n').length

test('imports and calls of methods are found', () => {
  assert.ok(filesUsedBy('sort/plan/swap.rs').includes('sort/read/page.rs'))
  assert.ok(filesUsedBy('drag/aiming.rs').includes('drag/ending.rs'))
})

test('imports between top modules go one way', () => {
  for (const file of FILES.filter((each) => each.includes('/'))) {
    assert.notEqual(levelOf(file), -1, `${file} is on no level`)
    for (const other of filesUsedBy(file).filter((each) => moduleOf(each) !== moduleOf(file)))
      assert.ok(levelOf(other) > levelOf(file), `${file} uses ${other}`)
  }
})

test('imports between the steps of a sort go one way', () => {
  const stepOf = (file) => SORT_STEPS.indexOf(file.match(/\w+/g)[1])
  for (const file of filesIn('sort')) {
    assert.notEqual(stepOf(file), -1, `${file} is in no step`)
    for (const other of filesUsedBy(file).filter((each) => moduleOf(each) === 'sort'))
      assert.ok(stepOf(other) >= stepOf(file), `${file} uses ${other}`)
  }
})

test('outside dom/, no files use each other in a circle', () => {
  const cleared = new Set(filesIn('dom'))
  function visit(file, trail) {
    assert.ok(!trail.includes(file), [...trail.slice(trail.indexOf(file)), file].join(' uses '))
    if (cleared.has(file)) return
    for (const other of filesUsedBy(file)) visit(other, [...trail, file])
    cleared.add(file)
  }
  for (const file of FILES) visit(file, [])
})

test('what all managers share names none of them', () => {
  for (const file of filesIn('drag', 'settle')) {
    assert.doesNotMatch(
      sourceOf(file),
      /(DragDrop|Sortable|Grid|Canvas)Manager|\b(Sort|Grid|Canvas)[A-Z]\w+|widget/,
      file,
    )
  }
})

test('cargo features are switched only where modules are declared', () => {
  const switching = FILES.filter((file) => sourceOf(file).includes('feature = "'))
  assert.ok(switching.length > 0)
  for (const file of switching) {
    assert.match(file, /(mod|lib)\.rs$/)
    for (const [use] of sourceOf(file).matchAll(/^.*feature = ".*\n.*/gm))
      assert.match(
        use,
        /^(#\[cfg\(.*\)\]\n(pub )?(mod \w+|use \w+::\*);$|const \w+: bool = cfg!|#!\[cfg_attr)/,
      )
  }
})

test('no top module holds over a third of the code', () => {
  for (const module of LEVELS.flat()) assert.ok(linesOf(filesIn(module)) <= linesOf(FILES) / 3, module)
})

test('no folder of a sort has more than about a dozen files', () => {
  const folders = filesIn('sort').flatMap((file) => (file.endsWith('mod.rs') ? [] : dirname(file)))
  for (const folder of new Set(folders))
    assert.ok(folders.filter((each) => each === folder).length <= 13, folder)
})
