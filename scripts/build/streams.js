// In wasm, opcodes and their operands alternate, so gzip finds only short repeats. This stores like with like, and
// unpacker/ puts the module together again.
//
// The code becomes a list of templates' numbers. A template spells one instruction, or a common run of them, with
// steps in place of the operands that vary. Each such step copies from a stream. The packed form is the streams,
// each after its length.

import { isLoadOrStore, OPCODE, readFunction } from './instructions.js'
import { chooseTemplates, JOINED } from './templates.js'
import { findSection, list, number, SECTION, sized } from './wasm-format.js'

/** `code` has the templates' numbers, and the operands that go with their neighbours, such as a call's function. */
const STREAM = { code: 0, locals: 1, offsets: 2, constants: 3, declarations: 4 }

/**
 * No opcode has these values. `copyNumber` is added to a stream. `enterFrame` notes the next offset and the next local,
 * which are the size of a function's frame on the stack and where its address is kept. The two steps after repeat them.
 */
const STEP = {
  copyNumber: 0xe1,
  copyByte: 0xe6,
  enterFrame: 0xe7,
  repeatFrameSize: 0xe8,
  repeatFrameLocal: 0xe9,
  endFunction: 0xea,
}

/** How many instructions have their operands in their template. More gain nothing. */
const SPELT_OUT = 64

/**
 * A stretch of a function: its template's steps, and the bytes that they take from each stream.
 *
 * @typedef {{ steps: number[], takes: [stream: number, bytes: Buffer][] }} Piece
 */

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
  pieces.forEach(({ takes }, index) => {
    if (uses[index] !== JOINED) streams[STREAM.code].push(...number(uses[index]))
    for (const [stream, bytes] of takes) streams[stream].push(...bytes)
  })
  const table = list(templates.map((steps) => sized(Buffer.from(steps))))
  return Buffer.concat([...streams, table, before, after].map((stream) => sized(Buffer.from(stream))))
}

/**
 * @param {Buffer} body
 * @returns {Piece[]}
 */
function piecesOf(body) {
  const { declarations, instructions } = readFunction(body)
  /** @param {number} index */
  const opcodeAt = (index) => instructions[index]?.opcode
  // Rust makes a frame by moving the stack pointer, keeps the result in a local, and moves the pointer back at the end.
  const entry = instructions.findIndex(
    ({ opcode }, index) =>
      opcodeAt(index - 1) === OPCODE.globalGet &&
      opcode === OPCODE.i32Const &&
      isAddOrSubtract(opcodeAt(index + 1)) &&
      opcodeAt(index + 2) === OPCODE.localTee,
  )
  /** @type {(index: number, earlier: number) => boolean} */
  const repeats = (index, earlier) =>
    entry >= 0 && index > earlier && instructions[index].operands[0].equals(instructions[earlier].operands[0])

  const pieces = instructions.map((instruction, index) => {
    const { opcode } = instruction
    if (opcode === OPCODE.localGet && repeats(index, entry + 2)) return fixed([opcode, STEP.repeatFrameLocal])
    const isExit = opcode === OPCODE.i32Const && opcodeAt(index + 2) === OPCODE.globalSet
    if (isExit && repeats(index, entry)) return fixed([opcode, STEP.repeatFrameSize])
    return pieceOf(instruction, opcodeAt(index + 1))
  })
  pieces[entry]?.steps.unshift(STEP.enterFrame)
  const [count, ...groups] = declarations
  return [copying([...count], STREAM.declarations, groups), ...pieces, fixed([STEP.endFunction])]
}

/**
 * @param {import('./instructions.js').Instruction} instruction
 * @param {number} [next] The opcode that follows.
 * @returns {Piece}
 */
function pieceOf({ opcode, operands }, next) {
  switch (opcode) {
    case OPCODE.localGet:
    case OPCODE.localSet:
    case OPCODE.localTee:
      return copying([opcode], STREAM.locals, operands)
    case OPCODE.i32Const:
      return copying([opcode], isAddOrSubtract(next) ? STREAM.offsets : STREAM.constants, operands)
    case OPCODE.f32Const:
    case OPCODE.f64Const:
      return { steps: [opcode, ...operands[0].map(() => STEP.copyByte)], takes: [[STREAM.code, operands[0]]] }
  }
  if (isLoadOrStore(opcode)) {
    const [alignment, offset] = operands
    return copying([opcode, ...alignment], STREAM.offsets, [offset])
  }
  return copying([opcode], STREAM.code, operands)
}

/**
 * Gives templates of their own to the commonest instructions whose operands would go among the templates' numbers.
 *
 * @param {Piece[]} pieces
 */
function spellOutCommonest(pieces) {
  /** @type {Map<string, { steps: number[], alike: Piece[] }>} */
  const groups = new Map()
  for (const piece of pieces) {
    if (piece.takes[0]?.[0] !== STREAM.code) continue
    const steps = [piece.steps[0], ...piece.takes.flatMap(([, bytes]) => [...bytes])]
    if (steps.some((byte) => byte >= STEP.copyNumber && byte <= STEP.endFunction)) continue
    const group = groups.get(steps.join()) ?? { steps, alike: [] }
    groups.set(steps.join(), group)
    group.alike.push(piece)
  }
  const commonest = [...groups.values()].sort((a, b) => b.alike.length - a.alike.length).slice(0, SPELT_OUT)
  for (const { steps, alike } of commonest) for (const piece of alike) Object.assign(piece, fixed(steps))
}

/** @param {number} [opcode] */
const isAddOrSubtract = (opcode) => opcode === OPCODE.i32Add || opcode === OPCODE.i32Sub

/** @type {(steps: number[]) => Piece} */
const fixed = (steps) => ({ steps, takes: [] })

/** @type {(start: number[], stream: number, numbers: Buffer[]) => Piece} */
const copying = (start, stream, numbers) => ({
  steps: [...start, ...numbers.map(() => STEP.copyNumber + stream)],
  takes: numbers.map((bytes) => [stream, bytes]),
})
