import { importedFunctions } from '#bindings'

/** The imports for one instantiation. They have no names: WebAssembly asks for each once, in order. */
export function imports(): WebAssembly.Imports {
  let next = 0
  return {
    '': {
      get ''() {
        return importedFunctions[next++] as WebAssembly.ImportValue
      },
    },
  }
}
