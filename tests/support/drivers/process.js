import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'

const running = new Set()

function killGroup(child) {
  running.delete(child)
  try {
    process.kill(-child.pid, 'SIGTERM')
  } catch (error) {
    if (error.code !== 'ESRCH') throw error
  }
}

function stopAllWithThisProcess() {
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
  if (running.size === 0) stopAllWithThisProcess()
  running.add(child)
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
