import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromRoot } from '../lib/paths.js'
import { Failure } from '../lib/run.js'
import { codeFile, ENTRIES, LAZY_ENGINE } from './entries.js'
import { FIXED_NAMES } from './translation.js'

/**
 * Bundles every entry that holds `engine`, in each of its formats.
 *
 * @param {import('./engines.js').Engine} engine
 * @param {string} bindings The path of its generated `#bindings` module.
 * @param {string} dist
 */
export async function writeEngineBundles(engine, bindings, dist) {
  const options = {
    ...holding(bindings),
    minify: engine.isProduction,
    define: { DEVELOPMENT: `${!engine.isProduction}` },
  }
  const entries = [...ENTRIES, LAZY_ENGINE].filter((entry) =>
    engine.name === 'development'
      ? entry.engine && entry.hasDevelopment
      : [engine.name, engine.alsoStandsFor].includes(entry.engine ?? 'development'),
  )
  const jobs = entries.flatMap(({ name, formats }) =>
    formats.map((format) =>
      bundle(name, join(dist, codeFile(name, format, engine.name)), { ...options, format }),
    ),
  )
  for (const { name, scriptTag } of engine.name === 'development' ? [] : entries) {
    if (!scriptTag) continue
    jobs.push(
      bundle(name, join(dist, scriptTag.file), { ...options, format: 'iife', globalName: scriptTag.global }),
    )
  }
  await Promise.all(jobs)
}

/**
 * Bundles the engine that is all JavaScript.
 *
 * @param {string} bindings The path of its generated `#bindings` module.
 * @param {string} dist
 */
export async function writeFallback(bindings, dist) {
  const file = join(dist, 'lazy-fallback.js')
  // Only terser shortens the names, since it can leave some as they are.
  await bundle('lazy-fallback', file, { ...holding(bindings), format: 'esm', minifySyntax: true })
  await minifyFurther(file, 'esm', FIXED_NAMES)
}

/**
 * Bundles the entries that hold no engine: the adapters, and `lazy`.
 *
 * @param {string} dist
 */
export async function writeLightEntries(dist) {
  const jobs = ENTRIES.filter(({ engine }) => !engine).flatMap(({ name, formats, hasDevelopment }) =>
    formats.flatMap((format) => [
      bundleLight(name, format, 'full', dist),
      hasDevelopment && bundleLight(name, format, 'development', dist),
    ]),
  )
  await Promise.all(jobs)
}

/**
 * @param {string} name
 * @param {import('./entries.js').Format} format
 * @param {import('./engines.js').Engine['name']} engine
 * @param {string} dist
 */
async function bundleLight(name, format, engine, dist) {
  const file = join(dist, codeFile(name, format, engine))
  // Only terser minifies these: esbuild would drop the comments in an `import()`.
  await bundle(name, file, {
    format,
    packages: 'external',
    minifyWhitespace: false,
    plugins: [leaveEngineOut(engine)],
  })
  await minifyFurther(file, format)
}

/** @param {string} bindings */
const holding = (bindings) => ({
  plugins: [resolveBindings(bindings)],
  inject: [fromRoot('js/wasm/text-codecs.ts')],
})

/**
 * @param {string} name
 * @param {string} outfile
 * @param {import('esbuild').BuildOptions} options
 */
async function bundle(name, outfile, options) {
  // Imported late: in a fresh clone, esbuild is installed by the same process.
  const { build } = await import('esbuild')
  await build({
    entryPoints: [fromRoot('js', `${name}.ts`)],
    outfile,
    bundle: true,
    target: 'es2022',
    // Unminified code names each source file in a comment, and the scratch folder differs in every build.
    minifyWhitespace: true,
    define: { DEVELOPMENT: 'false' },
    ...options,
  }).catch(() => {
    throw new Failure(`Could not bundle js/${name}.ts.`)
  })
  if (options.minify) await minifyFurther(outfile, options.format)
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

/**
 * @param {string} path
 * @returns {import('esbuild').Plugin}
 */
function resolveBindings(path) {
  return {
    name: 'bindings',
    setup(build) {
      build.onResolve({ filter: /^#bindings$/ }, () => ({ path }))
      build.onResolve({ filter: /^#(primitives|peers)$/ }, ({ path }) => ({
        path: fromRoot(`js/wasm/${path.slice(1)}.ts`),
      }))
    },
  }
}

/**
 * An adapter imports the main entry by the package's name, so that a page holds one engine under any export condition,
 * and one alias chooses which. `lazy` imports the files beside it.
 *
 * @param {import('./engines.js').Engine['name']} engine
 * @returns {import('esbuild').Plugin}
 */
function leaveEngineOut(engine) {
  /** @param {string} path */
  const external = (path) => () => ({ path, external: true })
  return {
    name: 'leave-engine-out',
    setup(build) {
      build.onResolve({ filter: /^\.\.?\/index\.js$/ }, external('dragline'))
      build.onResolve(
        { filter: /\/lazy-engine\.js$/ },
        external(`./${codeFile(LAZY_ENGINE.name, 'esm', engine)}`),
      )
      build.onResolve({ filter: /\/lazy-fallback\.js$/ }, external('./lazy-fallback.js'))
      build.onResolve({ filter: /^#bindings$/ }, () => ({
        errors: [{ text: "This entry would hold a second engine. Import the API from './index.js'." }],
      }))
    },
  }
}
