import { cpSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { fromRoot } from '../scripts/lib/paths.js'
import { serve } from '../scripts/lib/serve.js'
import { SUBJECTS } from './plan.js'

/**
 * Serves each subject in a folder of its name, bundled on its own so that no page loads another's library.
 *
 * @param {Iterable<string>} names
 */
export async function serveSubjects(names) {
  const site = fromRoot('build/bench')
  for (const name of names) {
    const [folder, { module }] = [join(site, name), SUBJECTS[name]]
    mkdirSync(folder, { recursive: true })
    for (const file of ['index.html', 'style.css']) cpSync(fromRoot('bench/page', file), join(folder, file))
    await build({
      stdin: {
        contents: `export { ${name} as setUp } from './subjects/${module}.js'; export { build } from './layouts.js'`,
        resolveDir: fromRoot('bench/page'),
      },
      alias: { dragline: fromRoot('pkg/dist/index.js'), 'dragline/lazy': fromRoot('pkg/dist/lazy.js') },
      define: { 'process.env.NODE_ENV': '"production"' },
      bundle: true,
      minify: true,
      globalName: 'subject',
      outfile: join(folder, 'subject.js'),
    })
  }
  return serve({ mounts: { '/': site } })
}
