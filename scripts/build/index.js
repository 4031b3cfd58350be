import { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { writeJson } from '../lib/json.js'
import { fromRoot } from '../lib/paths.js'
import { announce } from '../lib/run.js'
import { writeBindingTypes } from './bindings.js'
import { writeAdapters } from './bundles.js'
import { compileCrate, compileUnpacker, generateGlue } from './crate.js'
import { CHECKED_ENGINE, ENGINES, STABLE_ENGINE } from './engines.js'
import { assertManifestsAgree, publishedManifest } from './manifest.js'
import { PACKAGERS } from './packagers.js'
import { writeTypes } from './types.js'

const KINDS = { whole: ENGINES, checked: [CHECKED_ENGINE], stable: [STABLE_ENGINE] }

/** @typedef {import('../setup/index.js').Tools} Tools */

/**
 * Builds pkg/. The work is done aside, so a failed or concurrent build never leaves half a package.
 *
 * @param {Tools} tools
 * @param {{ kind?: keyof typeof KINDS, out?: string }} [options] All kinds but `whole` have one engine and no types, which is enough for
 *   the jsdom and browser suites. `out` is the folder to replace.
 */
export async function buildPackage(tools, { kind = 'whole', out = 'pkg' } = {}) {
  announce(`Building ${out}/${kind === 'whole' ? '' : ` on the ${kind} engine, for tests only`}`)
  assertManifestsAgree()
  await withScratch(async (scratch) => {
    const pkg = join(scratch, 'pkg')
    const dist = join(pkg, 'dist')
    mkdirSync(dist, { recursive: true })

    await buildEngines(tools, KINDS[kind], scratch, dist)
    await writeAdapters(dist)
    writeBindingTypes(join(scratch, KINDS[kind][0].name))
    if (kind === 'whole') writeTypes(join(scratch, 'declarations'), join(dist, 'types'))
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
  /** @type {Promise<unknown>} */
  let previous = Promise.resolve()
  const jobs = engines.map(async (engine) => {
    const folder = join(scratch, engine.name)
    const compiled = previous.then(() => compileCrate(tools, engine, folder))
    previous = compiled
    const linked = await compiled
    await generateGlue(tools, folder)
    await PACKAGERS[engine.name]({ linked, unpacker, folder, dist })
  })
  // Every job ends before a failure removes the folder that it works in.
  await Promise.allSettled(jobs)
  await Promise.all(jobs)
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
  for (const file of ['README.md', 'LICENSE', 'docs'])
    cpSync(fromRoot(file), join(pkg, file), { recursive: true })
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
