// What an app downloads of the package in pkg/, or of another library.

import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { fromRoot } from './paths.js'

/** @param {Uint8Array} bytes */
export const gzipped = (bytes) => gzipSync(bytes, { level: 9 })

/** @param {string} file */
export const built = (file) => readFileSync(fromRoot('pkg/dist', file))

/**
 * The `code` with all that it imports but React and whatever is fetched later, minified.
 *
 * @param {string} code
 */
export async function bundled(code) {
  // Imported late: in a fresh clone, it is installed by the same process.
  const { build } = await import('esbuild')
  const { outputFiles } = await build({
    // From there, the package's own name resolves to it.
    stdin: { contents: code, resolveDir: fromRoot('pkg') },
    external: ['react', ...(code.includes('dragline/lazy') ? ['./lazy-*', './part-*'] : [])],
    bundle: true,
    minify: true,
    legalComments: 'none',
    format: 'esm',
    target: 'es2022',
    write: false,
  })
  return outputFiles[0].contents
}
