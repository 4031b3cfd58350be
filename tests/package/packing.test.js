import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test } from 'node:test'
import { pack, unpackText } from '../../packer/pack.js'
import { compileUnpacker } from '../../scripts/build/crate.js'
import { list, number, SECTION, section, sized, text } from '../../scripts/build/wasm-format.js'
import { ensureRust } from '../../scripts/setup/rust.js'

const scratch = mkdtempSync(join(tmpdir(), 'dragline-unpacker-'))
const unpacker = await compileUnpacker({ rust: ensureRust() }, scratch)
rmSync(scratch, { recursive: true })

const HEADER = Buffer.from('\0asm\x01\0\0\0')
const EVERY_BYTE = section(
  SECTION.custom,
  Buffer.concat([text('bytes'), Buffer.from([...Array(256).keys()])]),
)
const [NO_LOCALS, NOP, END] = [0, 0x01, 0x0b]

const moduleOf = (functions) =>
  Buffer.concat([HEADER, EVERY_BYTE, section(SECTION.code, list(functions)), EVERY_BYTE])
const functionOf = (...bytes) => sized(Buffer.from([...bytes.flat(), END]))

function assertRoundTrip(functions) {
  const wasm = moduleOf(functions)
  const packed = pack(wasm, unpacker)
  assert.match(packed.text, /^[#-[\]-~]+$/)
  assert.deepEqual(unpackText(packed, wasm.length), wasm)
}

const upTo = (count) => [...Array(count).keys()]
const enterFrame = (local) => [0x23, 0, 0x41, 16, 0x6b, 0x22, ...number(local)]

/** Their operands lie on both sides of each limit at which another step must store them. */
const INSTRUCTIONS = {
  'a block with a long type': [0x02, 0xe1, 0x01],
  'a branch table': [0x0e, 2, 0, 0xe8, 0x01, 1],
  'a call': [0x10, 0xe7, 0x02],
  'a call of the 100,000th function': [0x10, ...number(100_000)],
  'an indirect call': [0x11, 3, 0],
  'a typed select': [0x1c, 1, 0x6f],
  'a local': [0x20, 3],
  'a local past 127': [0x21, 0xe6, 0x01],
  'a local past 1,000': [0x21, ...number(1001), 0x20, ...number(1001)],
  'more locals than have an age': [0x21, 0x20, 0x20].flatMap((opcode) =>
    upTo(40).flatMap((nth) => [opcode, nth]),
  ),
  'locals of every age': upTo(34).flatMap((nth) => [0x22, nth, 0x20, 0]),
  'a frame': enterFrame(3),
  'a frame past 127': [...enterFrame(200), 0x20, ...number(200)],
  'a frame that is left': [...enterFrame(3), 0x20, 3, 0x41, 16, 0x6a, 0x24, 0],
  'a frame of another size that is left': [0x20, 3, 0x41, 32, 0x6a, 0x24, 0],
  'a store': [0x36, 2, 0xe5, 0x07],
  'a store at a whole word': [0x36, 2, 0x80, 0x01],
  'a constant that needs a byte for its sign': [0x41, 0xc0, 0, 0x41, 0xc0, 0, 0x6a],
  'an address that needs a byte for its sign': [0x41, 0x80, 0xc0, 0],
  'a negative offset': [0x41, 0x7f, 0x6a],
  'a padded number': [0x41, 0x81, 0x80, 0x80, 0x80, 0],
  'the largest integer': [0x42, ...Array(9).fill(0xff), 0],
  'a float': [0x43, 0xe0, 0xe8, 0x0b, 0xff],
  'a double': [0x44, 0xe1, 0xe6, 0xe7, 0xe8, 0xe9, 0xea, 0x0b, 0xff],
  'a conversion': [0xfc, 2],
  'a copy of memory': [0xfc, 10, 0, 0],
}

/** Takes up the templates that spell an operand out, so that the instruction under test goes through a stream. */
const COMMON_CALLS = functionOf(NO_LOCALS, ...upTo(400).map((nth) => [0x10, ...number(1000 + (nth % 100))]))

for (const [name, bytes] of Object.entries(INSTRUCTIONS)) {
  test(`${name} survives packing`, () => assertRoundTrip([COMMON_CALLS, functionOf(NO_LOCALS, bytes)]))
}

test('functions survive at each length where their size takes another byte', () => {
  const lengths = [2, 127, 128, 16_383, 16_384]
  assertRoundTrip(lengths.map((length) => functionOf(NO_LOCALS, Array(length - 2).fill(NOP))))
})

test('random functions survive, with more templates than one digit can number', () => {
  let seed = 1
  const below = (limit) => {
    seed = (seed * 48_271) % (2 ** 31 - 1)
    return seed % limit
  }
  const kinds = Object.values(INSTRUCTIONS)
  const anyLoad = () => [0x28 + below(14), below(4), below(128)]
  const anyInstruction = () => (below(4) ? kinds[below(kinds.length)] : anyLoad())
  const anyFunction = () =>
    functionOf([1, below(128), 0x7f], ...Array.from({ length: below(60) }, anyInstruction))
  assertRoundTrip(Array.from({ length: 300 }, anyFunction))
})

test('a module that would not come back the same is refused', () => {
  const withPaddedSize = Buffer.of(0x82, 0, NO_LOCALS, END)
  assert.throws(() => pack(moduleOf([withPaddedSize]), unpacker), /does not survive packing/)
  assert.throws(() => pack(moduleOf([functionOf(NO_LOCALS, 0xfd, 0)]), unpacker), /has opcode 253/)
})

test('the unpacker is small enough for any Chrome to compile synchronously', () => {
  assert.ok(unpacker.length <= 4096, `${unpacker.length} bytes`)
})
