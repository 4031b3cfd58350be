import { once } from 'node:events'
import { createServer } from 'node:net'
import { poll } from '../poll.js'

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Opens a W3C WebDriver session on a driver that is starting up, and returns `send(method, path, body)`. */
export async function openSession(port) {
  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebDriver ${method} ${path}: ${value.error} ${value.message}`)
    return value
  }

  await poll(() => request('GET', '/status'), { what: 'the WebDriver server', timeout: 30_000 })
  const { sessionId } = await request('POST', '/session', { capabilities: {} })
  return (method, path, body) => request(method, `/session/${sessionId}${path}`, body)
}
