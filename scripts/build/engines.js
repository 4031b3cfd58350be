/**
 * One compilation of the crate.
 *
 * @typedef {object} Engine
 * @property {'full' | 'drag-drop' | 'development'} name
 * @property {string[]} features Cargo's.
 * @property {'release' | 'fast'} profile Cargo's.
 * @property {boolean} isProduction Whether names and panic messages are given up for size.
 * @property {boolean} [hasFallback] Whether it is translated to JavaScript too.
 */

/** @type {Engine[]} */
export const ENGINES = [
  { name: 'full', features: ['sort'], profile: 'release', isProduction: true, hasFallback: true },
  { name: 'drag-drop', features: [], profile: 'release', isProduction: true },
  { name: 'development', features: ['sort', 'development'], profile: 'release', isProduction: false },
]

/**
 * Stands in for the full engine in a `--fast` build, and in most scenarios. It has overflow checks and debug
 * assertions, and prints its panics.
 *
 * @type {Engine}
 */
export const CHECKED_ENGINE = {
  name: 'full',
  features: ['sort', 'development'],
  profile: 'fast',
  isProduction: false,
}
