import { launchChromium } from './drivers/chromium.js'
import { launchFirefox } from './drivers/firefox.js'
import { launchWebKit } from './drivers/webkit.js'
import { ON_FALLBACK } from './paths.js'

/** Every engine starts each scenario at this size, so scenarios can use plain coordinates. */
export const DEFAULT_VIEWPORT = { width: 800, height: 600 }

const ENGINES = {
  chromium: {
    start: launchChromium,
    abilities: ['buttons', 'touch', 'panning', 'pen', 'cdp', 'viewport', 'offscreen'],
  },
  firefox: { start: launchFirefox, abilities: ['buttons', 'touch', 'viewport'] },
  webkit: { start: launchWebKit, abilities: [] },
}

/** What a scenario may list under `needs`. */
export const ABILITIES = ['wasm', ...new Set(Object.values(ENGINES).flatMap((engine) => engine.abilities))]

function engineNamed(name) {
  if (!Object.hasOwn(ENGINES, name)) {
    throw new Error(`Unknown engine "${name}": expected one of ${Object.keys(ENGINES).join(', ')}`)
  }
  return ENGINES[name]
}

export const abilitiesOf = (name) => [...engineNamed(name).abilities, ...(ON_FALLBACK ? [] : ['wasm'])]

/**
 * Starts a browser and returns its driver: the few raw commands on which `Page` builds its gestures. A browser that
 * does not start is tried once more.
 */
export async function launch(name, options) {
  const { start } = engineNamed(name)
  const driver = await start(DEFAULT_VIEWPORT, options).catch((error) => {
    console.warn(`Starting ${name} again, after: ${error.message}`)
    return start(DEFAULT_VIEWPORT, options)
  })
  return { engine: name, ...driver }
}
