import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { SCENARIOS } from './paths.js'
import { takeScenarios } from './scenario.js'

function chosenTopics() {
  const files = readdirSync(SCENARIOS).filter((file) => file.endsWith('.js'))
  const all = files.map((file) => basename(file, '.js')).sort()
  if (!process.env.ONLY) return all
  const chosen = process.env.ONLY.split(',').map((topic) => topic.trim())
  const unknown = chosen.find((topic) => !all.includes(topic))
  if (unknown !== undefined) throw new Error(`ONLY names "${unknown}": expected some of ${all.join(', ')}`)
  return chosen
}

/** Imports the scenario files, or those named in `ONLY`, and returns `{ topic, scenarios }` for each. */
export async function loadTopics() {
  const topics = []
  for (const topic of chosenTopics()) {
    await import(pathToFileURL(join(SCENARIOS, `${topic}.js`)))
    topics.push({ topic, scenarios: takeScenarios() })
  }
  return topics
}
