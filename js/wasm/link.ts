// Joins the engine's modules to each other and to wasm-bindgen's glue. scripts/build/cut.js makes them.

import { setExports, stackPointerName } from '#bindings'

type Callable = (...args: unknown[]) => unknown

/** The functions that a module imports, in order. */
type Functions = WebAssembly.ImportValue[]

/** The exports of all the modules that have started. */
const engine: Record<string, unknown> = {}

/** The imports for one instantiation. Functions have no names: WebAssembly asks for each once, in order. */
export function importsOf(functions: Functions): WebAssembly.Imports {
  let next = 0
  const inOrder = new Proxy({}, { get: () => functions[next++] })
  return new Proxy({}, { get: (_, module) => (module === 'core' ? engine : inOrder) })
}

/** Hands a module's exports to the glue. */
export function connect({ exports }: WebAssembly.Instance): void {
  for (const [name, value] of Object.entries(exports)) {
    engine[name] = typeof value === 'function' ? guardStack(value as Callable) : value
  }
  setExports(engine)
  // Only the development engine has a start function.
  if (DEVELOPMENT) (exports.__wbindgen_start as Callable)()
}

/** The functions in the running core's table, from the slot `first` on. */
export function tableFrom(first: number): Functions {
  const table = engine.table as WebAssembly.Table
  return Array.from({ length: table.length - first }, (_, nth) => table.get(first + nth))
}

/** Rust does not unwind, so when an exception passes through, its frames would stay on the stack, and in the end fill it. */
const guardStack =
  (entry: Callable): Callable =>
  (...args) => {
    const pointer = engine[stackPointerName] as WebAssembly.Global
    const top: number = pointer.value
    try {
      return entry(...args)
    } catch (error) {
      pointer.value = top
      throw error
    }
  }
