import { fromRoot } from '../../scripts/lib/paths.js'

export const DIST = fromRoot('pkg/dist')
export const DEMO = fromRoot('demo')
export const SCENARIOS = fromRoot('tests/browser/scenarios')
export const RESULTS = fromRoot('test-results')
