// Cuts the optimised engine into a core and parts, which share one memory, one table and one stack.
//
// A module imports functions with no names, in order: the glue's and then, for a part, those that the core has put at the end of
// the table. That costs a third of what exporting them would.

import { Failure } from '../lib/run.js'
import { findOwners } from './owners.js'

/** Fewer bytes than this between two stretches of data cost less than a new segment. */
const SMALL_GAP = 8

/**
 * @typedef {(owners: import('./owners.js').Owners) => boolean} Needs Whether a module needs what these managers do.
 *
 * @typedef {object} Plan
 * @property {Needs} core
 * @property {Needs[]} [parts] Each holds what it needs and the core lacks.
 * @property {boolean} [isForJavaScript] Whether it is for wasm2js, which needs alignments, and names for its imports.
 */

/**
 * Returns the function that carries out a plan.
 *
 * @param {import('./wasm.js').Wasm} wasm
 * @param {Buffer} linked
 */
export async function cutter(wasm, linked) {
  // Imported late: in a fresh clone, it is installed by the same process.
  const { default: binaryen } = await import('binaryen')
  binaryen.setGenerateStackIR(true)
  binaryen.setOptimizeStackIR(true)
  const { functions, exports, slots, segments, memory, ofBytes } = findOwners(binaryen, wasm, linked)
  const state = WebAssembly.Module.exports(new WebAssembly.Module(new Uint8Array(wasm.bytes)))
  const [globals, [memoryName]] = ['global', 'memory'].map((kind) =>
    state.flatMap((each) => (each.kind === kind ? each.name : [])),
  )
  const firstOffer = Math.max(...slots.map(({ number }) => number)) + 1

  /** @type {(holds: Needs, imported: typeof functions, isNamed?: boolean) => import('binaryen').default.Module} */
  function moduleOf(holds, imported, isNamed) {
    const module = binaryen.readBinary(wasm.bytes)
    for (const { name, glue, owners } of functions) if (glue || !holds(owners)) module.removeFunction(name)
    for (const [nth, { name, params, results }] of imported.entries()) {
      module.addFunctionImport(name, isNamed ? 'a' : '', isNamed ? `f${nth}` : '', params, results)
    }
    for (const { name, owners } of exports) if (!holds(owners)) module.removeExport(name)

    for (const { name } of segments) module.removeElementSegment(name)
    const held = new Map(
      slots.flatMap(({ number, calls, owners }) => (holds(owners) ? [[number, calls[0]]] : [])),
    )
    for (const [start, end] of runsOf([...held.keys()], 1)) {
      fillTable(
        module,
        start,
        Array.from({ length: end - start }, (_, nth) => held.get(start + nth) ?? ''),
      )
    }

    const addresses = [...memory.keys()].filter((at) => memory[at] && holds(ofBytes[at]))
    const data = runsOf(addresses, SMALL_GAP).map(([start, end]) => ({
      name: `data${start}`,
      offset: module.i32.const(start),
      data: memory.subarray(start, end),
    }))
    module.removeExport(memoryName)
    module.setMemory(module.getMemoryInfo().initial, -1, memoryName, data)
    return module
  }

  /** @type {(module: import('binaryen').default.Module, start: number, names: string[]) => unknown} */
  const fillTable = (module, start, names) =>
    module.addActiveElementSegment(TABLE, `slots${start}`, names, module.i32.const(start))

  /** @param {import('binaryen').default.Module} part */
  function importState(part) {
    for (const name of globals) {
      const { value } = binaryen.getExportInfo(part.getExport(name))
      const { type, mutable } = binaryen.getGlobalInfo(part.getGlobal(value))
      part.removeExport(name)
      part.removeGlobal(value)
      part.addGlobalImport(value, 'core', name, type, mutable)
    }
    if (part.getNumGlobals() !== globals.length)
      throw new Failure('The engine has a global that it does not export.')
    part.removeExport(memoryName)
    part.addMemoryImport('0', 'core', memoryName)
    resizeTable(part, firstOffer)
    part.addTableImport(TABLE, 'core', 'table')
    return part
  }

  return (/** @type {Plan} */ { core: inCore, parts = [], isForJavaScript }) => {
    /** @type {Needs[]} */
    const inParts = parts.map((needs) => (owners) => needs(owners) && !inCore(owners))
    /** @type {Needs} */
    const inAnyPart = (owners) => inParts.some((holds) => holds(owners))
    const called = new Set(
      [...functions, ...exports, ...slots].flatMap(({ owners, calls }) => (inAnyPart(owners) ? calls : [])),
    )
    const imported = functions.filter(({ glue, owners }) => glue && (inCore(owners) || inAnyPart(owners)))
    const offered = functions.filter(({ name, glue, owners }) => !glue && inCore(owners) && called.has(name))

    const core = moduleOf(inCore, imported, isForJavaScript)
    if (parts.length > 0) {
      resizeTable(core, firstOffer + offered.length)
      fillTable(
        core,
        firstOffer,
        offered.map(({ name }) => name),
      )
      core.addTableExport(TABLE, 'table')
    }
    const others = inParts.map((holds) => importState(moduleOf(holds, [...imported, ...offered])))
    const [bytes, ...ofParts] = [core, ...others].map((module) => write(module, isForJavaScript))
    return {
      core: { ...wasm, bytes, imports: imported.flatMap(({ glue }) => glue ?? []), firstOffer },
      parts: ofParts,
    }
  }
}

/** Binaryen's name for the only table. */
const TABLE = '0'

/** @type {(module: import('binaryen').default.Module, size: number) => void} */
function resizeTable(module, size) {
  module.removeTable(TABLE)
  module.addTable(TABLE, size, -1)
}

/** @type {(module: import('binaryen').default.Module, keepsAlignments?: boolean) => Buffer} */
function write(module, keepsAlignments) {
  if (!module.validate())
    throw new Failure('A part of the engine calls what it lacks. Adapt scripts/build/cut.js.')
  // Alignment is only a hint to a browser, and the same hint everywhere compresses better.
  module.runPasses(['strip-target-features', ...(keepsAlignments ? [] : ['dealign'])])
  const bytes = Buffer.from(module.emitBinary())
  module.dispose()
  return bytes
}

/** @type {(ascending: number[], largestStep: number) => [start: number, end: number][]} */
function runsOf(ascending, largestStep) {
  /** @type {[number, number][]} */
  const runs = []
  for (const number of ascending) {
    const last = runs.at(-1)
    if (last && number - last[1] < largestStep) last[1] = number + 1
    else runs.push([number, number + 1])
  }
  return runs
}
