/** Takes over the page's frames and timers, so that a seed plays the same way on any machine. */
export function takeOverClock() {
  const pending = new Map()
  let [handle, now] = [0, 0]
  const schedule = (run, delay) => pending.set(++handle, { run, due: now + delay }) && handle
  const cancel = (handle) => pending.delete(handle)
  const replacements = {
    setTimeout: (callback, delay = 0, ...args) => schedule(() => callback(...args), delay),
    requestAnimationFrame: (callback) => schedule(() => callback(now), 1),
    clearTimeout: cancel,
    cancelAnimationFrame: cancel,
  }
  const originals = Object.fromEntries(Object.keys(replacements).map((name) => [name, window[name]]))
  Object.assign(window, replacements)

  return {
    advance(milliseconds) {
      now += milliseconds
      for (const [handle, { run, due }] of [...pending]) if (due <= now && cancel(handle)) run()
    },
    pending: () => pending.size,
    giveBack: () => Object.assign(window, originals),
  }
}
