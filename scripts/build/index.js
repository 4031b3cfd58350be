import { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeJson } from '../lib/json.js'
import { fromRoot } from '../lib/paths.js'
import { announce } from '../lib/run.js'
import { writeBindings, writeBindingTypes, writeFallbackBindings } from './bindings.js'
import { writeEngineBundles, writeFallback, writeLightEntries } from './bundles.js'
import { compileCrate, compileUnpacker, generateGlue } from './crate.js'
import { CHECKED_ENGINE, ENGINES } from './engines.js'
import { translateCrate } from './fallback.js'
import { assertManifestsAgree, publishedManifest } from './manifest.js'
import { pack } from './pack.js'
import { printSizes } from './sizes.js'
import { writeTypes } from './types.js'
import { optimisedWasm, unoptimisedWasm } from './wasm.js'

/** @typedef {import('../setup/index.js').Tools} Tools */

/**
 * Builds pkg/. The work is done aside, so a failed or concurrent build never leaves half a package.
 *
 * @param {Tools} tools
 * @param {{ fast?: boolean, out?: 'pkg' | 'build/checked' }} [options] `fast` builds only what the jsdom and browser suites load, on the
 *   checked engine. `out` is the folder to replace.
 */
export async function buildPackage(tools, { fast = false, out = 'pkg' } = {}) {
  announce(`Building ${out}/${fast ? ' on the checked engine, for the jsdom and browser suites only' : ''}`)
  assertManifestsAgree()
  await withScratch(async (scratch) => {
    const pkg = join(scratch, 'pkg')
    const dist = join(pkg, 'dist')
    mkdirSync(dist, { recursive: true })

    await buildEngines(tools, fast ? [CHECKED_ENGINE] : ENGINES, scratch, dist)
    await writeLightEntries(dist)
    // These engines have every class.
    writeBindingTypes(join(scratch, fast ? CHECKED_ENGINE.name : 'development'))
    if (!fast) {
      writeTypes(join(scratch, 'declarations'), join(dist, 'types'))
      printSizes(dist)
    }
    writeStaticFiles(pkg)
    swapIn(pkg, fromRoot(out))
  })
}

/**
 * Generates only the types of the crate's exports, which tsc needs to check js/.
 *
 * @param {Tools} tools
 */
export function buildBindingTypes(tools) {
  return withScratch(async (scratch) => {
    await compileCrate(tools, CHECKED_ENGINE, scratch)
    await generateGlue(tools, scratch)
    writeBindingTypes(scratch)
  })
}

/**
 * Cargo compiles one engine at a time, so each is packaged while the next compiles.
 *
 * @param {Tools} tools
 * @param {import('./engines.js').Engine[]} engines
 * @param {string} scratch Gains a folder named after each engine.
 * @param {string} dist
 */
async function buildEngines(tools, engines, scratch, dist) {
  const unpacker = await compileUnpacker(tools, scratch)
  let compiled = Promise.resolve()
  const jobs = engines.flatMap((engine) => {
    const folder = join(scratch, engine.name)
    compiled = compiled.then(() => compileCrate(tools, engine, folder))
    const bound = compiled.then(() => generateGlue(tools, folder))
    // The fallback comes first, as it copies the glue that the other edits.
    const packagers = engine.hasFallback ? [packageFallback, packageWasm] : [packageWasm]
    return packagers.map((packager) => bound.then(() => packager({ engine, unpacker, folder, dist })))
  })
  // Every job ends before a failure removes the folder that it works in.
  await Promise.allSettled(jobs)
  await Promise.all(jobs)
}

/** @typedef {{ engine: import('./engines.js').Engine, unpacker: Buffer, folder: string, dist: string }} Compiled */

/** @param {Compiled} compiled */
async function packageWasm({ engine, unpacker, folder, dist }) {
  const wasm = engine.isProduction ? await optimisedWasm(folder) : unoptimisedWasm(folder)
  const packed = pack(wasm.bytes, unpacker)
  await writeEngineBundles(engine, await writeBindings(folder, wasm, packed), dist)
  if (engine.name === 'full') writeFileSync(join(dist, 'dragline.wasm'), packed.file)
}

/** @param {Compiled} compiled */
async function packageFallback({ folder, dist }) {
  const own = join(folder, 'fallback')
  await writeFallback(await writeFallbackBindings(own, await translateCrate(folder, own)), dist)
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
