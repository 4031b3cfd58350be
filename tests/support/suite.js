import assert from 'node:assert/strict'
import { after, before, describe, test } from 'node:test'
import { abilitiesOf, DEFAULT_VIEWPORT, launch } from './browsers.js'
import { Page } from './page.js'
import { startPageServer } from './page-server.js'
import { ON_FALLBACK } from './paths.js'
import { loadTopics } from './topics.js'

/** A view of the driver that can be withdrawn, so a scenario that timed out cannot disturb the next. */
function lend(driver) {
  let isOver = false
  const guard = (command) =>
    typeof command === 'function'
      ? (...args) => (isOver ? Promise.reject(new Error('The scenario is over')) : command(...args))
      : command
  return {
    lent: Object.fromEntries(Object.entries(driver).map(([name, command]) => [name, guard(command)])),
    withdraw() {
      isOver = true
    },
  }
}

async function play({ run, viewport }, driver, server, t) {
  const { lent, withdraw } = lend(driver)
  const page = new Page(lent, server)
  let isReset = false
  async function reset() {
    if (isReset) return
    isReset = true
    await page.resetInput().finally(withdraw)
    await driver.resetSession?.()
    if (viewport) await driver.setViewport(DEFAULT_VIEWPORT)
  }
  // A scenario that times out never reaches the `finally`.
  t.after(reset)
  if (viewport) await driver.setViewport(viewport)
  try {
    await run(page, t)
    assert.deepEqual((await page.takeErrors()) ?? [], [], 'the page had uncaught errors')
  } catch (failure) {
    // An error in the page is usually the reason for the failure.
    for (const error of (await page.takeErrors().catch(() => [])) ?? []) t.diagnostic(`Uncaught: ${error}`)
    throw failure
  } finally {
    await reset()
  }
}

/** Registers every scenario that `engine` can play, all in one browser. */
export async function runScenarios(engine) {
  const canPlay = ({ needs }) => needs.every((need) => abilitiesOf(engine).includes(need))
  const topics = await loadTopics()

  describe(ON_FALLBACK ? `${engine} without wasm` : engine, () => {
    let driver
    let server
    before(async () => {
      driver = await launch(engine)
      server = await startPageServer()
    })
    after(() => Promise.all([driver?.close(), server?.close()]))

    for (const { topic, scenarios } of topics) {
      describe(topic, () => {
        for (const scenario of scenarios.filter(canPlay)) {
          test(scenario.name, { timeout: scenario.timeout }, (t) => play(scenario, driver, server, t))
        }
      })
    }
  })
}
