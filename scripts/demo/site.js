import { createRequire } from 'node:module'
import { fromRoot, ROOT } from '../lib/paths.js'

/** The libraries that demos import, by the file name that their import maps give. */
const LIBRARIES = {
  react: 'react',
  'jsx-runtime': 'react/jsx-runtime',
  'react-dom-client': 'react-dom/client',
  'virtual-core': '@tanstack/virtual-core',
}

/**
 * Writes what a browser cannot load as it is (the libraries, and JSX) to `outdir`.
 * Returns the folders that make up the site, for `serve`.
 *
 * @param {string} outdir
 */
export async function prepareSite(outdir) {
  // Imported late: in a fresh clone, esbuild is installed by the same process.
  const { build } = await import('esbuild')
  const shared = /** @type {const} */ ({ outdir, bundle: true, format: 'esm', logLevel: 'error' })
  await build({
    ...shared,
    entryPoints: Object.entries(LIBRARIES).map(([out, name]) => ({ out, in: `library:${name}` })),
    plugins: [namedExports],
    // React's entries must share one copy of it.
    splitting: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  await build({
    ...shared,
    entryPoints: { 'swap-grid-react': fromRoot('demo/swap-grid-react/main.jsx') },
    packages: 'external',
    jsx: 'automatic',
  })
  return { '/': fromRoot('demo'), '/dragline/': fromRoot('pkg/dist'), '/bundled/': outdir }
}

/**
 * React is CommonJS, from which `export *` yields no names, so each entry lists them.
 *
 * @type {import('esbuild').Plugin}
 */
const namedExports = {
  name: 'named-exports',
  setup(bundler) {
    const require = createRequire(import.meta.url)
    bundler.onResolve({ filter: /^library:/ }, ({ path }) => ({
      path: path.slice('library:'.length),
      namespace: 'library',
    }))
    bundler.onLoad({ filter: /./, namespace: 'library' }, ({ path }) => ({
      contents: `export { ${Object.keys(require(path))} } from '${path}'`,
      resolveDir: ROOT,
    }))
  },
}
