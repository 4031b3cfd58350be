import assert from 'node:assert/strict'
import { test } from 'node:test'
import { build } from 'esbuild'
import { fromRoot } from '../../scripts/lib/paths.js'

const entryPoints = [fromRoot('js/wasm/text-codecs.ts')]
const { outputFiles } = await build({ entryPoints, format: 'esm', write: false })
const standIns = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)

const TEXTS = ['', 'left', 'lift', 'lifted', '100% %41\n\0', 'Ã©', 'é', '\ufeff日本語 🧨']

test('the decoder reads whatever is at an address now', () => {
  const memory = new Uint8Array(64)
  const decoder = new standIns.TextDecoder()
  for (const text of TEXTS.flatMap((text) => [text, text])) {
    const { written } = new TextEncoder().encodeInto(text, memory)
    assert.equal(decoder.decode(memory.subarray(0, written)), text)
  }
})

test("the encoder agrees with the platform's", () => {
  for (const text of [...TEXTS, 'half \ud83e']) {
    assert.deepEqual(new standIns.TextEncoder().encode(text), new TextEncoder().encode(text))
  }
})
