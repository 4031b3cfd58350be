import { buildPackage } from './build/index.js'
import { main } from './lib/run.js'
import { ensureBuildTools } from './setup/index.js'

await main(() => buildPackage(ensureBuildTools(), { fast: process.argv.includes('--fast') }))
