import { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeJson } from '../lib/json.js'
import { fromRoot } from '../lib/paths.js'
import { announce } from '../lib/run.js'
import { writeBindings, writeBindingTypes } from './bindings.js'
import { writeBundles } from './bundles.js'
import { assertManifestsAgree, publishedManifest } from './manifest.js'
import { printSizes } from './sizes.js'
import { writeTypes } from './types.js'
import { compileCrate, optimisedWasm, unoptimisedWasm } from './wasm.js'

/**
 * Builds pkg/. The work is done aside, so a failed or concurrent build never leaves half a package.
 *
 * @param {import('../setup/index.js').Tools} tools
 * @param {{ fast?: boolean }} [options] `fast` skips wasm-opt and the type declarations.
 */
export async function buildPackage(tools, { fast = false } = {}) {
  announce(fast ? 'Building pkg/ without wasm-opt or types' : 'Building pkg/')
  assertManifestsAgree()
  await withScratch(async (scratch) => {
    const generated = join(scratch, 'generated')
    const pkg = join(scratch, 'pkg')
    const dist = join(pkg, 'dist')

    compileCrate(tools, generated)
    writeBindingTypes(generated)
    const wasm = fast ? unoptimisedWasm(generated) : optimisedWasm(generated)
    await writeBundles(writeBindings(generated, wasm), dist)
    writeFileSync(join(dist, 'dragline.wasm'), wasm.bytes)
    if (!fast) writeTypes(join(scratch, 'declarations'), join(dist, 'types'))
    writeStaticFiles(pkg)
    printSizes(dist)
    swapIn(pkg, fromRoot('pkg'))
  })
}

/**
 * Generates only the types of the crate's exports, which tsc needs to check js/.
 *
 * @param {import('../setup/index.js').Tools} tools
 */
export function buildBindingTypes(tools) {
  return withScratch((scratch) => {
    compileCrate(tools, scratch)
    writeBindingTypes(scratch)
  })
}

/** @param {(folder: string) => unknown} work */
async function withScratch(work) {
  // Inside the checkout, because a rename cannot cross file systems.
  mkdirSync(fromRoot('build'), { recursive: true })
  const folder = mkdtempSync(fromRoot('build/scratch-'))
  try {
    await work(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** @param {string} pkg */
function writeStaticFiles(pkg) {
  cpSync(fromRoot('pkg-template'), pkg, { recursive: true })
  writeJson(join(pkg, 'package.json'), publishedManifest())
  for (const file of ['README.md', 'LICENSE']) cpSync(fromRoot(file), join(pkg, file))
}

/**
 * @param {string} fresh
 * @param {string} destination
 */
function swapIn(fresh, destination) {
  // A rename will not replace a folder, and another build may put its own there between two renames.
  for (let attempt = 0; !tryRename(fresh, destination, ['ENOTEMPTY', 'EEXIST']); attempt++) {
    tryRename(destination, `${fresh}-replaced-${attempt}`, ['ENOENT'])
  }
}

/**
 * @param {string} from
 * @param {string} to
 * @param {unknown[]} expectedCodes The errors that give `false`.
 */
function tryRename(from, to, expectedCodes) {
  try {
    renameSync(from, to)
    return true
  } catch (error) {
    if (expectedCodes.includes(/** @type {NodeJS.ErrnoException} */ (error).code)) return false
    throw error
  }
}
