import { buildPackage } from './build/index.js'
import { ensureConsumerTools } from './check/consumer-tools.js'
import { lint } from './check/lint.js'
import { runQuickSuites, runSuite } from './check/suites.js'
import { PROGRAMS } from './lib/executable.js'
import { announce, main, run } from './lib/run.js'
import { ensureBrowsers } from './setup/browsers.js'
import { ensureBuildTools } from './setup/index.js'

const isQuick = process.argv.includes('--quick')

await main(async () => {
  const tools = ensureBuildTools()
  ensureBrowsers(isQuick ? [PROGRAMS.chromium] : undefined)
  if (!isQuick) ensureConsumerTools()
  await lint(tools)
  announce('Running the native Rust tests')
  run(['cargo', 'test'], tools.rust.native)
  await buildPackage(tools, { fast: isQuick })
  if (isQuick) runQuickSuites()
  else for (const suite of ['jsdom', 'browser', 'package', 'consumers']) runSuite(suite)
  announce(isQuick ? 'The quick checks passed. `npm test` runs them all' : 'All checks passed')
})
