// The same compilation of the crate as JavaScript, for pages where wasm may not run.

import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Failure, outputLater } from '../lib/run.js'
import { COMPILED, generateGlue } from './crate.js'
import { ASSUMPTIONS } from './wasm.js'
import { findCustomSection, list, number, SECTION, section, text } from './wasm-format.js'

/** wasm2js has neither. The compiler's own code does not need them: wasm-bindgen adds them where they are listed. */
const UNTRANSLATABLE = ['reference-types', 'multivalue']

/**
 * Rust asks how many of the slots for JavaScript values are constants, which it never frees. With reference types
 * wasm-bindgen answers that itself. Without, the slots are the glue's `heap`, which starts with only the constants.
 */
const FIXED_SLOTS = `
const fixedSlots = heap.length
export const __wbindgen_externref_statics_end = () => fixedSlots
`

/** All the memory that the engine may use. The system lends only the pages that are touched. */
const MEMORY_BYTES = 64 * 2 ** 20

const PREPARE = [
  '--llvm-nontrapping-fptoint-lowering',
  '-Oz',
  '--minify-imports-and-exports-and-modules',
  '--strip-debug',
]

/**
 * Translates the crate that is compiled in `source`. It leaves in `folder` the glue, and `translated.js`, which exports
 * `instantiate(imports)`. Every import is in the module `a`.
 *
 * @param {import('../setup/index.js').Tools} tools
 * @param {string} source
 * @param {string} folder
 * @returns {Promise<import('./wasm.js').Renaming>}
 */
export async function translateCrate(tools, source, folder) {
  mkdirSync(folder)
  writeFileSync(join(folder, COMPILED), withoutUntranslatableFeatures(readFileSync(join(source, COMPILED))))
  await generateGlue(tools, folder)
  appendFileSync(join(folder, 'dragline_bg.js'), FIXED_SLOTS)

  const [input, prepared] = [join(folder, 'dragline_bg.wasm'), join(folder, 'prepared.wasm')]
  const renaming = await outputLater(['wasm-opt', input, ...ASSUMPTIONS, ...PREPARE, '-o', prepared])
  // With --emscripten it writes a function, and not a module that starts as it is imported.
  const code = await outputLater(['wasm2js', prepared, '-Oz', '--emscripten'])
  writeFileSync(join(folder, 'translated.js'), `${withFixedBuffer(code)}\nexport { instantiate }\n`)
  return JSON.parse(renaming)
}

/** @param {Buffer} wasm */
function withoutUntranslatableFeatures(wasm) {
  const name = 'target_features'
  const { before, contents, after } = findCustomSection(wasm, name)
  const kept = contents
    .list((reader) => ({ prefix: reader.number(), feature: reader.sized().toString() }))
    .filter(({ feature }) => !UNTRANSLATABLE.includes(feature))
    .map(({ prefix, feature }) => Buffer.concat([number(prefix), text(feature)]))
  return Buffer.concat([before, section(SECTION.custom, Buffer.concat([text(name), list(kept)])), after])
}

/**
 * Has memory grow within one buffer. wasm2js would replace the buffer and its views, which breaks twice. The glue would
 * keep its old views, as nothing detaches them. And the minifier of Next.js 16 turns `p = allocate(), HEAP[p] = 1` into
 * `HEAP[p = allocate()] = 1`, which writes to the old one.
 *
 * @param {string} code
 */
function withFixedBuffer(code) {
  const creation = /var buffer = new ArrayBuffer\((\d+)\);/
  const growth = /function __wasm_memory_size\(\) \{.*?return oldPages;\s*\}/s
  if (!creation.test(code) || !growth.test(code)) {
    throw new Failure('wasm2js keeps its memory in a new way. Adapt scripts/build/fallback.js.')
  }
  return code.replace(creation, `var buffer = new ArrayBuffer(${MEMORY_BYTES}), pages = $1 >> 16;`).replace(
    growth,
    `function __wasm_memory_size() { return pages }
    function __wasm_memory_grow(more) {
      if (pages + more > buffer.byteLength >> 16) throw new RangeError('Dragline is out of memory')
      pages += more
      return pages - more
    }`,
  )
}
