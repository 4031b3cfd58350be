import { once } from 'node:events'
import { findExecutable, PROGRAMS } from '../../../scripts/lib/executable.js'
import { startProcess } from './process.js'

/** Starts a virtual X display. Xvfb picks a free number itself, so parallel runs cannot collide. */
export async function startDisplay() {
  const args = ['-displayfd', '3', '-nolisten', 'tcp', '-screen', '0', '1600x1200x24']
  const stdio = ['ignore', 'ignore', 'ignore', 'pipe']
  const { child, exited, stop } = await startProcess(findExecutable(PROGRAMS.xvfb), args, { stdio })
  const number = await Promise.race([once(child.stdio[3], 'data'), exited.then(() => null)])
  if (!number) throw new Error('Xvfb ended before it opened a display')
  return { name: `:${String(number[0]).trim()}`, stop }
}
