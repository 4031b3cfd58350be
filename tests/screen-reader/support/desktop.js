import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { findExecutable, PROGRAMS, PYTHON } from '../../../scripts/lib/executable.js'
import { startProcess } from '../../support/drivers/process.js'
import { startDisplay } from '../../support/drivers/xvfb.js'

/** Starts a program, with `readLine` for its output. */
async function startTalking(program, args, env) {
  const { child, stop } = await startProcess(program, args, { env, stdio: ['pipe', 'pipe', 'ignore'] })
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  async function readLine() {
    const { done, value } = await lines.next()
    if (done) throw new Error(`${program} ${args.join(' ')} has ended`)
    return value
  }
  return { input: child.stdin, readLine, stop }
}

/**
 * A display and an accessibility bus apart from the user's own. Programs started with `env` join them, and `ask` sends a
 * command to bus.py.
 */
export async function startDesktop() {
  const folder = mkdtempSync(join(tmpdir(), 'dragline-desktop-'))
  const display = await startDisplay()
  const { AT_SPI_BUS_ADDRESS, WAYLAND_DISPLAY, NO_AT_BRIDGE, ...inherited } = process.env
  const env = {
    ...inherited,
    DISPLAY: display.name,
    XDG_RUNTIME_DIR: folder,
    GSETTINGS_BACKEND: 'memory',
    // Chromium reads the first of these, and Firefox the second.
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  }
  const options = ['--session', '--print-address', `--address=unix:dir=${folder}`]
  const session = await startTalking(findExecutable(PROGRAMS.dbus), options, env)
  env.DBUS_SESSION_BUS_ADDRESS = await session.readLine()
  const reader = await startTalking(PYTHON, [fileURLToPath(new URL('bus.py', import.meta.url))], env)

  async function ask(...command) {
    reader.input.write(`${JSON.stringify(command)}\n`)
    const { value, error } = JSON.parse(await reader.readLine())
    if (error) throw new Error(`On the accessibility bus: ${error}`)
    return value
  }

  // The first answer shows that the bus is up, which a browser checks only as it starts.
  await ask('heard')
  return {
    env,
    ask,
    async stop() {
      for (const part of [reader, session, display]) await part.stop()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
