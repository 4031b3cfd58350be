// What `dragline/lazy` fetches where wasm may not run: the same Rust, compiled to JavaScript.

import { javaScriptInstance } from '#bindings'
import { provideInstance } from './wasm/engine.js'

export * from './api.js'

provideInstance(javaScriptInstance)
