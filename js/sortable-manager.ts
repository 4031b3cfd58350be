import * as rust from '#bindings'
import sort from '#parts/sort'
import { startEngine } from '#start'
import { Manager } from './manager.js'
import type { Container, Drag } from './types/shared.js'
import type {
  SortableCallbacks,
  SortableConfig,
  SortableOptions,
  SortablePosition,
  SortableSelectorConfig,
} from './types/sortable.js'

/** Sorts elements marked with `data-kind`, within a list and between lists. */
export class SortableManager extends Manager<SortableOptions, Drag<HTMLElement, SortablePosition>> {
  constructor(
    container: Container,
    config: SortableConfig | SortableSelectorConfig,
    callbacks?: SortableCallbacks,
  ) {
    startEngine(sort)
    super(rust.sortableManager(container, config, callbacks))
  }
}
