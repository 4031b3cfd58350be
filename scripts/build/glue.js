// Edits the JavaScript that wasm-bindgen writes for the wasm's imports.

import { Failure } from '../lib/run.js'

/** How each import reaches the object whose member it uses. */
const RECEIVER = 'getObject(arg0).'

/**
 * On a form, a field named `style` or `remove` hides the member of that name. Looking past the fields here covers every
 * import, and costs no call from the wasm.
 */
const MEMBERS = `
import { unshadowed } from '#primitives'
const membersOf = (slot) => unshadowed(getObject(slot))
`

/** @param {string} glue */
export function editGlue(glue) {
  if (!glue.includes(RECEIVER)) throw new Failure(`The glue has no ${RECEIVER} Adapt scripts/build/glue.js.`)
  return glue.replaceAll(RECEIVER, 'membersOf(arg0).') + MEMBERS
}
