import { buildPackage } from './build/index.js'
import { prepareSite } from './demo/site.js'
import { fromRoot } from './lib/paths.js'
import { announce, Failure, main } from './lib/run.js'
import { serve } from './lib/serve.js'
import { ensureBuildTools } from './setup/index.js'

const DEFAULT_PORT = '8080'

await main(async () => {
  const port = chosenPort()
  await buildPackage(ensureBuildTools())
  const mounts = await prepareSite(fromRoot('build/demo'))
  const { url } = await serve({ mounts, port }).catch((error) => {
    throw new Failure(`Could not serve the demo (${error.message}). Choose another port: PORT=0 npm start`)
  })
  announce(`The demo is at ${url}/ (Ctrl+C stops it)`)
})

function chosenPort() {
  const text = process.env.PORT || DEFAULT_PORT
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text)
  throw new Failure(`PORT is "${text}": expected a number up to 65535, or 0 for any free port.`)
}
