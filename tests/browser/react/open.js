import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { compileFunction } from 'node:vm'
import { build } from 'esbuild'
import { toolFolder } from '../../consumers/support/tools.js'
import { DIST } from '../../support/paths.js'
import { scenario } from '../../support/scenario.js'

const WORKSPACES = { 18: 'react-18', 19: '.' }
const STYLE = `
  ul { margin: 0; padding: 0; width: 200px; list-style: none }
  li { height: 50px; background: #eee }
  body { min-height: 2000px }`

const bundles = new Map()

/** Development builds, since only they have StrictMode's double effects and React's warnings. */
async function bundle(entry, version, platform) {
  const key = `${entry} ${version}`
  if (bundles.has(key)) return bundles.get(key)
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(entry, import.meta.url))],
    alias: {
      react: toolFolder('react', WORKSPACES[version]),
      'react-dom': toolFolder('react-dom', WORKSPACES[version]),
      dragline: join(DIST, 'index.js'),
      'dragline/react': join(DIST, 'react.js'),
    },
    define: { 'process.env.NODE_ENV': '"development"' },
    jsx: 'automatic',
    bundle: true,
    write: false,
    platform,
  })
  bundles.set(key, outputFiles[0].text)
  return outputFiles[0].text
}

async function renderOnServer(app, version) {
  const module = {}
  const code = await bundle('server.jsx', version, 'node')
  compileFunction(code, ['module', 'require'])(module, createRequire(import.meta.url))
  return module.exports.render(app)
}

/**
 * Declares a scenario for each version of React. `run` gets the page and `open(app, options)`, which renders
 * an export of apps.jsx under StrictMode. Whatever React logs as an error fails the scenario.
 */
export function reactScenario(name, ...rest) {
  const run = rest.pop()
  for (const version of Object.keys(WORKSPACES)) {
    scenario(`React ${version}: ${name}`, ...rest, async (page, t) => {
      async function open(app, { props = {}, hydrate = false, headers, prelude = '' } = {}) {
        const markup = hydrate ? await renderOnServer(app, version) : ''
        const files = { 'client.js': `${prelude};${await bundle('client.jsx', version, 'browser')}` }
        const html = `<style>${STYLE}</style><div id="root">${markup}</div><script src="client.js"></script>`
        await page.open(html, { files, headers, bundle: false })
        await page.evaluate((...args) => mount(...args), { app, props, hydrate, version })
        await page.waitFor(() => window.isMounted)
        await page.frames()
      }
      await run(page, open, t)
    })
  }
}

/**
 * Renders the app again, with `props` laid over the last ones. A timer does it, because inside the driver's own script
 * WebKit runs microtasks after every listener, which would be in the middle of React's commit.
 */
export const rerender = (page, props = {}) =>
  page.evaluate((props) => new Promise((resolve) => setTimeout(() => resolve(setProps(props)))), props)

/** Waits until the rows on the page read `expected`. */
export const waitForOrder = (page, expected) =>
  page.waitFor((expected) => probe.find('#list').textContent === expected, expected)
