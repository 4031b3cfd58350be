// npm installs from git by running this and packing the repository's root, so dist/ has to be there too.

import { cpSync, rmSync } from 'node:fs'
import { buildPackage } from './build/index.js'
import { fromRoot } from './lib/paths.js'
import { main } from './lib/run.js'
import { ensureBuildTools } from './setup/index.js'

await main(async () => {
  await buildPackage(ensureBuildTools())
  rmSync(fromRoot('dist'), { recursive: true, force: true })
  cpSync(fromRoot('pkg/dist'), fromRoot('dist'), { recursive: true })
})
