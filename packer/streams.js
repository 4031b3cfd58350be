// In wasm, opcodes and their operands alternate, so gzip finds only short repeats. This stores like with like, and
// unpacker/ puts the module together again.
//
// The code becomes a list of templates' numbers. A template spells one instruction, or a common run of them, with
// steps in place of the operands that vary. Each such step reads from a stream. The packed form is a text: the streams,
// the templates, and the bytes before and after the code.

import { findSection, SECTION } from '../scripts/build/wasm-format.js'
import { streamText } from './digits.js'
import { fixed, piecesOf, STREAM } from './pieces.js'
import { chooseTemplates, JOINED } from './templates.js'

/** What follows the code is mostly text, and taking this off each byte gives every small letter one digit. */
const DATA_SHIFT = 37
/** How many instructions have their operands in their template. More gain nothing. */
const SPELT_OUT = 100

/** @param {Buffer} wasm */
export function packStreams(wasm) {
  const { contents, after } = findSection(wasm, SECTION.code)
  const count = contents.number()
  const before = wasm.subarray(0, wasm.length - after.length - (contents.bytes.length - contents.offset))
  const pieces = Array.from({ length: count }, () => piecesOf(contents.sized())).flat()
  spellOutCommonest(pieces)

  const { templates, uses } = chooseTemplates(pieces.map(({ steps }) => steps))

  /** @type {number[][]} */
  const streams = Object.values(STREAM).map(() => [])
  pieces.forEach(({ stream, takes }, index) => {
    if (uses[index] !== JOINED) streams[STREAM.code].push(uses[index])
    streams[stream].push(...takes)
  })
  const table = templates.flatMap((steps) => [steps.length, ...steps])
  const data = Array.from(after, (byte) => (byte - DATA_SHIFT) & 255)
  return [...streams, table, [...before], data].map(streamText).join('')
}

/**
 * Gives templates of their own to the commonest instructions whose operands would go among the templates' numbers.
 *
 * @param {import('./pieces.js').Piece[]} pieces
 */
function spellOutCommonest(pieces) {
  /** @type {Map<string, { bytes: number[], alike: typeof pieces }>} */
  const groups = new Map()
  for (const piece of pieces) {
    const { stream, bytes } = piece
    if (stream !== STREAM.code || !bytes) continue
    const group = groups.get(bytes.join()) ?? { bytes, alike: [] }
    groups.set(bytes.join(), group)
    group.alike.push(piece)
  }
  const commonest = [...groups.values()].sort((a, b) => b.alike.length - a.alike.length).slice(0, SPELT_OUT)
  for (const { bytes, alike } of commonest) for (const piece of alike) Object.assign(piece, fixed(bytes))
}
