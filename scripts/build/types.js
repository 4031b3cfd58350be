import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Failure, run } from '../lib/run.js'
import { ENTRIES, EXTENSIONS } from './entries.js'

const RELATIVE_IMPORT = /((?:from |import ?\(?)['"])(\.\.?\/[^'"]+)\.js(?=['"])/g

/**
 * Type-checks js/ and writes the declarations that the entries reach, for `import` and for `require`.
 *
 * @param {string} scratch An unused path for tsc's full output.
 * @param {string} destination
 */
export function writeTypes(scratch, destination) {
  run(['tsc', '--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', scratch])
  for (const format of /** @type {const} */ (['esm', 'cjs'])) {
    const { code, types } = EXTENSIONS[format]
    const entries = ENTRIES.filter(({ formats }) => formats.includes(format))
    // A Set's iterator also visits what is added on the way.
    const modules = new Set(entries.map(({ name }) => name))
    for (const module of modules) {
      const text = readPublicDeclarations(scratch, module)
      for (const [, , path] of text.matchAll(RELATIVE_IMPORT)) modules.add(join(dirname(module), path))
      const file = join(destination, `${module}${types}`)
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, text.replace(RELATIVE_IMPORT, `$1$2${code}`))
    }
  }
}

/**
 * @param {string} folder
 * @param {string} module
 */
function readPublicDeclarations(folder, module) {
  const text = readFileSync(join(folder, `${module}.d.ts`), 'utf8')
  if (text.includes('#bindings')) {
    throw new Failure(`The public types reach the generated bindings through js/${module}.ts.`)
  }
  return text
}
