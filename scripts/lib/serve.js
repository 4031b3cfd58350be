import { readFile, stat } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join, resolve, sep } from 'node:path'

/** @type {Record<string, string>} */
const CONTENT_TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
}

/** @param {string} path */
export const contentType = (path) => CONTENT_TYPES[extname(path)] ?? 'application/octet-stream'

/**
 * Serves folders on loopback. `mounts` maps a URL prefix ending in `/` to a folder; the longest prefix wins.
 * The resulting `url` has no trailing slash.
 *
 * @param {{ mounts: Record<string, string>, port?: number }} options
 * @returns {Promise<{ url: string, close: () => Promise<void> }>}
 */
export async function serve({ mounts, port = 0 }) {
  const server = createServer((request, response) => {
    respond(mounts, request.url ?? '/', response).catch(() => {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found')
    })
  })
  await new Promise((listening, failed) => {
    server.once('error', failed).listen(port, '127.0.0.1', () => listening(undefined))
  })
  const address = /** @type {import('node:net').AddressInfo} */ (server.address())
  return {
    url: `http://127.0.0.1:${address.port}`,
    close: () =>
      new Promise((closed) => {
        server.close(() => closed())
        server.closeAllConnections()
      }),
  }
}

/**
 * @param {Record<string, string>} mounts
 * @param {string} target
 * @param {import('node:http').ServerResponse} response
 */
async function respond(mounts, target, response) {
  const { pathname, search } = new URL(target, 'http://127.0.0.1')
  let file = locate(mounts, decodeURIComponent(pathname))
  if ((await stat(file)).isDirectory()) {
    if (!pathname.endsWith('/')) {
      // A page's relative links only resolve below a trailing slash.
      response.writeHead(302, { location: `${pathname}/${search}` }).end()
      return
    }
    file = join(file, 'index.html')
  }
  const body = await readFile(file)
  response.writeHead(200, { 'content-type': contentType(file), 'cache-control': 'no-store' }).end(body)
}

/**
 * @param {Record<string, string>} mounts
 * @param {string} path
 */
function locate(mounts, path) {
  const [mount] = Object.entries(mounts)
    .filter(([prefix]) => path.startsWith(prefix))
    .sort(([a], [b]) => b.length - a.length)
  if (!mount) throw new Error(`Nothing is mounted at ${path}`)
  const [prefix, folder] = mount
  const root = resolve(folder)
  const file = join(root, path.slice(prefix.length))
  if (!`${file}${sep}`.startsWith(`${root}${sep}`)) throw new Error(`${path} is outside ${root}`)
  return file
}
