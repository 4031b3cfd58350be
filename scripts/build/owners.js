// Which managers need each export, slot, function and byte of data in the optimised engine.
//
// The linker's relocations say which slots of the table and which constants a manager can reach. wasm-bindgen and wasm-opt
// leave their numbers as they are. A manager then needs whatever its exports and its slots call.

import { Failure } from '../lib/run.js'
import { MANAGERS } from './engines.js'
import { readRelocations } from './relocations.js'

/** @typedef {number} Owners A set of managers, with one bit for each. */

/** @type {(...managers: string[]) => Owners} */
export const ownersNamed = (...managers) =>
  managers.reduce((owners, name) => owners | (1 << Object.keys(MANAGERS).indexOf(name)), 0)

const ALL = ownersNamed(...Object.keys(MANAGERS))

/** Functions that wasm-bindgen and slots.js write. They use no slot and no data. */
const WRITTEN_LATER = ['__wbindgen_add_to_stack_pointer', '__wbindgen_externref_statics_end']

/** @param {string} name */
function ownersOfExport(name) {
  const manager = Object.keys(MANAGERS).find((each) => MANAGERS[each].includes(name))
  return manager ? ownersNamed(manager) : ALL
}

/**
 * @param {typeof import('binaryen').default} binaryen
 * @param {import('./wasm.js').Wasm} wasm
 * @param {Buffer} linked
 */
export function findOwners(binaryen, wasm, linked) {
  const module = binaryen.readBinary(wasm.bytes)
  /** @type {<T>(length: number, item: (nth: number) => T) => T[]} */
  const all = (length, item) => Array.from({ length }, (_, nth) => item(nth))
  const functions = all(module.getNumFunctions(), (nth) =>
    binaryen.getFunctionInfo(module.getFunctionByIndex(nth)),
  ).map(({ name, params, results, body }, nth) => {
    const calls = body
      ? [...binaryen.emitText(body).matchAll(/\(call \$([^\s)]+)/g)].map(([, callee]) => callee)
      : []
    return { name, params, results, calls, glue: wasm.imports.at(nth), owners: 0 }
  })
  const names = new Map([...wasm.exports].map(([name, short]) => [short, name]))
  const exports = all(module.getNumExports(), (nth) => binaryen.getExportInfo(module.getExportByIndex(nth)))
    .filter(({ kind }) => kind === binaryen.ExternalFunction)
    .map(({ name, value }) => ({ name, calls: [value], owners: ownersOfExport(names.get(name) ?? name) }))
  const segments = all(module.getNumElementSegments(), (nth) =>
    binaryen.getElementSegmentInfo(module.getElementSegmentByIndex(nth)),
  )
  const slots = segments.flatMap(({ offset, data }) => {
    const first = Number(
      /** @type {import('binaryen').default.ConstInfo} */ (binaryen.getExpressionInfo(offset)).value,
    )
    return data.map((name, nth) => ({ number: first + nth, calls: [name], owners: 0 }))
  })
  module.dispose()

  const { memory, exports: linkedExports, reachOf, keptSlots } = readRelocations(linked)
  // wasm-bindgen adds an export for the slot of each kind of closure that is in use.
  const added = exports
    .filter(({ name }) => ![...linkedExports, ...WRITTEN_LATER].includes(names.get(name) ?? name))
    .map(({ name, calls }) => {
      const slot = slots.find((each) => each.calls[0] === calls[0])
      if (!slot) throw new Failure(`The export ${names.get(name)} is neither the linker's nor a slot.`)
      return slot.number
    })
  const [ofBytes, byName] = [
    new Uint8Array(memory.length),
    new Map(functions.map((each) => [each.name, each])),
  ]
  for (const manager of Object.keys(MANAGERS).map((name) => ownersNamed(name))) {
    const reach = reachOf((name) => wasm.exports.has(name) && (ownersOfExport(name) & manager) > 0, added)
    for (const { start, end } of reach.constants) for (let at = start; at < end; at++) ofBytes[at] |= manager
    for (const slot of slots) if (reach.slots.has(slot.number)) slot.owners |= manager
    const needed = new Set(
      [...exports, ...slots].flatMap(({ owners, calls }) => (owners & manager ? calls : [])),
    )
    for (const name of needed) {
      const callee = /** @type {(typeof functions)[number]} */ (byName.get(name))
      callee.owners |= manager
      for (const next of callee.calls) needed.add(next)
    }
  }

  // Only the exports that wasm-bindgen has removed may need a slot that no manager does.
  const stray = slots.find(({ number }) => !keptSlots.has(number))
  if (stray) throw new Failure(`Slot ${stray.number} of the table belongs to no part of the engine.`)
  // What may be written to must be set only once, and so is in the core.
  return { functions, exports, slots, segments, memory, ofBytes: ofBytes.map((owners) => owners || ALL) }
}
