import { spawn as spawnAsync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { delimiter } from 'node:path'
import { text } from 'node:stream/consumers'
import { fromRoot, ROOT } from './paths.js'

/** @typedef {Record<string, string>} Env Variables added to this process's own. */

/** A failure whose message says all there is to say, so it is shown without a stack. */
export class Failure extends Error {}

/**
 * Runs the body of a script, turning a `Failure` into a message and an exit code.
 *
 * @param {() => unknown} body
 */
export async function main(body) {
  try {
    await body()
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    console.error(`\n${error.message}`)
    process.exitCode = 1
  }
}

/** @param {string} message */
export const announce = (message) => console.log(`==> ${message}`)

/**
 * Runs a command in the repository's root, showing its output.
 *
 * @param {string[]} command
 * @param {Env} [env]
 */
export function run(command, env) {
  check(command, spawn(command, 'inherit', env))
}

/**
 * Runs a command and returns what it printed.
 *
 * @param {string[]} command
 * @param {Env} [env]
 */
export function output(command, env) {
  return check(command, spawn(command, ['ignore', 'pipe', 'inherit'], env)).stdout.trim()
}

/**
 * Like `output`, but other work can go on meanwhile.
 *
 * @param {string[]} command
 * @param {Env} [env]
 */
export async function outputLater(command, env) {
  const [program, ...args] = command
  const child = spawnAsync(program, args, { ...surroundings(env), stdio: ['ignore', 'pipe', 'inherit'] })
  const ended = once(child, 'close').then(
    ([status]) => ({ status }),
    (error) => ({ status: null, error }),
  )
  const printed = await text(child.stdout)
  check(command, await ended)
  return printed.trim()
}

/**
 * Runs a command while other work goes on, and returns how it ended with all that it printed.
 *
 * @param {string[]} command
 * @param {Env} [env]
 */
export async function transcript([program, ...args], env) {
  const child = spawnAsync(program, args, { ...surroundings(env), stdio: ['ignore', 'pipe', 'pipe'] })
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      printed += text
    })
  }
  return once(child, 'close').then(
    ([status]) => ({ hasPassed: status === 0, printed }),
    (error) => ({ hasPassed: false, printed: `Could not run ${program}: ${error.message}` }),
  )
}

/**
 * Whether a command exists and exits with 0. Shows nothing.
 *
 * @param {string[]} command
 * @param {Env} [env]
 */
export function succeeds(command, env) {
  return spawn(command, 'ignore', env).status === 0
}

/**
 * @param {string[]} command
 * @param {import('node:child_process').StdioOptions} stdio
 * @param {Env} [added]
 */
function spawn([program, ...args], stdio, added) {
  return spawnSync(program, args, { ...surroundings(added), stdio, encoding: 'utf8' })
}

/** @param {Env} [added] */
function surroundings(added) {
  const env = { ...process.env, ...added }
  env.PATH = `${fromRoot('node_modules/.bin')}${delimiter}${env.PATH}`
  return { cwd: ROOT, env }
}

/**
 * @template {{ status: number | null, error?: Error }} Result
 * @param {string[]} command
 * @param {Result} result
 */
function check(command, result) {
  if (result.error) throw new Failure(`Could not run ${command[0]}: ${result.error.message}`)
  if (result.status !== 0) throw new Failure(`Failed: ${command.join(' ')}`)
  return result
}
