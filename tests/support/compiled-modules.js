import assert from 'node:assert/strict'
import { join } from 'node:path'
import { buildSync } from 'esbuild'

/** The wasm of the build in `dist`. The package holds its modules packed, so the bytes are taken as they are compiled. */
export async function compiledModules(t, dist) {
  // Bundling gives a copy of the package that has not started yet.
  const { outputFiles } = buildSync({
    entryPoints: [join(dist, 'index.js')],
    bundle: true,
    format: 'cjs',
    write: false,
  })
  const module = {}
  new Function('module', outputFiles[0].text)(module)
  const compiler = t.mock.method(WebAssembly, 'Module')
  const compiled = () => Buffer.from(compiler.mock.calls.at(-1).arguments[0])
  assert.equal(module.exports.isSupported(), true)
  assert.equal(compiler.mock.callCount(), 2)
  const modules = { unpacker: Buffer.from(compiler.mock.calls[0].arguments[0]), core: compiled() }
  for (const [name, Manager] of Object.entries(module.exports).filter(([name]) => name.endsWith('Manager'))) {
    assert.throws(() => new Manager(), /container/)
    modules[name] = compiled()
  }
  return modules
}
