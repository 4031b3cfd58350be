import * as rust from '#bindings'
import grid from '#parts/grid'
import { startEngine } from '#start'
import { Manager } from './manager.js'
import type { GridCallbacks, GridConfig, Layout, StoredLayout, TradeChange } from './types/grid.js'
import type { Cells, Container, Drag, Trading } from './types/shared.js'

/** Moves and resizes the children of a CSS grid. */
export class GridManager<TId extends string | null = string> extends Manager<
  GridConfig,
  Drag<HTMLElement, Cells, Cells>
> {
  constructor(
    container: Container,
    config: Trading<GridConfig>,
    callbacks?: GridCallbacks<TId, TradeChange<TId>>,
  )
  constructor(container: Container, config: GridConfig, callbacks?: GridCallbacks<TId>)
  constructor(container: Container, config: GridConfig, callbacks?: object) {
    startEngine(grid)
    super(rust.gridManager(container, config, callbacks))
  }

  /** Where the widgets are, in reading order. During a drag, where they were before it. */
  getLayout(): Layout<TId> {
    const handle = this.handle.get() as rust.ManagerHandle | undefined
    return (handle && rust.gridLayout(handle)) ?? []
  }

  /**
   * Puts the widgets where `layout` says, as far as they fit, and returns the result. A controlled grid changes
   * nothing: render the result. Throws, and changes nothing, if an entry is not valid.
   */
  setLayout(layout: StoredLayout): Layout<TId> {
    const handle = this.handle.get() as rust.ManagerHandle | undefined
    return (handle && rust.gridSetLayout(handle, layout)) ?? []
  }
}
