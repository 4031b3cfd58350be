import { fileURLToPath } from 'node:url'

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

export const DIST = fromRoot('pkg/dist')
export const DEMO = fromRoot('demo')
export const SCENARIOS = fromRoot('tests/browser/scenarios')
export const RESULTS = fromRoot('test-results')
