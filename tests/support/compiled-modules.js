import assert from 'node:assert/strict'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

/** The wasm of the build in `dist`. The package holds its engine packed, so the bytes are taken as they are compiled. */
export async function compiledModules(t, dist) {
  const compiler = t.mock.method(WebAssembly, 'Module')
  // The query gives a copy of the package that has not started yet.
  const { isSupported } = await import(`${pathToFileURL(join(dist, 'index.js'))}?${crypto.randomUUID()}`)
  assert.equal(isSupported(), true)
  assert.equal(compiler.mock.callCount(), 2)
  const [unpacker, engine] = compiler.mock.calls.map((call) => Buffer.from(call.arguments[0]))
  return { unpacker, engine }
}
