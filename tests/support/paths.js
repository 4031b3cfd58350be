import { fromRoot } from '../../scripts/lib/paths.js'
import { copyWithEngine } from './other-engines.js'

export const DEMO = fromRoot('demo')
export const SCENARIOS = fromRoot('tests/browser/scenarios')
export const RESULTS = fromRoot('test-results')

/** Whether scenarios play on the engine that is compiled to JavaScript. */
export const ON_FALLBACK = Boolean(process.env.FALLBACK)
const BUILT = fromRoot(process.env.DIST || 'pkg/dist')
const STAND_IN = ON_FALLBACK ? 'fallback' : process.env.ENTRY
export const DIST = STAND_IN ? copyWithEngine(STAND_IN, BUILT, RESULTS) : BUILT
