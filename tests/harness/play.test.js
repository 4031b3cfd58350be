// A harness that misses a fault makes every scenario worthless. These tests need the checked engine.

import assert from 'node:assert/strict'
import { after, describe, test } from 'node:test'
import { compiledModules } from '../support/compiled-modules.js'
import { openCells } from '../support/fixtures/inputs.js'
import { DIST } from '../support/paths.js'
import { play } from '../support/play.js'
import { Session } from '../support/session.js'

/** Focusing an item makes the live region, and the engine expects that to work. */
async function panicUnseen(page) {
  await openCells(page)
  await page.evaluate(() => {
    console.error = () => {}
    document.createElement = () => {
      throw new Error('refused')
    }
    probe.find('#a').focus()
  })
  await page.waitFor(() => probe.errors.length > 0)
  await page.takeErrors()
}

test('the engine checks its arithmetic', async (t) => {
  const { core } = await compiledModules(t, DIST)
  assert.ok(core.includes('attempt to subtract with overflow'))
})

for (const engine of ['chromium', 'firefox', 'webkit']) {
  describe(`a panic in ${engine}`, () => {
    const session = new Session(engine)
    after(() => session.close())

    test('fails the scenario, though its error is swallowed and the console is silenced', async (t) => {
      await assert.rejects(play({ run: panicUnseen }, session, t), /The engine panicked at src\//)
    })

    test('does not fail the next scenario', (t) => play({ run: openCells }, session, t))

    test('fails a scenario that has gone on to another page', async (t) => {
      const run = (page) => panicUnseen(page).then(() => page.open(''))
      await assert.rejects(play({ run }, session, t), /The engine panicked at src\//)
    })
  })
}

describe('a second try', () => {
  const session = new Session('chromium')
  after(() => session.close())

  async function crash(page) {
    await page.open('')
    // The command is never answered.
    ;(await page.cdp()).send('Page.crash').catch(() => {})
    await page.evaluate(() => new Promise(() => {}))
  }

  for (const [what, fail] of [
    ['a failed assertion', () => assert.fail('planned')],
    ['any other error', (page) => page.evaluate(() => Promise.reject(new Error('planned')))],
  ]) {
    test(`is not given after ${what}`, async (t) => {
      const run = t.mock.fn((page) => page.open('').then(() => fail(page)))
      await assert.rejects(play({ run }, session, t), /planned/)
      assert.equal(run.mock.callCount(), 1)
    })
  }

  test('is given after a crash', async (t) => {
    const run = t.mock.fn((page) => page.open(''), crash, { times: 1 })
    await play({ run }, session, t)
    assert.equal(run.mock.callCount(), 2)
  })

  test('is the last', async (t) => {
    const run = t.mock.fn(crash)
    await assert.rejects(play({ run }, session, t), /crashed/)
    assert.equal(run.mock.callCount(), 2)
  })
})
