// Splits a function into pieces for streams.js: what each instruction has in common with others, and what varies.

import { number, Reader, signedNumber } from '../scripts/build/wasm-format.js'
import { LARGEST_NUMBER } from './digits.js'
import { isLoadOrStore, OPCODE, readFunction } from './instructions.js'

/** `code` has the templates' numbers, and the operands that go with their neighbours, such as a call's function. */
export const STREAM = {
  code: 0,
  constants: 1,
  offsets: 2,
  ages: 3,
  locals: 4,
  parameters: 5,
  declarations: 6,
}

/** What a step does. Most are added to the stream that they read. A step under 256 is a byte that stands for itself. */
const STEP = {
  byte: 256,
  // These three write a LEB128 number. They are also added to `SIGNED`, for a constant.
  whole: 272,
  words: 288,
  divided: 304,
  localByIndex: 320,
  /** A local's age is how many others have been used since. */
  localByAge: 336,
  /** Added to an age. */
  youngLocal: 352,
  // These two are added to a part of `FRAME`. The first notes the next number, and the second writes that again.
  note: 368,
  repeat: 384,
  endFunction: 400,
}
const SIGNED = 8

/** The size of a function's frame on the stack, and the local that has its address. */
const FRAME = { size: 0, local: 1 }
/** How many locals have an age, and how many of those are young. */
const [AGED, YOUNG] = [32, 2]

/** @type {Record<number, (value: number) => number[]>} The numbers in which each kind of step stores a value. */
const PARTS = {
  [STEP.whole]: (value) => [value],
  // Nearly every offset is a whole number of words.
  [STEP.words]: (value) => [value / 4],
  [STEP.divided]: (value) => [value >> 6, value % 64],
  [STEP.localByIndex]: (value) => [value],
}

/** The steps that may store each kind of operand, best first. */
const OPERAND = {
  plain: [STEP.whole + STREAM.code],
  function: [STEP.divided + STREAM.code],
  offset: [STEP.words + STREAM.offsets, STEP.whole + STREAM.constants, STEP.divided + STREAM.constants],
  constant: [STEP.whole + SIGNED + STREAM.constants, STEP.divided + SIGNED + STREAM.constants],
  addend: [STEP.words + SIGNED + STREAM.offsets, STEP.whole + SIGNED + STREAM.constants],
}

/**
 * A stretch of a function.
 *
 * @typedef {object} Piece
 * @property {number[]} steps
 * @property {number} stream
 * @property {number[]} takes What the steps read from that stream.
 * @property {number[]} [bytes] What the steps write, if they may be replaced by that.
 */

/** @type {(steps: number[]) => Piece} */
export const fixed = (steps) => ({ steps, stream: STREAM.code, takes: [] })

/**
 * @param {Buffer} body
 * @returns {Piece[]}
 */
export function piecesOf(body) {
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

  /** @type {number[]} */
  const localsByAge = []
  const pieces = instructions.map(({ opcode, operands }, index) => {
    const isExit = opcode === OPCODE.i32Const && opcodeAt(index + 2) === OPCODE.globalSet
    if (isExit && repeats(index, entry)) return [fixed([opcode, STEP.repeat + FRAME.size])]
    if (opcode === OPCODE.localGet && repeats(index, entry + 2))
      return [fixed([opcode, STEP.repeat + FRAME.local])]
    if (opcode >= OPCODE.localGet && opcode <= OPCODE.localTee)
      return [localPiece(opcode, operands[0], localsByAge)]
    return instructionPieces(opcode, operands, opcodeAt(index + 1))
  })
  if (entry >= 0) {
    pieces[entry] = [noting(pieces[entry][0], FRAME.size)]
    pieces[entry + 2] = [noting(pieces[entry + 2][0], FRAME.local)]
  }
  return [...declarationPieces(declarations), ...pieces.flat(), fixed([STEP.endFunction])]
}

