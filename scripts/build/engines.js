/**
 * One compilation of the crate.
 *
 * @typedef {object} Engine
 * @property {'full' | 'pointer' | 'development' | 'checked'} name
 * @property {string[]} features Cargo's.
 * @property {'release' | 'stable' | 'fast'} profile Cargo's.
 * @property {boolean} isProduction Whether it is optimised and cut, and gives up its names and panic messages.
 */

const EVERY_MANAGER = ['targets', 'sort', 'grid', 'canvas']

/** @type {Engine[]} */
export const ENGINES = [
  { name: 'full', features: EVERY_MANAGER, profile: 'release', isProduction: true },
  { name: 'pointer', features: ['targets'], profile: 'release', isProduction: true },
  {
    name: 'development',
    features: [...EVERY_MANAGER, 'development'],
    profile: 'release',
    isProduction: false,
  },
]

/** @type {Engine} The full engine with no unstable option. */
export const STABLE_ENGINE = { ...ENGINES[0], profile: 'stable' }

/** @type {Engine} Stands in for the full engine in most scenarios. It checks for overflow, asserts, and prints its panics. */
export const CHECKED_ENGINE = { ...ENGINES[2], name: 'checked', profile: 'fast' }

/** @type {Record<string, string[]>} The crate's exports that only one manager's class calls. All the others are the core's. */
export const MANAGERS = {
  targets: ['dragDropManager', 'dragDropState', 'dragDropRestingState'],
  sort: ['sortableManager'],
  grid: ['gridManager', 'gridLayout', 'gridSetLayout'],
  canvas: ['canvasManager'],
}
