import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { contentType } from '../../scripts/lib/serve.js'
import { DIST } from './paths.js'
import { PROBE_SOURCE } from './probe-source.js'

/** Scripts and styles are files, never inline, so that a page can be given a strict policy. */
function wrap(body, bundle) {
  if (/^\s*<!doctype/i.test(body)) return body
  return `<!doctype html>
<html lang="en"><head>
<link rel="stylesheet" href="/base.css">
<script src="/probe.js"></script>
${bundle ? '<script src="/dragline/dragline.global.js"></script>' : ''}
</head><body>${body}</body></html>`
}

/** Serves scenario pages from memory, and the built package under /dragline/, on loopback. */
export async function startPageServer() {
  const lasting = new Map([
    ['/probe.js', PROBE_SOURCE],
    ['/base.css', 'body { margin: 0; font: 16px sans-serif }'],
    ['/favicon.ico', ''],
  ])
  let site = { folder: '/0/', files: {}, headers: {}, requests: [] }
  let published = 0

  /** Read once, so a rebuild during a run does not change the code under test. */
  function lastingFile(path) {
    const [, name] = path.match(/^\/dragline\/([\w-]+(?:\.\w+)+)$/) ?? []
    if (name && !lasting.has(path)) lasting.set(path, readFileSync(join(DIST, name)))
    return lasting.get(path)
  }

  async function lookUp(path) {
    if (!path.startsWith(site.folder)) {
      return { body: lastingFile(path), headers: { 'cache-control': 'max-age=3600' } }
    }
    const name = path.slice(site.folder.length)
    site.requests.push(name)
    const { files, bundle, headers } = site
    const body = typeof files[name] === 'function' ? await files[name]() : files[name]
    return {
      body: body !== undefined && name.endsWith('.html') ? wrap(body, bundle) : body,
      headers: { 'cache-control': 'no-store', ...headers },
    }
  }

  const server = createServer(async (request, response) => {
    try {
      const [path] = request.url.split('?')
      const { body, headers } = await lookUp(path)
      const type = contentType(path)
      response.writeHead(body === undefined ? 404 : 200, { 'content-type': type, ...headers }).end(body)
    } catch (error) {
      response.writeHead(error.code === 'ENOENT' ? 404 : 500).end()
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    /** Replaces the current page and returns its URL. Each gets a new one, so no scroll position is restored. */
    publish(html, { files = {}, headers = {}, bundle = true } = {}) {
      if (bundle) lastingFile('/dragline/dragline.global.js')
      const folder = `/${++published}/`
      site = { folder, files: { ...files, 'index.html': html }, headers, bundle, requests: [] }
      return `http://127.0.0.1:${server.address().port}${folder}index.html`
    },
    requests: () => [...site.requests],
    close() {
      server.closeAllConnections()
      return new Promise((resolve) => server.close(resolve))
    },
  }
}
