import { after, describe, test } from 'node:test'
import { abilitiesOf } from './browsers.js'
import { ON_FALLBACK } from './paths.js'
import { LAG, play } from './play.js'
import { selectionNamed } from './selections.js'
import { Session } from './session.js'
import { loadTopics } from './topics.js'

/** The longest scenarios send about this many commands, each of which `LAG` delays. */
const MOST_COMMANDS = 1000

function browserCount() {
  const count = Number(process.env.BROWSERS ?? 1)
  if (Number.isInteger(count) && count > 0) return count
  throw new Error(`BROWSERS is "${process.env.BROWSERS}": expected a whole number above 0`)
}

/** Registers the chosen scenarios that `engine` can play. Each is played by the next browser that is free. */
export async function runScenarios(engine) {
  const canPlay = ({ needs }) => needs.every((need) => abilitiesOf(engine).includes(need))
  const isSelected = selectionNamed(process.env.SELECTION ?? 'all')
  const scenarios = (await loadTopics()).flatMap(({ topic, scenarios }) =>
    scenarios
      .filter(canPlay)
      .map((scenario, index) => ({ ...scenario, topic, index }))
      .filter(isSelected),
  )
  const sessions = Array.from({ length: browserCount() }, () => new Session(engine))
  const free = [...sessions]

  describe(ON_FALLBACK ? `${engine} without wasm` : engine, { concurrency: sessions.length }, () => {
    after(() => Promise.all(sessions.map((session) => session.close())))

    for (const scenario of scenarios) {
      test(`${scenario.topic}: ${scenario.name}`, {
        timeout: scenario.timeout + LAG * MOST_COMMANDS,
      }, async (t) => {
        const session = free.pop() ?? addSession()
        await play(scenario, session, t).finally(() => free.push(session))
      })
    }
  })

  /** Replaces a browser that is still busy with a scenario that has timed out. */
  function addSession() {
    sessions.push(new Session(engine))
    return sessions.at(-1)
  }
}
