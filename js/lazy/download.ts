import type * as api from '../api.js'
import { isSupported as canRunWasm } from '../wasm/support.js'

export type Engine = typeof api

let failures = 0

/** Fetches the wasm engine or, where that may not run, the JavaScript one. */
export async function downloadEngine(): Promise<Engine> {
  if (canRunWasm()) {
    const engine = await import('../lazy-engine.js').catch(retryImport<typeof import('../lazy-engine.js')>)
    try {
      await engine.compile()
      return engine
    } catch {
      // A browser may run a small probe and yet refuse the engine.
    }
  }
  return import('../lazy-fallback.js').catch(retryImport<Engine>)
}

/**
 * Firefox 153 and older versions of Chromium remember that an import failed, and ask the server again only for another
 * URL (whatwg/html#6768). A bundler may have renamed the file, but their error has its address.
 */
function retryImport<TModule>(error: unknown): Promise<TModule> {
  const [, address] = /imported module: (\S+)/.exec(String(error)) ?? []
  if (!address || failures++ === 0) throw error
  const url = new URL(address)
  url.searchParams.set('attempt', String(failures))
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url.href)
}
