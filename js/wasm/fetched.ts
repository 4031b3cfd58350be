// `#start` for `dragline/slim`.

import { fileSize, importedFunctions, streamsSize, wasmSize } from '#bindings'
import { connect, importsOf } from './link.js'
import { assertSupported } from './support.js'
import { unpackWith } from './unpack.js'

let loading: Promise<void> | undefined
let hasStarted = false

/**
 * Downloads the engine. Await it before making a manager or starting a preview.
 * Further calls share the one download; after a failure the next call tries again.
 *
 * @param url Where `dragline.wasm` is served. By default, beside this module.
 */
export async function init(url: string | URL = new URL('./dragline.wasm', import.meta.url)): Promise<void> {
  assertSupported()
  loading ??= load(url).catch((cause: Error) => {
    loading = undefined
    const cure = 'Pass init() the URL of the dragline.wasm that came with this version'
    throw new Error(`Dragline could not load ${url} (${cause.message}). ${cure}.`, { cause })
  })
  return loading
}

/** @internal */
export function startEngine(): void {
  if (hasStarted) return
  assertSupported()
  throw new Error("Dragline is not loaded yet. With 'dragline/slim', await init() first.")
}

async function load(url: string | URL): Promise<void> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  const bytes = await response.arrayBuffer()
  // Catches the HTML with which a single-page app answers a wrong path, and a stale wasm, which might link
  // (its imports have no names) and then misbehave.
  if (bytes.byteLength !== fileSize) throw new Error('wrong file')
  // The streams are the end of the file.
  const wasm = unpackWith(streamsSize, wasmSize, (space) =>
    space.set(new Uint8Array(bytes).subarray(-streamsSize)),
  )
  connect((await WebAssembly.instantiate(wasm, importsOf(importedFunctions))).instance)
  hasStarted = true
}
