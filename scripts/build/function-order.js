// gzip looks back only 32 kB, and near repeats cost less, so similar functions should be neighbours.

import { findSection, list, number, readImport, SECTION, section, text } from './wasm-format.js'

/** The part of the name section that names functions. */
const FUNCTION_NAMES = 1
/** The shortest repeat, in bytes, that counts as a likeness. */
const RUN_LENGTH = 5
/** How much a function still counts once another has been placed after it. */
const FADE = 0.7

/**
 * Names each function after its best place, for wasm-opt's `--reorder-functions-by-name`.
 *
 * @param {Buffer} wasm A module that has no names, and imports only functions.
 */
export function nameBySimilarity(wasm) {
  const imports = findSection(wasm, SECTION.import).contents.list(readImport)
  const bodies = findSection(wasm, SECTION.code).contents.list((reader) => reader.sized())
  const order = [
    // Imports of one type have similar glue.
    ...[...imports.keys()].sort((a, b) => imports[a].type - imports[b].type),
    ...chain(bodies.map(runsIn)).map((index) => imports.length + index),
  ]
  const names = order.map((_, index) =>
    Buffer.concat([number(index), text(`f${String(order.indexOf(index)).padStart(5, '0')}`)]),
  )
  const contents = Buffer.concat([text('name'), section(FUNCTION_NAMES, list(names))])
  return Buffer.concat([wasm, section(SECTION.custom, contents)])
}

/**
 * Every run of bytes in a function that another could repeat.
 *
 * @param {Buffer} body
 */
function runsIn(body) {
  const length = Math.max(0, body.length - RUN_LENGTH + 1)
  return new Set(Array.from({ length }, (_, start) => body.readUIntLE(start, RUN_LENGTH)))
}

/**
 * Orders the functions by always taking the one that is most like those just taken.
 *
 * @param {Set<number>[]} functions
 */
function chain(functions) {
  /** @type {Map<number, number[]>} */
  const holders = new Map()
  functions.forEach((runs, index) => {
    for (const run of runs) holders.set(run, [...(holders.get(run) ?? []), index])
  })

  const left = new Set(functions.keys())
  const order = []
  let likeness = functions.map(() => 0)
  while (left.size > 0) {
    const next = [...left].reduce((best, index) => (likeness[index] > likeness[best] ? index : best))
    left.delete(next)
    order.push(next)
    likeness = likeness.map((value) => value * FADE)
    for (const run of functions[next]) {
      const sharers = holders.get(run) ?? []
      // A common run says little, and a long function shares many by chance.
      for (const index of sharers) likeness[index] += 1 / sharers.length / Math.sqrt(functions[index].size)
    }
  }
  return order
}
