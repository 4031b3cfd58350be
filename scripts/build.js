import { buildPackage } from './build/index.js'
import { main } from './lib/run.js'
import { ensureBuildTools } from './setup/index.js'

// `npm test` needs several builds at once, so `--checked` and `--stable` put theirs beside pkg/.
const aside = /** @type {const} */ (['checked', 'stable']).find((kind) => process.argv.includes(`--${kind}`))
const kind = aside ?? (process.argv.includes('--fast') ? 'checked' : 'whole')

await main(() => buildPackage(ensureBuildTools(), { kind, out: aside ? `build/${aside}` : 'pkg' }))
