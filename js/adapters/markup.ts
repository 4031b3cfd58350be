// How a host's page shows its items and lists: by kind or by selector, and with `data-id` or `getItemId`.

import type { SortableOptions } from '../index.js'
import type { Kinds } from '../types/shared.js'

export interface Markup {
  /** Selectors that match every item and every list. */
  anyItem: string
  anyList: string
  /** False if the container is the one list. */
  hasLists: boolean
  idOf(item: HTMLElement): string | null
}

export function markupOf(config: SortableOptions, getItemId = config.getItemId): Markup {
  return {
    anyItem: selectorFor(config.itemKind, config.itemSelector),
    anyList: selectorFor(config.listKind, config.listSelector),
    hasLists: Boolean(config.listKind || config.listSelector),
    idOf: (item) => (getItemId ? getItemId(item) : item.getAttribute('data-id'))?.toString() ?? null,
  }
}

function selectorFor(kinds: Kinds = [], selector?: string): string {
  const byKind = [kinds].flat().map((kind) => `[data-kind="${kind.replace(/["\\]/g, '\\$&')}"]`)
  return `:is(${byKind.concat(selector ?? [])})`
}
