import { setTimeout as pause } from 'node:timers/promises'

/**
 * Calls `check` until it gives something truthy, and returns that. A throw counts as "not yet", because a
 * page cannot be asked anything while it navigates; the last one is reported if time runs out.
 */
export async function poll(check, { what, timeout = 10_000 }) {
  const deadline = Date.now() + timeout
  let cause
  do {
    try {
      const result = await check()
      if (result) return result
      cause = undefined
    } catch (error) {
      cause = error
    }
    await pause(10)
  } while (Date.now() < deadline)
  throw new Error(`Gave up after ${timeout} ms waiting for ${what}`, { cause })
}
