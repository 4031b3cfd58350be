// Which of the crate's files each one uses.

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromRoot } from '../../../scripts/lib/paths.js'

/** Paths from `src/`. */
export const FILES = readdirSync(fromRoot('src'), { recursive: true }).filter((file) => file.endsWith('.rs'))

/** Without its unit tests. */
export const sourceOf = (file) =>
  readFileSync(fromRoot('src', file), 'utf8').split('#[cfg(test)]\nmod tests')[0]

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

const fileOf = (path) =>
  path.length === 0
    ? 'lib.rs'
    : ([`${path.join('/')}.rs`, join(...path, 'mod.rs')].find((name) => FILES.includes(name)) ??
      fileOf(path.slice(0, -1)))

function importsOf(file) {
  const source = sourceOf(file)
  const own = file.replace(/\/?(mod)?\.rs$/, '').split('/')
  const trees = [...source.matchAll(/^(?:pub )?use ([^;]*);|\b((?:crate|super)(?:::\w+)+)/gm)]
  return trees
    .flatMap(([, tree, inline]) => pathsIn(tree ?? inline))
    .flatMap(([first, ...rest]) => {
      if (first === 'super') return fileOf([...own.slice(0, -1), ...rest])
      return first === 'crate' ? fileOf(rest) : []
    })
}

/** A type's methods may be spread over its folder's files, and calling one needs no import. */
function methodFilesOf(file) {
  const typesIn = (source) => [...source.matchAll(/^impl (?:\w+ for )?(\w+)/gm)].map(([, type]) => type)
  const [source, folder] = [sourceOf(file), join(file, '..')]
  const defines = (text, name) => text.includes(`fn ${name}(`)
  const called = [...source.matchAll(/\bself\s*\.(\w+)\(/g)]
    .map(([, name]) => name)
    .filter((name) => !defines(source, name))
  return FILES.filter((other) => join(other, '..') === folder).filter((other) => {
    const blocks = [...sourceOf(other).matchAll(/^impl (\w+) \{$.*?^\}/gms)]
    return blocks.some(
      ([block, type]) => typesIn(source).includes(type) && called.some((name) => defines(block, name)),
    )
  })
}

export const filesUsedBy = (file) =>
  [...new Set([...importsOf(file), ...methodFilesOf(file)])].filter((other) => other !== file)
