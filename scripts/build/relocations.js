// What each export of the linked crate can reach, by the linker's own record of every reference in its code and data.
// https://github.com/WebAssembly/tool-conventions/blob/main/Linking.md

import { findCustomSection, findSection, Reader, SECTION } from './wasm-format.js'

const SYMBOL = { function: 0, data: 1, section: 3 }
const FLAG = { undefined: 0x10, explicitName: 0x40 }
const SUBSECTION = { segments: 5, symbols: 8 }
/** The types of relocation that name a function or data, those that put a function in the table, and those with an addend. */
const [REFERS, TAKES_SLOT, HAS_ADDEND] = [
  [0, 1, 2, 3, 4, 5],
  [1, 2],
  [3, 4, 5],
]
/** The others that rustc writes name a type, a global or a table. */
const KNOWN = [...REFERS, 6, 7, 20]

/** wasm-bindgen takes this off an export's name. */
const CRATE_HASH = /_[0-9a-f]{16}$/

/**
 * @typedef {{ start: number, end: number }} Range
 * @typedef {{ at: number, symbol: number, slot: number | undefined }} Reference
 * @typedef {{ slots: Set<number>, constants: Range[] }} Reach Slots of the table, and addresses of read-only data.
 */

/**
 * Returns the module's first memory, the names of its exported functions, what any of those reach, and the slots that the
 * linker had reason to keep.
 *
 * @param {Buffer} wasm As the linker left it, with `--emit-relocs`.
 */
export function readRelocations(wasm) {
  const segments = findSection(wasm, SECTION.data).contents.list((reader) => {
    reader.take(2) // The segment's kind, and `i32.const`.
    const address = reader.number()
    reader.take(1)
    return { address, ...sizedRange(reader), bytes: reader.bytes }
  })
  const memory = Buffer.alloc(Math.max(...segments.map(({ address, start, end }) => address + end - start)))
  for (const { address, start, end, bytes } of segments) bytes.copy(memory, address, start, end)

  const imported = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(wasm))).length
  const bodies = [...Array(imported), ...findSection(wasm, SECTION.code).contents.list(sizedRange)]
  const [inCode, inData] = [
    readReferences(wasm, 'CODE', SECTION.code),
    readReferences(wasm, 'DATA', SECTION.data),
  ]
  const { symbols, segmentNames } = readLinking(wasm)
  const exports = findSection(wasm, SECTION.export)
    .contents.list((reader) => ({
      name: `${reader.sized()}`.replace(CRATE_HASH, ''),
      kind: reader.number(),
      index: reader.number(),
    }))
    .filter(({ kind }) => kind === SYMBOL.function)

  /** @type {(isRoot: (name: string) => boolean, isAlsoRoot: (reference: Reference) => boolean) => Reach} */
  function reachOf(isRoot, isAlsoRoot) {
    /** @type {Reach} */
    const reach = { slots: new Set(), constants: [] }
    // A Set's iterator also visits what is added on the way.
    const references = new Set([
      ...exports.flatMap(({ name, index }) => (isRoot(name) ? within(inCode, bodies[index]) : [])),
      ...[...inCode, ...inData].filter(isAlsoRoot),
    ])
    const visited = new Set()
    for (const { symbol, slot } of references) {
      if (slot !== undefined) reach.slots.add(slot)
      if (visited.has(symbol)) continue
      visited.add(symbol)
      const { kind, index, offset, size } = symbols[symbol]
      const segment = kind === SYMBOL.data ? segments[index] : undefined
      /** @type {(base: number) => Range} */
      const from = (base) => ({ start: base + offset, end: base + offset + size })
      if (segment && segmentNames[index] === '.rodata') reach.constants.push(from(segment.address))
      const found =
        kind === SYMBOL.function
          ? within(inCode, bodies[index])
          : within(inData, segment && from(segment.start))
      for (const reference of found) references.add(reference)
    }
    return reach
  }
  const inStatics = within(inData, segments[segmentNames.indexOf('.data')])
  return {
    memory,
    exports: exports.map(({ name }) => name),
    /** @type {(isRoot: (name: string) => boolean, slots: number[]) => Reach} */
    reachOf: (isRoot, slots) => reachOf(isRoot, ({ slot = -1 }) => slots.includes(slot)),
    // wasm-bindgen also exports some of its statics.
    keptSlots: reachOf(
      () => true,
      (reference) => inStatics.includes(reference),
    ).slots,
  }
}

/** @type {(reader: Reader) => Range} */
function sizedRange(reader) {
  const { length } = reader.sized()
  return { start: reader.offset - length, end: reader.offset }
}

/** @type {(references: Reference[], range?: Range) => Reference[]} */
const within = (references, range) =>
  range ? references.filter(({ at }) => at >= range.start && at < range.end) : []

/** @type {(wasm: Buffer, name: string, id: number) => Reference[]} */
function readReferences(wasm, name, id) {
  const [{ contents }, { bytes }] = [findCustomSection(wasm, `reloc.${name}`), findSection(wasm, id).contents]
  contents.number() // The section's index.
  return contents
    .list((reader) => {
      const [type, at, symbol] = [reader.number(), reader.number(), reader.number()]
      if (!KNOWN.includes(type))
        throw new Error(`The wasm has a relocation of type ${type}. Adapt relocations.js.`)
      if (HAS_ADDEND.includes(type)) reader.number()
      const value = () =>
        id === SECTION.data ? bytes.readUInt32LE(at) : new Reader(bytes.subarray(at)).number()
      return REFERS.includes(type)
        ? { at, symbol, slot: TAKES_SLOT.includes(type) ? value() : undefined }
        : []
    })
    .flat()
}

/** @param {Buffer} wasm */
function readLinking(wasm) {
  const { contents } = findCustomSection(wasm, 'linking')
  contents.number() // The version.
  const subsections = new Map()
  while (contents.offset < contents.bytes.length)
    subsections.set(contents.number(), new Reader(contents.sized()))
  /** @type {[Reader, Reader]} */
  const [symbols, segments] = [subsections.get(SUBSECTION.symbols), subsections.get(SUBSECTION.segments)]
  return {
    symbols: symbols.list(readSymbol),
    segmentNames: segments.list((reader) => [`${reader.sized()}`, reader.number(), reader.number()][0]),
  }
}

/** @param {Reader} reader */
function readSymbol(reader) {
  const [kind, flags] = [reader.number(), reader.number()]
  const isDefined = !(flags & FLAG.undefined)
  if (kind === SYMBOL.data) {
    reader.sized() // The name.
    const [index, offset, size] = isDefined ? [reader.number(), reader.number(), reader.number()] : [-1, 0, 0]
    return { kind, index, offset, size }
  }
  const index = reader.number()
  if (kind !== SYMBOL.section && (isDefined || flags & FLAG.explicitName)) reader.sized()
  return { kind, index, offset: 0, size: 0 }
}
