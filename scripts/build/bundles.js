import { readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fromRoot } from '../lib/paths.js'
import { Failure } from '../lib/run.js'
import { ADAPTERS, codeFile, MODULES } from './entries.js'
import { FIXED_NAMES } from './translation.js'

/**
 * @typedef {object} Flavour What the bundles of one engine have in common.
 * @property {string} dist
 * @property {string} bindings The path of its generated `#bindings` module.
 * @property {boolean} isProduction
 * @property {boolean} [isDevelopment] Whether its files are those of the `development` condition.
 * @property {'inlined' | 'fetched' | 'translated'} [start] The module of js/wasm/ that is `#start`.
 *
 * @typedef {[filter: RegExp, file: (path: string) => string][]} Externals The file of the package that an import becomes.
 */

/** What js/core.ts holds. */
const IN_CORE = /^#(bindings|start)$|\/(manager|drag-preview-controller|inlined)\.js$/

/**
 * Writes the entries that share one core, and what `dragline/lazy` fetches.
 *
 * @param {Flavour} flavour
 * @param {{ name: string, module: string }[]} parts The source of each, if the engine is cut.
 */
export async function writeSharedEntries(flavour, parts) {
  /** @type {(format: import('./entries.js').Format) => Externals} */
  const partFiles = (format) =>
    parts.length > 0 ? [[/^#parts\//, (path) => `./${codeFile(`part-${basename(path)}`, format)}`]] : []
  /** @type {(name: string, format: import('./entries.js').Format, externals: Externals) => Promise<void>} */
  const write = (name, format, externals) =>
    writeBundle(flavour, name, codeFile(name, format, flavour.isDevelopment), { format }, externals)
  const jobs = /** @type {const} */ (['esm', 'cjs']).flatMap((format) => {
    /** @param {string} name */
    const file = (name) => `./${codeFile(name, format, flavour.isDevelopment)}`
    /** @type {Externals} */
    const others = [
      [IN_CORE, () => file('core')],
      [new RegExp(`^\\./(${MODULES.join('|')})\\.js$`), (path) => file(basename(path, '.js'))],
      ...partFiles(format),
    ]
    for (const { name, module } of parts) {
      const code = format === 'esm' ? `export default ${module}` : `module.exports = ${module}`
      writeFileSync(join(flavour.dist, codeFile(`part-${name}`, format)), `${code}\n`)
    }
    return [write('core', format, []), ...MODULES.map((name) => write(name, format, others))]
  })
  /** @type {Externals} */
  const later = [
    [/\/lazy-engine\.js$/, () => `./${codeFile('lazy-engine', 'esm', flavour.isDevelopment)}`],
    [/\/lazy-fallback\.js$/, () => './lazy-fallback.js'],
    ...partFiles('esm'),
  ]
  const lazy = writeLight(
    'lazy',
    join(flavour.dist, codeFile('lazy', 'esm', flavour.isDevelopment)),
    'esm',
    later,
  )
  await Promise.all([...jobs, write('lazy-engine', 'esm', []), lazy])
}

/**
 * An adapter imports the main entry by the package's name, so that a page holds one engine under any export condition,
 * and one alias chooses which.
 *
 * @param {string} dist
 */
export async function writeAdapters(dist) {
  const jobs = ADAPTERS.flatMap(({ name, formats }) =>
    formats.map((format) =>
      writeLight(name, join(dist, codeFile(name, format)), format, [
        [/^\.\.?\/index\.js$/, () => 'dragline'],
      ]),
    ),
  )
  await Promise.all(jobs)
}

/**
 * @param {Flavour} flavour
 * @param {string} name In js/.
 * @param {string} file In dist/.
 * @param {{ format: import('esbuild').Format, globalName?: string }} options
 * @param {Externals} [externals]
 */
export async function writeBundle(
  { dist, bindings, isProduction, start = 'inlined' },
  name,
  file,
  options,
  externals = [],
) {
  const [outfile, isTranslated] = [join(dist, file), start === 'translated']
  const [primitives, peers, codecs, starter] = ['primitives', 'peers', 'text-codecs', start].map((each) =>
    fromRoot(`js/wasm/${each}.ts`),
  )
  await bundle(name, outfile, externals, {
    ...options,
    alias: { '#bindings': bindings, '#start': starter, '#primitives': primitives, '#peers': peers },
    inject: [codecs],
    define: { DEVELOPMENT: `${!isProduction}` },
    minifySyntax: isProduction,
    // Only terser can leave some of the translation's names as they are.
    minifyIdentifiers: isProduction && !isTranslated,
    // Unminified code names each source file in a comment, and the scratch folder differs in every build.
    minifyWhitespace: true,
  })
  if (isProduction) await minifyFurther(outfile, options.format, isTranslated ? FIXED_NAMES : [])
}

/**
 * Bundles an entry that holds no engine. Only terser minifies it: esbuild would drop the comments in an `import()`.
 *
 * @type {(name: string, file: string, format: import('esbuild').Format, externals: Externals) => Promise<void>}
 */
async function writeLight(name, file, format, externals) {
  const external = ['react', 'vue', 'svelte', 'solid-js']
  await bundle(name, file, externals, { format, external, define: { DEVELOPMENT: 'false' } })
  await minifyFurther(file, format)
}

/** @type {(name: string, outfile: string, externals: Externals, options: import('esbuild').BuildOptions) => Promise<void>} */
async function bundle(name, outfile, externals, options) {
  /** @param {import('esbuild').PluginBuild} build */
  function setup(build) {
    for (const [filter, file] of externals) {
      build.onResolve({ filter }, ({ path, kind }) =>
        kind === 'entry-point' ? null : { path: file(path), external: true },
      )
    }
    // An engine that is not cut has all in its core.
    build.onResolve({ filter: /^#parts\// }, () => ({ path: fromRoot('js/wasm/no-part.ts') }))
  }
  // Imported late: in a fresh clone, esbuild is installed by the same process.
  const { build } = await import('esbuild')
  const entryPoints = [fromRoot('js', `${name}.ts`)]
  await build({
    entryPoints,
    outfile,
    bundle: true,
    target: 'es2022',
    plugins: [{ name: 'package', setup }],
    ...options,
  }).catch(() => {
    throw new Failure(`Could not bundle js/${name}.ts.`)
  })
}

/**
 * Unlike esbuild, terser moves a function to its only use, which spares each of the wasm's imports a name.
 *
 * @param {string} file
 * @param {import('esbuild').Format} [format]
 * @param {string[]} [reserved] Names to leave as they are.
 */
async function minifyFurther(file, format, reserved = []) {
  const { minify } = await import('terser')
  const { code = '' } = await minify(readFileSync(file, 'utf8'), {
    ecma: 2020,
    module: format === 'esm',
    // A classic script's top level is the page's.
    toplevel: format !== 'iife',
    compress: {
      passes: 2,
      // Only classes are called with `new`, so any function may become an arrow.
      unsafe_arrows: true,
      // Moving a function into another would make a closure on every call.
      reduce_funcs: false,
    },
    mangle: { reserved },
    format: {
      // A page may serve the script in any encoding.
      ascii_only: true,
      // They tell users' bundlers to leave an `import()` alone.
      comments: /webpackIgnore|@vite-ignore/,
    },
  })
  writeFileSync(file, code)
}
