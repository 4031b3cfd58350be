// The live managers of every copy of the library, for src/dom/peer.rs. Other versions use these same tables.

import { unshadowed } from './primitives.js'

const PARTS = ['item', 'handle', 'grip', 'inert'] as const
type Part = (typeof PARTS)[number]

type Peer = { container?: Element; kinds: string[] } & { [Name in Part]?: string | null }

interface Index {
  byContainer: WeakMap<Element, Peer[]>
  /** For each part, how many managers have each selector. */
  selectors: Record<Part, Map<string, number>>
}

function shared<T>(name: string, make: () => T): T {
  const [tables, key] = [globalThis as Record<symbol, T>, Symbol.for(`dragline.${name}`)]
  tables[key] ??= make()
  return tables[key]
}

const peers = () => shared<Peer[]>('peers', () => [])

const index = () =>
  shared<Index>('peerIndex', () => ({
    byContainer: new WeakMap(),
    selectors: { item: new Map(), handle: new Map(), grip: new Map(), inert: new Map() },
  }))

function count(peer: Peer, by: number): void {
  for (const part of PARTS) {
    const [counts, selector] = [index().selectors[part], peer[part]]
    if (selector && !counts.set(selector, (counts.get(selector) ?? 0) + by).get(selector))
      counts.delete(selector)
  }
}

export function join(peer: Required<Peer>): void {
  peers().push(peer)
  index().byContainer.set(peer.container, [...peersOn(peer.container), peer])
  count(peer, 1)
}

export function leave(peer: Peer): void {
  const nth = peer.container ? peers().lastIndexOf(peer) : -1
  if (nth < 0 || !peer.container) return
  peers().splice(nth, 1)
  index().byContainer.set(
    peer.container,
    peersOn(peer.container).filter((other) => other !== peer),
  )
  count(peer, -1)
}

export const peersOfKind = (kind: string): Peer[] => peers().filter(({ kinds }) => kinds.includes(kind))

export const peersOn = (container: Element): Peer[] => index().byContainer.get(container) ?? []

export const isAnySelecting = (part: Part, element: Element): boolean =>
  [...index().selectors[part].keys()].some((selector) => unshadowed(element).matches(selector))
