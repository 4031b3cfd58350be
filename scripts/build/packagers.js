// The files of the package that each compilation of the crate goes into.

import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pack } from '../../packer/pack.js'
import { partSource, renameExports, writeBindings, writeFallbackBindings } from './bindings.js'
import { writeBundle, writeSharedEntries } from './bundles.js'
import { cutter } from './cut.js'
import { MANAGERS } from './engines.js'
import { codeFile, SCRIPT_TAGS } from './entries.js'
import { translate } from './fallback.js'
import { ownersNamed } from './owners.js'
import { optimisedWasm, unoptimisedWasm } from './wasm.js'

/**
 * @typedef {{ linked: Buffer, unpacker: Buffer, folder: string, dist: string }} Compiled
 * @typedef {import('./bundles.js').Flavour} Flavour
 * @typedef {import('./cut.js').Plan} Plan
 */

const EVERY_MANAGER = Object.keys(MANAGERS)

/** @type {(managers: string[]) => import('./cut.js').Needs} */
const neededByAny = (managers) => (owners) => (owners & ownersNamed(...managers)) > 0

/** @type {Plan} The core has what every manager needs. */
const CORE_AND_PARTS = {
  core: (owners) => owners === ownersNamed(...EVERY_MANAGER),
  parts: EVERY_MANAGER.map((name) => neededByAny([name])),
}

/** @type {Record<import('./engines.js').Engine['name'], (compiled: Compiled) => Promise<unknown>>} */
export const PACKAGERS = {
  async full(compiled) {
    const { folder, dist } = compiled
    const { cut, flavourOf } = await optimise(compiled)
    const { core } = cut({ core: neededByAny(EVERY_MANAGER), isForJavaScript: true })
    const fallback = translate(core, folder).then(() => {
      const bindings = writeFallbackBindings(folder, core.exports)
      return writeBundle(
        { dist, bindings, isProduction: true, start: 'translated' },
        'lazy-fallback',
        'lazy-fallback.js',
        { format: 'esm' },
      )
    })
    const shared = flavourOf('core', CORE_AND_PARTS)
    const tags = SCRIPT_TAGS.map((tag) => ({
      tag,
      flavour: flavourOf(tag.file, { core: neededByAny(tag.managers) }),
    }))
    return Promise.all([
      fallback,
      writeSharedEntries(shared, shared.parts),
      writeSlim(tags[0].flavour),
      ...tags.map(({ tag, flavour }) => writeScriptTag(flavour, tag)),
    ])
  },

  async pointer(compiled) {
    const flavour = (await optimise(compiled)).flavourOf('pointer', { core: neededByAny(['targets']) })
    return Promise.all(
      /** @type {const} */ (['esm', 'cjs']).map((format) =>
        writeBundle(flavour, 'pointer', codeFile('pointer', format), { format }),
      ),
    )
  },

  development(compiled) {
    const flavour = { ...uncut(compiled), isDevelopment: true }
    const tag = { source: 'index', file: 'dragline.development.global.js', global: 'Dragline' }
    return Promise.all([writeSharedEntries(flavour, []), writeScriptTag(flavour, tag)])
  },

  checked(compiled) {
    const flavour = uncut(compiled)
    return Promise.all([
      writeSharedEntries(flavour, []),
      writeSlim(flavour),
      ...SCRIPT_TAGS.map((tag) => writeScriptTag(flavour, tag)),
    ])
  },
}

/** @param {Compiled} compiled */
async function optimise({ linked, unpacker, folder, dist }) {
  const wasm = await optimisedWasm(folder)
  await renameExports(join(folder, 'dragline_bg.js'), wasm.exports)
  const cut = await cutter(wasm, linked)
  const flavourOf = (/** @type {string} */ name, /** @type {Plan} */ plan) => {
    const { core, parts: others } = cut(plan)
    const packed = pack(core.bytes, unpacker)
    const bindings = writeBindings(join(folder, `${name}.js`), core, packed)
    const parts = others.map((bytes, nth) => ({
      name: EVERY_MANAGER[nth],
      module: partSource(pack(bytes, unpacker), bytes.length),
    }))
    return { dist, bindings, isProduction: true, packed, parts }
  }
  return { cut, flavourOf }
}

/** @param {Compiled} compiled */
function uncut({ unpacker, folder, dist }) {
  const wasm = unoptimisedWasm(folder)
  const packed = pack(wasm.bytes, unpacker)
  return {
    dist,
    bindings: writeBindings(join(folder, 'whole.js'), wasm, packed),
    isProduction: false,
    packed,
  }
}

/** @type {(flavour: Flavour, tag: { source: string, file: string, global: string }) => Promise<void>} */
const writeScriptTag = (flavour, { source, file, global }) =>
  writeBundle(flavour, source, file, { format: 'iife', globalName: global })

/** @param {Flavour & { packed: import('../../packer/pack.js').Packed }} flavour */
function writeSlim(flavour) {
  writeFileSync(join(flavour.dist, 'dragline.wasm'), flavour.packed.file)
  return writeBundle({ ...flavour, start: 'fetched' }, 'slim', 'slim.js', { format: 'esm' })
}
