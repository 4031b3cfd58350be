// `#start` for the engine that is compiled to JavaScript.

import { javaScriptInstance } from '#bindings'
import { connect } from './link.js'

let hasStarted = false

export function startEngine(): void {
  if (!hasStarted) connect(javaScriptInstance())
  hasStarted = true
}
