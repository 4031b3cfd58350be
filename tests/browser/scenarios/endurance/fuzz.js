import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { watchListeners } from '../../../support/fixtures/listeners.js'
import { SUBJECTS } from '../../../support/fuzz/subjects.js'
import { scenario } from '../../../support/scenario.js'

const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 1)
const RUNS = Number(process.env.FUZZ_RUNS ?? (process.env.FUZZ_SEED ? 1 : 300))
/** Few enough for one call to stay inside the drivers' time limits. */
const BATCH = 20

const FOLDER = new URL('../../../support/fuzz/', import.meta.url)
const files = {
  ...Object.fromEntries(
    readdirSync(FOLDER).map((name) => [name, readFileSync(new URL(name, FOLDER), 'utf8')]),
  ),
  'main.js': "import { playSeeds } from './sequence.js'; Object.assign(window, { playSeeds })",
}

for (const name of Object.keys(SUBJECTS)) {
  const options = { timeout: 60_000 + RUNS * 1000 }
  scenario(`${name} keeps its rules through ${RUNS} random sequences`, options, async (page, t) => {
    assert.ok(Number.isInteger(FIRST_SEED) && RUNS >= 1, 'FUZZ_SEED and FUZZ_RUNS must be whole numbers')
    await page.open(
      '<script src="/dragline/dragline-all.global.js"></script><script type="module" src="main.js"></script>',
      { files },
    )
    await page.waitFor(() => 'playSeeds' in window)
    await page.evaluate(() => document.body.replaceChildren())
    await watchListeners(page)

    const seeds = Array.from({ length: RUNS }, (_, run) => FIRST_SEED + run)
    const total = { drags: 0, drops: 0 }
    while (seeds.length) {
      const { failure, drags, drops } = await page.evaluate(
        (...args) => playSeeds(...args),
        name,
        seeds.splice(0, BATCH),
      )
      if (failure)
        assert.fail(`FUZZ_SEED=${failure.seed}: ${failure.faults.join('; ')}\n${failure.trace.join(' ')}`)
      total.drags += drags
      total.drops += drops
    }
    t.diagnostic(`${total.drags} drags, ${total.drops} drops`)
    if (RUNS >= 100) assert.ok(total.drags > RUNS && total.drops > RUNS / 5, 'the sequences hardly drag')
  })
}