/** @param {Buffer[]} declarations How many groups of locals there are, and then the size and the type of each. */
function declarationPieces(declarations) {
  return declarations.map((bytes, nth) =>
    nth % 2 === 1 ? operandPiece([], bytes, [STEP.whole + STREAM.declarations]) : fixed([...bytes]),
  )
}

/**
 * @param {number} opcode
 * @param {Buffer[]} operands
 * @param {number} [next] The opcode that follows.
 * @returns {Piece[]}
 */
function instructionPieces(opcode, operands, next) {
  const [first, second] = operands
  if (!first || opcode === OPCODE.prefix) return [fixed([opcode, ...Buffer.concat(operands)])]
  if (isLoadOrStore(opcode)) return [operandPiece([opcode, ...first], second, OPERAND.offset, 1)]
  switch (opcode) {
    case OPCODE.call:
      return [operandPiece([opcode], first, OPERAND.function)]
    case OPCODE.i32Const:
    case OPCODE.i64Const:
      return [operandPiece([opcode], first, isAddOrSubtract(next) ? OPERAND.addend : OPERAND.constant, 2)]
    case OPCODE.f32Const:
    case OPCODE.f64Const:
      return [bytesPiece([opcode], first)]
    default:
      return operands.map((bytes, nth) => operandPiece(nth === 0 ? [opcode] : [], bytes, OPERAND.plain))
  }
}

/**
 * @param {number} opcode
 * @param {Buffer} operand
 * @param {number[]} localsByAge Is brought up to date.
 * @returns {Piece}
 */
function localPiece(opcode, operand, localsByAge) {
  const isRead = opcode === OPCODE.localGet
  // A local that has no age and is read is most often a parameter.
  const byIndex = operandPiece([opcode], operand, [
    STEP.localByIndex + (isRead ? STREAM.parameters : STREAM.locals),
  ])
  if (byIndex.stream === STREAM.code) return byIndex
  const [local] = byIndex.takes
  const age = localsByAge.indexOf(local)
  localsByAge.splice(age < 0 ? AGED - 1 : age, 1)
  localsByAge.unshift(local)
  if (!isRead || age < 0) return byIndex
  if (age < YOUNG) return fixed([opcode, STEP.youngLocal + age])
  return { steps: [opcode, STEP.localByAge + STREAM.ages], stream: STREAM.ages, takes: [age] }
}

/**
 * @param {number[]} start The bytes before the operand.
 * @param {Buffer} operand A LEB128 number.
 * @param {number[]} candidates The first of these steps that gives back the operand is used.
 * @param {number} [commonest] The values under this are so common that they get templates of their own.
 * @returns {Piece}
 */
function operandPiece(start, operand, candidates, commonest = 0) {
  const [value, bytes] = [new Reader(operand).number(), [...start, ...operand]]
  if (value < commonest) return fixed(bytes)
  for (const step of candidates) {
    const takes = PARTS[step - (step % 16)](value)
    const fits = value < 2 ** 31 && takes.every((part) => Number.isInteger(part) && part <= LARGEST_NUMBER)
    if (fits && (step & SIGNED ? signedNumber : number)(value).equals(operand)) {
      return { steps: [...start, step], stream: step % SIGNED, takes, bytes }
    }
  }
  return bytesPiece(start, operand)
}

/** @type {(start: number[], operand: Buffer) => Piece} */
const bytesPiece = (start, operand) => ({
  steps: [...start, ...Array(operand.length).fill(STEP.byte + STREAM.code)],
  stream: STREAM.code,
  takes: [...operand],
  bytes: [...start, ...operand],
})

/** @type {(piece: Piece, part: number) => Piece} */
const noting = ({ steps: [opcode, ...rest], stream, takes }, part) => ({
  steps: [opcode, STEP.note + part, ...rest],
  stream,
  takes,
})

/** @param {number} [opcode] */
const isAddOrSubtract = (opcode) => opcode === OPCODE.i32Add || opcode === OPCODE.i32Sub
