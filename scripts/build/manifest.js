import { isDeepStrictEqual } from 'node:util'
import { readJson, writeJson } from '../lib/json.js'
import { fromRoot } from '../lib/paths.js'
import { Failure } from '../lib/run.js'
import { codeFile, ENTRIES, EXTENSIONS } from './entries.js'

const ROOT_MANIFEST = fromRoot('package.json')

/** All that the repository's package.json may hold beyond the published one. None of it affects users. */
const DEVELOPMENT_FIELDS = ['private', 'scripts', 'devDependencies']

/** The package's manifest: the template, plus the paths of each entry. */
export function publishedManifest() {
  const subpaths = ENTRIES.filter(({ name }) => name !== 'index')
  return {
    ...readJson(fromRoot('pkg-template/package.json')),
    exports: {
      ...Object.fromEntries(ENTRIES.map((entry) => [subpath(entry), conditions(entry)])),
      './dragline.wasm': './dist/dragline.wasm',
      './package.json': './package.json',
    },
    // For TypeScript projects whose module resolution predates `exports`.
    typesVersions: {
      '*': Object.fromEntries(subpaths.map(({ name }) => [name, [`./dist/types/${name}.d.ts`]])),
    },
  }
}

/** An install from git gets the repository's package.json, so no build succeeds while that one differs. */
export function assertManifestsAgree() {
  const actual = readJson(ROOT_MANIFEST)
  const expected = expectedRootManifest()
  const fields = Object.keys({ ...actual, ...expected })
  const drifted = fields.filter((field) => !isDeepStrictEqual(actual[field], expected[field]))
  if (drifted.length === 0) return
  throw new Failure(
    `package.json differs from the published manifest in: ${drifted.join(', ')}.\n` +
      'Make such changes in pkg-template/package.json, then run `npm run sync-manifest`.',
  )
}

export function syncRootManifest() {
  writeJson(ROOT_MANIFEST, expectedRootManifest())
}

function expectedRootManifest() {
  const development = Object.entries(readJson(ROOT_MANIFEST)).filter(([field]) =>
    DEVELOPMENT_FIELDS.includes(field),
  )
  return { ...publishedManifest(), ...Object.fromEntries(development) }
}

/** @param {import('./entries.js').Entry} entry */
const subpath = ({ name }) => (name === 'index' ? '.' : `./${name}`)

/** @param {import('./entries.js').Entry} entry */
function conditions({ name, formats, hasDevelopment }) {
  /** @param {'esm' | 'cjs'} format */
  const files = (format) => ({
    types: `./dist/types/${name}${EXTENSIONS[format].types}`,
    ...(hasDevelopment && { development: `./dist/${codeFile(name, format, true)}` }),
    default: `./dist/${codeFile(name, format)}`,
  })
  return formats.includes('cjs') ? { import: files('esm'), require: files('cjs') } : files('esm')
}
