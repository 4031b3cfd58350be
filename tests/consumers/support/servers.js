import { spawn } from 'node:child_process'
import { once } from 'node:events'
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
