import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'

const SOURCES = {
  fallback: `
    export * from './lazy-fallback.js'
    export { gridArea } from './grid-area.js'
    export const isSupported = () => true`,
  parts: "export * from './index.js'",
  pointer: "export * from './pointer.js'",
}

/**
 * Copies the built files in `dist` to a folder under `parent`, and returns it. In the copy, `dragline` and the script
 * tags hold the engine of this `name`, so that scenarios play on it as they are written.
 */
export function copyWithEngine(name, dist, parent) {
  mkdirSync(parent, { recursive: true })
  const copy = mkdtempSync(join(parent, `${name}-`))
  process.once('exit', () => rmSync(copy, { recursive: true, force: true }))
  cpSync(dist, copy, { recursive: true })

  const shared = {
    stdin: { contents: SOURCES[name], resolveDir: dist },
    bundle: true,
    minifyWhitespace: true,
  }
  if (name !== 'parts') buildSync({ ...shared, format: 'esm', outfile: join(copy, 'index.js') })
  buildSync({ ...shared, globalName: 'Dragline', outfile: join(copy, 'dragline.global.js') })
  buildSync({ ...shared, globalName: 'DraglineGrid', outfile: join(copy, 'dragline-grid.global.js') })
  buildSync({ ...shared, globalName: 'Dragline', outfile: join(copy, 'dragline-all.global.js') })
  return copy
}
