import type { Part } from '../wasm/part.js'
import { isSupported as canRunWasm } from '../wasm/support.js'

export type Engine = typeof import('../lazy-fallback.js')

/** Fetches one manager's part. */
export type PartDownload = () => Promise<{ default: Part | undefined }>

let failures = 0
let wasmEngine: typeof import('../lazy-engine.js') | undefined
let fallback: Engine | undefined

/** Fetches the wasm engine with the `wanted` parts or, where that may not run, the JavaScript one. */
export async function downloadEngine(wanted: PartDownload[]): Promise<Engine> {
  if (!fallback && canRunWasm()) {
    const core = wasmEngine ?? retried(import('../lazy-engine.js'))
    const [engine, ...parts] = await allEnded([core, ...wanted.map((download) => retried(download()))])
    const isFirst = !wasmEngine
    try {
      await engine.startInBackground()
      wasmEngine = engine
      await allEnded(parts.map((part) => engine.startInBackground(part.default)))
      return engine
    } catch (error) {
      // A browser may run a small probe and yet refuse the engine. Managers that have started must keep theirs.
      if (!isFirst) throw error
    }
  }
  fallback ??= await retried(import('../lazy-fallback.js'))
  return fallback
}

/**
 * Like `Promise.all`, but fails only when every step has ended. Otherwise the next attempt would be handed a request
 * that is still under way, and would fail with it.
 */
async function allEnded<TSteps extends readonly unknown[] | []>(steps: TSteps) {
  await Promise.allSettled(steps)
  return Promise.all(steps)
}

/** What has arrived under another URL, by the URL that failed. */
const arrived = new Map<string, unknown>()

/**
 * Firefox 153 and older versions of Chromium remember that an import failed, and ask the server again only for another
 * URL (whatwg/html#6768). A bundler may have renamed the file, but their error has its address.
 */
function retried<TModule>(download: Promise<TModule>): Promise<TModule> {
  const attempt = failures
  return download.catch(async (error) => {
    const [, address] = /imported module: (\S+)/.exec(String(error)) ?? []
    failures = attempt + 1
    if (!address || attempt === 0) throw error
    const url = new URL(address)
    url.searchParams.set('attempt', String(attempt))
    if (!arrived.has(address))
      arrived.set(address, await import(/* webpackIgnore: true */ /* @vite-ignore */ url.href))
    return arrived.get(address) as TModule
  })
}
