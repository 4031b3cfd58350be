import assert from 'node:assert/strict'
import { after, before, describe, test } from 'node:test'
import { useChromium } from '../package/support/browser.js'
import { aliasFor, describeLazyPages } from './support/lazy.js'
import { useProject } from './support/project.js'
import { startServer } from './support/servers.js'
import { snippets } from './support/snippets.js'
import { assertBoardSorts, assertTasksSort } from './support/sorting.js'

describe('Next.js', () => {
  const browser = useChromium()
  const project = useProject({
    template: 'next',
    files: { 'app/board.jsx': `'use client'\n${snippets('docs/react.md', 'A board').jsx}` },
    ownsTools: true,
    // Each of these keeps Next.js off the network.
    env: { NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1' },
  })
  const serve = () => startServer(project, 'next', 'start', '--hostname', '127.0.0.1', '--port', '0')
  let server
  before(async () => {
    await project.run('next', 'build')
    server = await serve()
  })
  after(() => server?.close())

  test('the server renders the board', async () => {
    const response = await fetch(server.url)
    assert.match(await response.text(), /<li data-kind="card" tabindex="0">Plan<\/li>/)
  })

  // A hydration mismatch is an uncaught error, which the scenario checks for.
  test('the board hydrates and sorts', async () => {
    await browser.page.openUrl(server.url)
    await browser.page.waitFor(() => window.isHydrated)
    await assertBoardSorts(browser.page)
  })

  describeLazyPages('dragline/lazy', { pages: { '/lazy': assertTasksSort }, exposed: '/lazy?exposed' }, serve)

  describeLazyPages('with the alias', { pages: { '/': assertBoardSorts } }, async () => {
    project.write({ 'next.config.js': `export default { ${aliasFor('Next.js')} }` })
    await project.run('next', 'build')
    return serve()
  })
})
