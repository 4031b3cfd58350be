import { buildPackage } from './build/index.js'
import { main } from './lib/run.js'
import { ensureBuildTools } from './setup/index.js'

// `npm test` needs both builds at once, so `--checked` puts the fast one beside pkg/.
const isAside = process.argv.includes('--checked')
const fast = isAside || process.argv.includes('--fast')

await main(() => buildPackage(ensureBuildTools(), { fast, out: isAside ? 'build/checked' : 'pkg' }))
