import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { fromRoot } from '../../scripts/lib/paths.js'

/** Each top module may use only those of a later line. */
const LEVELS = [['api'], ['input', 'targets', 'sort'], ['drag'], ['preview'], ['dom'], ['core']]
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
