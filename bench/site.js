import { cpSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { fromRoot } from '../scripts/lib/paths.js'
import { serve } from '../scripts/lib/serve.js'
import { SUBJECTS } from './plan.js'

/** Bundles each subject on its own, so that no page loads another's library, and serves them. */
export async function serveSubjects() {
  const site = fromRoot('build/bench')
  mkdirSync(site, { recursive: true })
  for (const file of ['index.html', 'style.css']) cpSync(fromRoot('bench/page', file), join(site, file))
  for (const [name, { module }] of Object.entries(SUBJECTS)) {
    await build({
      stdin: {
        contents: `export { ${name} as setUp } from './subjects/${module}.js'; export { build } from './layouts.js'`,
        resolveDir: fromRoot('bench/page'),
      },
      alias: { dragline: fromRoot('pkg/dist/index.js') },
      define: { 'process.env.NODE_ENV': '"production"' },
      bundle: true,
      minify: true,
      globalName: 'subject',
      outfile: join(site, `${name}.js`),
    })
  }
  return serve({ mounts: { '/': site } })
}
