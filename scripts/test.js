import { ensureConsumerTools } from './check/consumer-tools.js'
import { allJobs, quickJobs } from './check/jobs.js'
import { poolSize, runJobs } from './check/pool.js'
import { PROGRAMS } from './lib/executable.js'
import { announce, Failure, main } from './lib/run.js'
import { ensureAccessibilityBus } from './setup/accessibility-bus.js'
import { ensureBrowsers } from './setup/browsers.js'
import { ensureBuildTools } from './setup/index.js'
import { ensureRustLinters } from './setup/rust.js'

const [mode, ...others] = process.argv.slice(2)
const isQuick = mode === '--quick'

await main(async () => {
  if (others.length > 0 || ![undefined, '--quick', '--all'].includes(mode)) {
    throw new Failure('Expected `npm test`, `npm test -- --quick` or `npm test -- --all`.')
  }
  // Everything is installed first, as jobs that run side by side would each try to.
  const tools = ensureBuildTools()
  ensureRustLinters(tools.rust)
  ensureBrowsers(isQuick ? [PROGRAMS.chromiumShell] : undefined)
  if (!isQuick) {
    ensureAccessibilityBus()
    ensureConsumerTools()
  }

  const size = poolSize()
  const browsers = Math.min(Math.ceil(size / 2), 6)
  await runJobs(isQuick ? quickJobs(tools, browsers) : allJobs(tools, browsers, mode === '--all'), size)
  announce(isQuick ? 'The quick checks passed. `npm test` runs them all' : 'All checks passed')
})
