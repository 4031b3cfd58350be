import * as rust from '#bindings'
import canvas from '#parts/canvas'
import { startEngine } from '#start'
import { Manager } from './manager.js'
import type { CanvasCallbacks, CanvasConfig, CanvasTradeChange } from './types/canvas.js'
import type { Box, Container, Drag, Trading } from './types/shared.js'

/** Moves, resizes and turns elements on the surface that they are positioned on. */
export class CanvasManager<TId extends string | null = string> extends Manager<
  CanvasConfig,
  Drag<HTMLElement, Box<TId>, Box<TId>>
> {
  constructor(
    container: Container,
    config: Trading<CanvasConfig>,
    callbacks?: CanvasCallbacks<TId, CanvasTradeChange<TId>>,
  )
  constructor(container: Container, config: CanvasConfig, callbacks?: CanvasCallbacks<TId>)
  constructor(container: Container, config: CanvasConfig, callbacks?: object) {
    startEngine(canvas)
    super(rust.canvasManager(container, config, callbacks))
  }
}
