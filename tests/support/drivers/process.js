import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'

const running = new Set()
let isWatchingExit = false

function killGroup(child) {
  try {
    process.kill(-child.pid, 'SIGTERM')
  } catch (error) {
    if (error.code !== 'ESRCH') throw error
  }
}

/** Makes sure that the process group led by `child` ends when this process does, even if interrupted. */
export function endWithThisProcess(child) {
  running.add(child)
  child.once('exit', () => running.delete(child))
  if (isWatchingExit) return
  isWatchingExit = true
  process.once('exit', () => running.forEach(killGroup))
  // Node skips its exit handlers when a signal ends it.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]))
  }
}

/** Starts a program in a process group of its own, so that `stop` also ends whatever it started. */
export async function startProcess(program, args, options) {
  const child = spawn(program, args, { stdio: 'ignore', ...options, detached: true })
  await once(child, 'spawn')
  endWithThisProcess(child)
  const exited = once(child, 'exit')
  return {
    child,
    exited,
    async stop() {
      killGroup(child)
      await exited
    },
  }
}
