/**
 * One compilation of the crate.
 *
 * @typedef {object} Engine
 * @property {'full' | 'drag-drop' | 'grid' | 'pointer' | 'development'} name
 * @property {string[]} features Cargo's.
 * @property {'release' | 'fast'} profile Cargo's.
 * @property {boolean} isProduction Whether names and panic messages are given up for size.
 * @property {Engine['name']} [alsoStandsFor] Another engine whose entries it is put in.
 * @property {boolean} [hasFallback] Whether it is translated to JavaScript too.
 */

/** @type {Engine[]} */
export const ENGINES = [
  { name: 'full', features: ['targets', 'sort'], profile: 'release', isProduction: true, hasFallback: true },
  { name: 'drag-drop', features: ['targets', 'complete'], profile: 'release', isProduction: true },
  { name: 'pointer', features: ['targets'], profile: 'release', isProduction: true },
  { name: 'grid', features: ['grid'], profile: 'release', isProduction: true },
  {
    name: 'development',
    features: ['targets', 'sort', 'grid', 'development'],
    profile: 'release',
    isProduction: false,
  },
]

/**
 * Stands in for the full engine and the grid's in a `--fast` build, and in most scenarios. It has overflow checks and debug
 * assertions, and prints its panics.
 *
 * @type {Engine}
 */
export const CHECKED_ENGINE = {
  name: 'full',
  features: ['targets', 'sort', 'grid', 'development'],
  profile: 'fast',
  alsoStandsFor: 'grid',
  isProduction: false,
}
