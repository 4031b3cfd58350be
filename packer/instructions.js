// Splits a function's body into instructions.
// https://webassembly.github.io/spec/core/binary/instructions.html

import { Reader } from '../scripts/build/wasm-format.js'

/** @typedef {{ opcode: number, operands: Buffer[] }} Instruction */

export const OPCODE = {
  branchTable: 0x0e,
  call: 0x10,
  callIndirect: 0x11,
  typedSelect: 0x1c,
  localGet: 0x20,
  localSet: 0x21,
  localTee: 0x22,
  globalGet: 0x23,
  globalSet: 0x24,
  firstLoad: 0x28,
  lastStore: 0x3e,
  i32Const: 0x41,
  i64Const: 0x42,
  f32Const: 0x43,
  f64Const: 0x44,
  i32Add: 0x6a,
  i32Sub: 0x6b,
  prefix: 0xfc,
}

/** Blocks, branches, `call`, variables, tables, the memory's size, integers and references. */
const WITH_ONE_NUMBER = new Set([
  2, 3, 4, 0x0c, 0x0d, 0x10, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x3f, 0x40, 0x41, 0x42, 0xd0, 0xd2,
])

/** How many numbers follow each number that may follow the prefix: conversions, then bulk memory, then tables. */
const AFTER_PREFIX = [0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2, 1, 2, 1, 2, 1, 1, 1]

/** @param {number} opcode */
export const isLoadOrStore = (opcode) => opcode >= OPCODE.firstLoad && opcode <= OPCODE.lastStore

/**
 * @param {Buffer} body
 * @returns {{ declarations: Buffer[], instructions: Instruction[] }} The declarations of locals are a list of numbers.
 */
export function readFunction(body) {
  const reader = new Reader(body)
  const declarations = numbers(reader, 1 + 2 * reader.peek())
  const instructions = []
  while (reader.offset < body.length) {
    const opcode = body[reader.offset++]
    instructions.push({ opcode, operands: readOperands(reader, opcode) })
  }
  return { declarations, instructions }
}

/**
 * @param {Reader} reader
 * @param {number} opcode
 */
function readOperands(reader, opcode) {
  if (WITH_ONE_NUMBER.has(opcode)) return numbers(reader, 1)
  if (isLoadOrStore(opcode) || opcode === OPCODE.callIndirect) return numbers(reader, 2)
  if (opcode === OPCODE.branchTable) return numbers(reader, 2 + reader.peek())
  if (opcode === OPCODE.typedSelect) return numbers(reader, 1 + reader.peek())
  if (opcode === OPCODE.f32Const) return [reader.take(4)]
  if (opcode === OPCODE.f64Const) return [reader.take(8)]
  if (opcode === OPCODE.prefix) return numbers(reader, 1 + AFTER_PREFIX[reader.peek()])
  if (opcode > 0xd2) throw new Error(`The wasm has opcode ${opcode}. Adapt packer/instructions.js.`)
  return []
}

/** @type {(reader: Reader, count: number) => Buffer[]} */
const numbers = (reader, count) => Array.from({ length: count }, () => reader.numberBytes())
