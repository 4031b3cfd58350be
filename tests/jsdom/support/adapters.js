import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import * as dragline from '../../../pkg/dist/index.js'

/** A built adapter. It imports `dragline` by name, which here gives the built package with any `overrides`. */
export function importBuilt(name, overrides) {
  const require = createRequire(import.meta.url)
  const module = { exports: {} }
  const code = readFileSync(new URL(`../../../pkg/dist/${name}.cjs`, import.meta.url), 'utf8')
  const load = (id) => (id === 'dragline' ? { ...dragline, ...overrides } : require(id))
  compileFunction(code, ['module', 'exports', 'require'])(module, module.exports, load)
  return module.exports
}
