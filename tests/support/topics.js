import { readdirSync } from 'node:fs'
import { join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { SCENARIOS } from './paths.js'
import { takeScenarios } from './scenario.js'

/** A topic is the path of a scenario file without its extension, such as `sort/swap`. */
export const allTopics = () =>
  readdirSync(SCENARIOS, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => file.slice(0, -'.js'.length).replaceAll(sep, '/'))
    .sort()

/** Whether `name` is the topic itself, or a folder that holds it. */
export const isWithin = (topic, name) => topic === name || topic.startsWith(`${name}/`)

function chosenTopics() {
  const all = allTopics()
  if (!process.env.ONLY) return all
  const chosen = process.env.ONLY.split(',').flatMap((entry) => {
    const name = entry.trim().replace(/(\/|\.js)$/, '')
    const matches = all.filter((topic) => isWithin(topic, name))
    if (matches.length > 0) return matches
    throw new Error(`ONLY names "${name}": expected some of these, or their folders: ${all.join(', ')}`)
  })
  return [...new Set(chosen)]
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
