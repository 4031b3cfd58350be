import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runJobs } from '../../scripts/check/pool.js'
import { SELECTED_TOPICS } from '../support/selections.js'
import { allTopics, isWithin } from '../support/topics.js'

const job = (name, script, after) => ({ name, command: [process.execPath, '--eval', script], after })

test('a job that fails, dies or cannot start fails the run, and stops only those after it', async () => {
  const jobs = [
    job('fails', 'process.exit(1)'),
    job('dies', 'process.kill(process.pid)'),
    { name: 'missing', command: ['dragline-no-such-program'] },
    job('blocked', '', ['fails']),
    job('passes', ''),
    job('follows', 'console.log("the last words")', ['passes']),
  ]
  const printed = []
  await assert.rejects(
    runJobs(jobs, 2, (text) => printed.push(text)),
    { message: 'Failed: fails\nFailed: dies\nFailed: missing\nNot run: blocked' },
  )
  assert.ok(printed.includes('Passed: follows\nthe last words\n'))
})

test('the selections name only topics that exist', () => {
  const isMissing = (name) => !allTopics().some((topic) => isWithin(topic, name))
  assert.deepEqual(SELECTED_TOPICS.filter(isMissing), [])
})
