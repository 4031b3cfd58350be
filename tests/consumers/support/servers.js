import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { serve } from '../../../scripts/lib/serve.js'
import { poll } from '../../support/poll.js'

/** Serves one folder of the project as static files. */
export const serveFolder = (project, name) => serve({ mounts: { '/': join(project.folder, name) } })

/** Starts a tool's own server, which `args` must keep on loopback, and reads its address from what it prints. */
export async function startServer(project, command, ...args) {
  const options = { cwd: project.folder, env: project.env }
  const server = spawn(process.execPath, [project.script(command), ...args], options)
  const exited = once(server, 'exit')
  const kill = () => server.kill('SIGKILL')
  process.once('exit', kill)
  let printed = ''
  for (const stream of [server.stdout, server.stderr]) {
    stream.on('data', (text) => {
      printed += text
    })
  }
  function close() {
    kill()
    return exited
  }

  try {
    const [url] = await poll(() => printed.match(/http:\/\/127\.0\.0\.1:\d+(?=\D)/), {
      what: `the address of ${command}`,
      timeout: 60_000,
    })
    return { url, close }
  } catch (cause) {
    await close()
    throw new Error(`${command} did not start:\n${printed}`, { cause })
  }
}

/** How much longer than the first a later request takes to fail. */
const LAG_MS = 300
const TIMED_OUT = 'HTTP/1.1 504 Gateway Timeout\r\nContent-Length: 0\r\nConnection: close\r\n\r\n'

/**
 * Stands before one of these servers, and fails each request that is made while `isDown` is set. As on a real network,
 * they do not all fail at one moment: the first is dropped, and the others time out. An open WebSocket stays up.
 */
export async function startRelay(url) {
  const sockets = new Set()
  let first
  const server = createServer((client) => {
    const upstream = connect(new URL(url).port, '127.0.0.1')
    for (const socket of [client, upstream]) {
      sockets.add(socket)
      socket.on('error', () => client.destroy())
    }
    upstream.pipe(client)
    client.on('close', () => upstream.destroy())
    client.on('data', (bytes) => {
      const [, path] = /^GET (\S+)/.exec(bytes.toString()) ?? []
      if (!relay.isDown || !path) return upstream.write(bytes)
      first ??= path
      if (path === first) client.destroy()
      else setTimeout(() => client.end(TIMED_OUT), LAG_MS)
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const relay = {
    url: `http://127.0.0.1:${server.address().port}`,
    isDown: false,
    close() {
      for (const socket of sockets) socket.destroy()
      server.close()
    },
  }
  return relay
}
