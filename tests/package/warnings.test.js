import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { describe, test } from 'node:test'
import { fromRoot } from '../../scripts/lib/paths.js'
import { useChromium } from './support/browser.js'

describe('warnings', () => {
  const browser = useChromium()

  /** What an entry says of a misspelt option, and the wasm that it compiled. */
  async function misspell(file) {
    await browser.page.open('<div id="root"></div>', { bundle: false })
    return browser.page.evaluate(async (file) => {
      const said = []
      let wasm = ''
      console.warn = (message) => said.push(message)
      WebAssembly.Module = new Proxy(WebAssembly.Module, {
        construct(Module, [bytes]) {
          wasm += new TextDecoder('latin1').decode(bytes)
          return new Module(bytes)
        },
      })
      const { DragDropManager } = await import(`/dragline/${file}`)
      new DragDropManager('#root', { draggableKind: 'cell', axes: 'x' }, { getItemPosition() {} })
      const phrases = [
        'Did you mean',
        'as case counts',
        'cannot reach',
        'outside every',
        'same data-id',
        'not rendered',
      ]
      return { said: said.length, phrases: phrases.filter((phrase) => wasm.includes(phrase)).length }
    }, file)
  }

  const callsWarn = (file) => readFileSync(fromRoot('pkg/dist', file), 'utf8').includes('console.warn')

  for (const entry of ['index', 'drag-drop']) {
    test(`are in ${entry}.development.js, and nothing of them is in ${entry}.js`, async () => {
      assert.deepEqual(await misspell(`${entry}.development.js`), { said: 1, phrases: 6 })
      assert.deepEqual(await misspell(`${entry}.js`), { said: 0, phrases: 0 })
      assert.deepEqual(['core.development.js', 'core.js'].map(callsWarn), [true, false])
    })
  }
})
