// Finds the browser features that the package uses, and looks them up in MDN's compatibility data.

import { createRequire } from 'node:module'
import { parse } from 'acorn'

const data = createRequire(import.meta.url)('@mdn/browser-compat-data')

/** The interfaces whose members are looked for. Among all of them, almost any name would have an old namesake. */
const INTERFACES =
  /^(Window|Navigator|Node|Element|HTML\w*Element|SVG(Graphics)?Element|Document|ShadowRoot|(|UI|Mouse|Pointer|Keyboard|Drag)Event|EventTarget|Animation(Effect)?|KeyframeEffect|CSS(|StyleSheet|StyleDeclaration)|DataTransfer\w*|File\w*|\w+Observer|VisualViewport|Selection|Response)$/

const isFeature = (entry) => Boolean(entry?.__compat)
const membersNamed = (owners, name) =>
  owners.flatMap((owner) => [owner[name], owner[`${name}_static`]]).filter(isFeature)
const interfaces = Object.entries(data.api).flatMap(([name, entry]) => (INTERFACES.test(name) ? [entry] : []))
const builtins = [data.javascript.builtins, data.webassembly.api].flatMap(Object.values)

function* nodesOf(node) {
  if (node.type) yield node
  for (const child of Object.values(node)) if (child && typeof child === 'object') yield* nodesOf(child)
}

/** Each `[name, entries]` that a script may use. A name has several entries if several objects have such a member. */
export function* featuresOfScript(code) {
  for (const node of nodesOf(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }))) {
    const { name } = node.type === 'MemberExpression' && !node.computed ? node.property : {}
    if (name && name !== 'length') yield [name, membersNamed([...interfaces, ...builtins], name)]
    const global = node.callee?.name
    if (global) yield [global, membersNamed([data.api, data.javascript.builtins], global)]
  }
}

/** The same for the selectors and declarations in the strings of Rust source. */
export function* featuresOfStyles(rust) {
  const code = rust.replace(/^\s*\/\/.*$/gm, '').replaceAll(`'"'`, '')
  for (const [text] of code.matchAll(/"(?:[^"\\]|\\.)*"/gs)) {
    for (const [, name] of text.matchAll(/:([a-z-]+)/g))
      yield [`:${name}`, membersNamed([data.css.selectors], name)]
    for (const [, name] of text.matchAll(/([a-z-]+):\S/g))
      yield [`${name}:`, membersNamed([data.css.properties], name)]
  }
}

/** The same for a path in the data, such as `html.global_attributes.inert`. */
export const featureAt = (path) => [path, [path.split('.').reduce((entry, name) => entry[name], data)]]

/** The first version of `browser` that has any of the `entries` under its standard name. */
export function firstVersion(entries, browser) {
  const versions = entries
    .flatMap((entry) => entry.__compat.support[browser])
    .filter((support) => !support.prefix && !support.alternative_name && !support.flags)
    .map((support) => Number.parseFloat(String(support.version_added).replace('≤', '')))
  return Math.min(...versions.filter(Number.isFinite))
}
