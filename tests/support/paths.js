import { fromRoot } from '../../scripts/lib/paths.js'
import { copyWithFallback } from './fallback.js'

export const DEMO = fromRoot('demo')
export const SCENARIOS = fromRoot('tests/browser/scenarios')
export const RESULTS = fromRoot('test-results')

/** Whether scenarios play on the engine that is compiled to JavaScript. */
export const ON_FALLBACK = Boolean(process.env.FALLBACK)
const BUILT = fromRoot(process.env.DIST || 'pkg/dist')
export const DIST = ON_FALLBACK ? copyWithFallback(BUILT, RESULTS) : BUILT
