import { runScenarios } from '../support/suite.js'

await runScenarios('firefox')
