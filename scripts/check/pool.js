import { availableParallelism } from 'node:os'
import { announce, Failure, transcript } from '../lib/run.js'

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string[]} command
 * @property {import('../lib/run.js').Env} [env]
 * @property {string[]} [after] The names of the jobs that must have passed first.
 * @property {number} [slots] How many of the pool's it takes, if not one.
 */

/** A browser waits for frames and timers about half of the time, so two of them keep one core busy. */
export function poolSize() {
  const size = Number(process.env.JOBS ?? 2 * availableParallelism())
  if (Number.isInteger(size) && size > 0) return size
  throw new Failure(`JOBS is "${process.env.JOBS}": expected a whole number above 0.`)
}

/**
 * Runs jobs side by side, earlier ones first, and prints each one's output as it ends. A failure stops only the jobs
 * that come after it, so one run shows every fault.
 *
 * @param {Job[]} jobs
 * @param {number} size
 * @param {(text: string) => void} [print]
 */
export async function runJobs(jobs, size, print = announce) {
  const waiting = new Set(jobs)
  /** @type {Map<Job, Promise<void>>} */
  const running = new Map()
  /** @type {Map<string, { hasPassed: boolean, seconds: number }>} */
  const results = new Map()

  /** @param {Job} job */
  async function runJob(job) {
    print(`Started: ${job.name}`)
    const start = Date.now()
    const { hasPassed, printed } = await transcript(job.command, job.env)
    const seconds = Math.round((Date.now() - start) / 1000)
    print(`${hasPassed ? 'Passed' : 'FAILED'}: ${job.name}\n${printed}`)
    results.set(job.name, { hasPassed, seconds })
    running.delete(job)
  }

  for (;;) {
    for (const job of waiting) {
      if (!(job.after ?? []).every((name) => results.get(name)?.hasPassed)) continue
      const slots = [job, ...running.keys()].reduce((sum, { slots = 1 }) => sum + slots, 0)
      // Small jobs do not overtake a large one, which might then be left to run alone at the end.
      if (slots > size && running.size > 0) break
      waiting.delete(job)
      running.set(job, runJob(job))
    }
    if (running.size === 0) break
    await Promise.race(running.values())
  }

  const times = [...results].map(([name, { seconds }]) => `${String(seconds).padStart(5)} s  ${name}`)
  print(`Times\n${times.join('\n')}`)
  const faults = jobs
    .filter(({ name }) => !results.get(name)?.hasPassed)
    .map(({ name }) => `${results.has(name) ? 'Failed' : 'Not run'}: ${name}`)
  if (faults.length > 0) throw new Failure(faults.join('\n'))
}
