import { readFileSync, writeFileSync } from 'node:fs'
import { fromRoot } from '../scripts/lib/paths.js'
import { SUBJECTS, TARGETS, WORK } from './plan.js'

/** @typedef {import('./measure.js').Case} Case */

/** The samples of one run. */
export class Results {
  /** @type {Map<string, (import('./measure.js').Cost | 'capped')[]>} */
  #samples = new Map()

  /** @param {Case} which */
  #of({ work, size, subject }) {
    const key = `${work} ${size} ${subject}`
    const samples = this.#samples.get(key) ?? []
    this.#samples.set(key, samples)
    return samples
  }

  /** @type {(which: Case, sample: import('./measure.js').Cost | 'capped') => void} */
  add(which, sample) {
    this.#of(which).push(sample)
  }

  /** @param {Case} which */
  isCapped(which) {
    return this.#of(which).includes('capped')
  }

  /** @type {(which: Case, phase: 'setUp' | 'drag') => number} NaN if it was capped or not run. */
  median(which, phase) {
    if (this.isCapped(which)) return Number.NaN
    const sorted = this.#of(which)
      .flatMap((sample) => (sample === 'capped' ? [] : [sample[phase]]))
      .sort((a, b) => a - b)
    return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2
  }
}

/** @param {number} value */
export const whole = (value) => Math.round(value).toLocaleString('en')

/** @type {(head: string[], rows: string[][]) => string} */
function table(head, rows) {
  const measured = rows.filter((row) => row.slice(1).some((cell) => cell !== ''))
  const lines = [head, head.map(() => '---'), ...measured].map((row) => `| ${row.join(' | ')} |\n`)
  return measured.length > 0 ? lines.join('') : ''
}

/** @type {(results: Results) => string} Markdown: a table for each kind of work, then the ratios. */
export function report(results) {
  const costs = Object.entries(WORK).map(([work, { title, sizes, subjects }]) => {
    /** @param {Case} which */
    const cell = (which) => {
      if (results.isCapped(which)) return 'capped'
      const drag = results.median(which, 'drag')
      return drag ? `${whole(results.median(which, 'setUp'))} / ${whole(drag)}` : ''
    }
    return table(
      [`${title}: set-up / drag, ms`, ...sizes.map((size) => `${whole(size)} items`)],
      subjects.map((subject) => [
        SUBJECTS[subject].label,
        ...sizes.map((size) => cell({ work, size, subject })),
      ]),
    )
  })
  const { sizes } = WORK.list
  const ratios = TARGETS.map(({ subject, against, phase, most }) => [
    `${SUBJECTS[subject].label} ÷ ${SUBJECTS[against].label}${phase === 'setUp' ? ', set-up' : ''}`,
    ...sizes.map((size, nth) => {
      const [ours, theirs] = [subject, against].map((subject) =>
        results.median({ work: 'list', size, subject }, phase),
      )
      const ratio = ours / theirs
      return ratio ? `${ratio.toFixed(2)} (${ratio > most[nth] ? 'misses' : 'meets'} ${most[nth]})` : ''
    }),
  ])
  const head = ['Ratios on the list (target)', ...sizes.map((size) => `${whole(size)} items`)]
  return [...costs, table(head, ratios)].filter(Boolean).join('\n')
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
