// tests/consumers pins @lezer/lr, because Parcel fails to start with its later versions.

import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { useChromium } from '../package/support/browser.js'
import { htmlPage, TASKS } from './support/pages.js'
import { useProject } from './support/project.js'
import { serveFolder } from './support/servers.js'
import { snippets } from './support/snippets.js'
import { assertTasksSort } from './support/sorting.js'

const BIN = snippets('README.md', 'Drop on a target')
const files = {
  'tasks.html': htmlPage(`${TASKS.html}<script type="module" src="tasks.js"></script>`),
  'tasks.js': TASKS.js,
  'bin.html': htmlPage(`${BIN.html}<script type="module" src="bin.js"></script>`),
  'bin.js': BIN.js.replace("'dragline'", "'dragline/drag-drop'"),
}

describe('Parcel 2', () => {
  const browser = useChromium()
  const project = useProject({ files, ownsTools: true, env: { PARCEL_WORKERS: '1' } })
  const build = (...pages) => project.run('parcel', 'build', ...pages, '--no-cache', '--no-autoinstall')

  test('finds no entry but the main one by default', async () => {
    await assert.rejects(build('bin.html'), /Failed to resolve 'dragline\/drag-drop'/)
  })

  test("builds pages that drag, with the manual's setting", async (t) => {
    project.write({ 'package.json': snippets('docs/packaging.md', 'Parcel').json })
    await build('tasks.html', 'bin.html')
    const [server, { page }] = [await serveFolder(project, 'dist'), browser]
    t.after(() => server.close())
    await page.openUrl(`${server.url}/tasks.html`)
    await assertTasksSort(page)
    await page.openUrl(`${server.url}/bin.html`)
    await page.drag('#notes', '#bin')
    assert.deepEqual(await page.all('[data-kind]'), ['#bin'])
  })
})
