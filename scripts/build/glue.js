// Edits to wasm-bindgen's generated JavaScript. Each one checks the shape it relies on, so that a new
// version of wasm-bindgen fails the build and not a user's page.

import { fromRoot } from '../lib/paths.js'
import { Failure } from '../lib/run.js'

/**
 * @param {string} glue The text of `dragline_bg.js`.
 * @param {Map<string, string>} exportNames From wasm-bindgen's name to the name in the final wasm.
 */
export function adaptGlue(glue, exportNames) {
  return withoutTextCodecs(renameExports(withoutComments(glue), exportNames))
}

/**
 * Rewrites each `wasm.name`, having made sure that the glue reaches the exports in no other way.
 *
 * @param {string} code
 * @param {Map<string, string>} names
 */
function renameExports(code, names) {
  const otherUses = code.replace(/\bwasm\.[\w$]+|^let wasm;$|^ +wasm = val;$/gm, '').match(/.*\bwasm\b.*/)
  if (otherUses) throw unexpected(`a use of the wasm exports that cannot be renamed: ${otherUses[0].trim()}`)
  return code.replace(/\bwasm\.([\w$]+)/g, (_, name) => {
    if (!names.has(name)) throw unexpected(`a use of ${name}, which the wasm does not export`)
    return `wasm.${names.get(name)}`
  })
}

/** @param {string} code */
function withoutTextCodecs(code) {
  if (code.includes('TextEncoder')) {
    throw new Failure(
      "The crate copies a JS string into Rust. That needs TextEncoder, which Jest's jsdom lacks: " +
        'keep the string as a JsValue.',
    )
  }
  const reader = JSON.stringify(fromRoot('js/wasm/strings.ts'))
  const adapted = code
    .replace(/^let cachedTextDecoder = [\s\S]*?^function decodeText\(bytes\) \{$[\s\S]*?^\}$/m, '')
    .replace(
      /^function getStringFromWasm0\(ptr, len\) \{$[\s\S]*?^\}$/m,
      () => `import { readLiteral } from ${reader};
const getStringFromWasm0 = (ptr, len) => readLiteral(getUint8ArrayMemory0, ptr, len);`,
    )
  if (adapted.includes('decodeText')) throw unexpected('a decodeText() outside getStringFromWasm0()')
  if (adapted.includes('TextDecoder')) throw unexpected('a TextDecoder outside decodeText()')
  return adapted
}

/**
 * Rust's doc comments are copied into the glue, where their words could be mistaken for code.
 *
 * @param {string} code
 */
const withoutComments = (code) => code.replace(/^ *(\/\*\*[\s\S]*?\*\/|\/\/.*)$/gm, '')

/** @param {string} found */
function unexpected(found) {
  return new Failure(`wasm-bindgen's glue has ${found}\nAdapt scripts/build/glue.js to it.`)
}
