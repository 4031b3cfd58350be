import { readFileSync, writeFileSync } from 'node:fs'
import { fromRoot } from '../scripts/lib/paths.js'
import { SUBJECTS, WORK } from './plan.js'

/** @typedef {import('./results.js').Results} Results */

/** The heading of each measure's column. */
const CPU_TIMES = {
  setUp: 'set-up',
  hover: 'first hover',
  pickUp: 'pick-up',
  longestTask: 'longest task',
  drag: 'hover and drag',
  secondPickUp: 'second pick-up',
  secondDrag: 'second drag',
}
const FRAMES = { frames: 'frames', lateFrames: 'late frames', longestFrame: 'longest frame' }

/** @param {number} value */
export const whole = (value) => Math.round(value).toLocaleString('en')

/** @type {(results: Results) => string} Markdown: a table for each size of each kind of work. */
export function report(results) {
  const tables = Object.entries(WORK).flatMap(([work, { sizes }]) =>
    sizes.map((size) => table(results, work, size)),
  )
  return tables.filter(Boolean).join('\n')
}

/** @type {(results: Results, work: string, size: number) => string} Empty if none of it was run. */
function table(results, work, size) {
  const { title, subjects, engine } = WORK[work]
  const columns = engine ? FRAMES : CPU_TIMES
  const floor = results.median({ work, size, subject: 'floor' }, 'drag')
  const head = [title.replace('@', whole(size)), ...Object.values(columns), ...(floor ? ['÷ floor'] : [])]
  const cases = subjects.map((subject) => ({ work, size, subject })).filter((which) => results.has(which))
  const rows = cases.map((which) => {
    const cells = Object.keys(columns).map((measure) => whole(results.median(which, measure)))
    if (floor) cells.push((results.median(which, 'drag') / floor).toFixed(1))
    return [SUBJECTS[which.subject].label, ...(results.isCapped(which) ? cells.fill('capped') : cells)]
  })
  const rule = head.map((_, column) => (column > 0 ? '---:' : '---'))
  return rows.length > 0 ? [head, rule, ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('') : ''
}

/** @type {(text: string) => void} Replaces what stands between the markers in the manual. */
export function writeIntoDocs(text) {
  const file = fromRoot('docs/performance.md')
  const markers = /(<!-- results -->\n)[\s\S]*(<!-- \/results -->)/
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(markers, (_, open, close) => `${open}${text}${close}`),
  )
}
