import { lint } from './check/lint.js'
import { main } from './lib/run.js'
import { ensureBuildTools } from './setup/index.js'

await main(() => lint(ensureBuildTools()))
