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
import { bindEntries, byId, type Entry, type EntryBinding, type Place, withPlaces } from './bound-entries.js'

/** A bound canvas is always controlled. */
export type BoundCanvasConfig = Omit<CanvasConfig, 'controlled'>

export interface BoundCanvasCallbacks<TEntry>
  extends Omit<CanvasCallbacks<string, CanvasTradeChange<string>>, 'onPlace'> {
  /** Called once `entries`, the new data, has been set. If it returns a promise that rejects, the drop is undone. */
  onPlace?: ((boxes: Box[], change: CanvasTradeChange<string>, entries: TEntry[]) => unknown) | undefined
}

const BOX = ['x', 'y', 'w', 'h', 'angle']

/** A size that was only measured must not replace an entry's own: an item with padding would grow at every move. */
function place<TEntry extends Entry>(
  entries: readonly TEntry[],
  boxes: readonly (Entry | Place)[],
  type?: string,
): TEntry[] {
  const known = byId(entries)
  const withOwnSize = (box: Entry | Place) => {
    const own = (name: string) => fieldOf(known.get(`${box.id}`), name) ?? fieldOf(box, name)
    return { ...box, w: own('w'), h: own('h') }
  }
  return withPlaces(entries, type === 'move' || type === 'rotate' ? boxes.map(withOwnSize) : boxes, BOX)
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
