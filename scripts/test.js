import { buildPackage } from './build/index.js'
import { ensureConsumerTools } from './check/consumer-tools.js'
import { lint } from './check/lint.js'
import { runSuite } from './check/suites.js'
import { announce, main, run } from './lib/run.js'
import { ensureBrowsers } from './setup/browsers.js'
import { ensureBuildTools } from './setup/index.js'

await main(async () => {
  const tools = ensureBuildTools()
  ensureBrowsers()
  ensureConsumerTools()
  await lint(tools)
  announce('Running the native Rust tests')
  run(['cargo', 'test'], tools.rust.native)
  await buildPackage(tools)
  for (const suite of ['jsdom', 'browser', 'package', 'consumers']) runSuite(suite)
  announce('All checks passed')
})
