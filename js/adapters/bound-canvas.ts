// What every adapter's `useCanvas` does with the host's entries.

import { fieldOf } from '../data/entries.js'
import {
  type Box,
  type CanvasCallbacks,
  type CanvasConfig,
  type CanvasEntry,
  CanvasManager,
  type CanvasTradeChange,
} from '../index.js'
import {
  bindEntries,
  byId,
  type Change,
  type Entry,
  type EntryBinding,
  type Place,
  withPlaces,
} from './bound-entries.js'

/** A bound canvas is always controlled. */
export type BoundCanvasConfig = Omit<CanvasConfig, 'controlled'>

export interface BoundCanvasCallbacks<TEntry>
  extends Omit<CanvasCallbacks<string, CanvasTradeChange<string>>, 'onPlace'> {
  /** Called once `entries`, the new data, has been set. If it returns a promise that rejects, the drop is undone. */
  onPlace?: ((boxes: Box[], change: CanvasTradeChange<string>, entries: TEntry[]) => unknown) | undefined
}

const BOX = ['x', 'y', 'w', 'h', 'angle']

/**
 * What a drop has only measured must not replace an entry's own field. An item with padding would grow at every move, and a
 * height would stop following its text.
 */
function place<TEntry extends Entry>(
  entries: readonly TEntry[],
  boxes: readonly (Entry | Place)[],
  change?: Change,
): TEntry[] {
  const known = byId(entries)
  const kept = ['w', 'h', 'angle'].filter(
    (name) => change?.from && fieldOf(change.from, name) === fieldOf(change.to, name),
  )
  const withOwn = (box: Entry | Place) => {
    const own = { angle: fieldOf(box, 'angle'), ...known.get(`${box.id}`) }
    return { ...box, ...Object.fromEntries(kept.map((name) => [name, fieldOf(own, name)])) }
  }
  return withPlaces(entries, boxes.map(withOwn), BOX)
}

/** The entries that a drop changed and that nothing has placed since, as they were `before` it. */
function placesToRestore(
  current: readonly Entry[],
  before: readonly Entry[],
  after: readonly Entry[],
): Entry[] {
  const [now, dropped] = [byId(current), byId(after)]
  const isAsDropped = (id: string) =>
    BOX.every((name) => fieldOf(now.get(id), name) === fieldOf(dropped.get(id), name))
  return before.filter((entry) => entry !== dropped.get(`${entry.id}`) && isAsDropped(`${entry.id}`))
}

/**
 * The host's callbacks, with those that keep its entries in step with the canvas.
 *
 * @internal
 */
export const bindCanvas = <TEntry extends CanvasEntry>(
  binding: EntryBinding<TEntry>,
  callbacks: BoundCanvasCallbacks<TEntry>,
): CanvasCallbacks =>
  bindEntries(binding, callbacks, {
    onDrop: 'onPlace',
    place,
    placesToRestore,
  })

/**
 * Returns the function that makes a controlled manager, which reads and writes the host's entries.
 *
 * @internal
 */
export function boundCanvas<TEntry extends CanvasEntry>(
  get: () => readonly TEntry[],
  set: (entries: TEntry[]) => void,
  config: () => BoundCanvasConfig,
  callbacks: BoundCanvasCallbacks<TEntry>,
): (container: Element, options: BoundCanvasConfig) => CanvasManager {
  return (container, options) =>
    new CanvasManager(
      container,
      { ...options, controlled: true },
      bindCanvas({ get, set, config, container: () => container }, callbacks),
    )
}
