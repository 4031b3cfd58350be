import { join } from 'node:path'
import { fromRoot } from '../lib/paths.js'
import { Failure } from '../lib/run.js'
import { ENTRIES, EXTENSIONS } from './entries.js'

/**
 * Bundles every entry in each of its formats, and the script-tag build.
 *
 * @param {string} bindings The path of the generated `#bindings` module.
 * @param {string} dist
 */
export async function writeBundles(bindings, dist) {
  const withEngine = resolveBindings(bindings)
  await Promise.all([
    ...ENTRIES.flatMap(({ name, formats, ownsEngine }) =>
      formats.map((format) =>
        bundle(name, {
          format,
          outfile: join(dist, `${name}${EXTENSIONS[format].code}`),
          plugins: [ownsEngine ? withEngine : shareEngine(format)],
        }),
      ),
    ),
    bundle('index', {
      format: 'iife',
      globalName: 'Dragline',
      outfile: join(dist, 'dragline.global.js'),
      plugins: [withEngine],
    }),
  ])
}

/**
 * @param {string} name
 * @param {import('esbuild').BuildOptions} options
 */
async function bundle(name, options) {
  // Imported late: in a fresh clone, esbuild is installed by the same process.
  const { build } = await import('esbuild')
  await build({
    entryPoints: [fromRoot('js', `${name}.ts`)],
    bundle: true,
    packages: 'external',
    target: 'es2022',
    minify: true,
    ...options,
  }).catch(() => {
    throw new Failure(`Could not bundle js/${name}.ts.`)
  })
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
      build.onResolve({ filter: /^#primitives$/ }, () => ({ path: fromRoot('js/wasm/primitives.ts') }))
    },
  }
}

/**
 * Leaves imports of the main entry in place, so that a page holds one engine however it is reached.
 *
 * @param {'esm' | 'cjs'} format
 * @returns {import('esbuild').Plugin}
 */
function shareEngine(format) {
  return {
    name: 'share-engine',
    setup(build) {
      build.onResolve({ filter: /^\.\/index\.js$/ }, () => ({
        path: `./index${EXTENSIONS[format].code}`,
        external: true,
      }))
      build.onResolve({ filter: /^#bindings$/ }, () => ({
        errors: [{ text: "This entry would hold a second engine. Import the API from './index.js'." }],
      }))
    },
  }
}
