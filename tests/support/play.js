import assert from 'node:assert/strict'
import { setTimeout as pause } from 'node:timers/promises'
import { DEFAULT_VIEWPORT } from './browsers.js'
import { Page } from './page.js'

/** Milliseconds before each command, which show whether a scenario would pass on a busy machine. */
export const LAG = Number(process.env.LAG ?? 0)

/** A view of the driver that can be withdrawn, so a scenario that timed out cannot disturb the next. */
function lend(driver) {
  let isOver = false
  const guard = (command) =>
    typeof command === 'function'
      ? async (...args) => {
          if (LAG) await pause(LAG)
          if (isOver) throw new Error('The scenario is over')
          return command(...args)
        }
      : command
  return {
    lent: Object.fromEntries(Object.entries(driver).map(([name, command]) => [name, guard(command)])),
    withdraw() {
      isOver = true
    },
  }
}

async function playOnce({ run, viewport }, { driver, server }, t) {
  const { lent, withdraw } = lend(driver)
  const page = new Page(lent, server)
  let panics
  async function reset() {
    if (panics) return
    panics = []
    if (driver.hasCrashed()) return withdraw()
    try {
      await page.resetInput()
      // Letting go can end a drag, so the panics are read last.
      panics = await page.takePanics()
    } finally {
      withdraw()
    }
    await driver.resetSession?.()
    if (viewport) await driver.setViewport(DEFAULT_VIEWPORT)
  }
  // A scenario that times out never gets to its own reset.
  t.after(reset)
  if (viewport) await driver.setViewport(viewport)
  try {
    await run(page, t)
    assert.deepEqual((await page.takeErrors()) ?? [], [], 'the page had uncaught errors')
  } catch (failure) {
    // A panic or an error in the page is usually the reason for the failure.
    const errors = driver.hasCrashed() ? [] : await page.takeErrors().catch(() => [])
    for (const error of errors ?? []) t.diagnostic(`Uncaught: ${error}`)
    await reset().catch((error) => t.diagnostic(`Could not reset the browser: ${error}`))
    for (const panic of panics) t.diagnostic(panic)
    throw failure
  }
  await reset()
  if (panics.length > 0) assert.fail(`The engine ${panics[0]}`)
}

/** Plays a scenario. It gets a second browser only if the first crashed before any assertion had failed. */
export async function play(scenario, session, t) {
  await session.start()
  try {
    await playOnce(scenario, session, t)
  } catch (failure) {
    if (failure instanceof assert.AssertionError || !session.driver.hasCrashed()) throw failure
    t.diagnostic(`The browser crashed, so the scenario is played in a new one. ${failure}`)
    await session.start()
    await playOnce(scenario, session, t)
  }
}
