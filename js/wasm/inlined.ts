// `#start` for the entries that carry their wasm as text.

import { core, firstOffer, importedFunctions } from '#bindings'
import { connect, importsOf, tableFrom } from './link.js'
import type { Part } from './part.js'
import { assertSupported } from './support.js'
import { wasmOf } from './unpack.js'

const started = new Set<Part>()

const importsFor = (part: Part) =>
  importsOf(importedFunctions.concat(part === core ? [] : tableFrom(firstOffer)))

/** Whether the engine can run here. If not, Dragline throws an error that gives the cause and the cure. */
export function isSupported(): boolean {
  try {
    // A browser may compile a small probe and yet refuse the engine.
    startEngine()
    return true
  } catch {
    return false
  }
}

/**
 * Starts the core, and a manager's `part`. Call it before using what Rust exports. It is synchronous, so that hosts need no
 * set-up call.
 *
 * @internal
 */
export function startEngine(part?: Part): void {
  for (const each of [core, part]) {
    if (!each || started.has(each)) continue
    connect(instantiate(each))
    started.add(each)
  }
}

/**
 * Starts the core or a part, with the compiling done off the main thread.
 *
 * @internal
 */
export async function startInBackground(part: Part = core): Promise<void> {
  if (started.has(part)) return
  connect((await WebAssembly.instantiate(wasmOf(part), importsFor(part))).instance)
  started.add(part)
}

function instantiate(part: Part): WebAssembly.Instance {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(wasmOf(part)), importsFor(part))
  } catch (error) {
    // Checked only on failure, since the check compiles a module of its own.
    assertSupported()
    if (!String(error).includes('4KB')) throw error
    throw new Error(
      "Dragline needs Chrome 115 to start synchronously. Update the browser, or use 'dragline/lazy' or 'dragline/slim'.",
    )
  }
}
