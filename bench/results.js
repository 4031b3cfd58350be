/**
 * @typedef {import('./plan.js').Case} Case
 * @typedef {Record<string, number> | 'capped'} Sample Each measure by its name, unless it took too long.
 */

/** The samples of one run. */
export class Results {
  /** @type {Map<string, Sample[]>} */
  #samples = new Map()

  /** @param {Case} which */
  #of({ work, size, subject }) {
    const key = `${work} ${size} ${subject}`
    const samples = this.#samples.get(key) ?? []
    this.#samples.set(key, samples)
    return samples
  }

  /** @type {(which: Case, sample: Sample) => void} */
  add(which, sample) {
    this.#of(which).push(sample)
  }

  /** @param {Case} which */
  has(which) {
    return this.#of(which).length > 0
  }

  /** @param {Case} which */
  isCapped(which) {
    return this.#of(which).includes('capped')
  }

  /** @type {(which: Case, measure: string) => number} NaN if it was capped or not run. */
  median(which, measure) {
    if (this.isCapped(which)) return Number.NaN
    const sorted = this.#of(which)
      .flatMap((sample) => (sample === 'capped' ? [] : [sample[measure]]))
      .sort((a, b) => a - b)
    return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2
  }
}
