import { merge } from './entries.js'
import type { Transfer } from './types.js'

/** Changes the arrays that the transfers name, which all belong to a draft. */
export function applyTransfers(transfers: Transfer[]): void {
  const arrivals = new Map<unknown[], unknown[]>()
  const arrivalsIn = (array: unknown[]) =>
    arrivals.get(array) ?? (arrivals.set(array, []).get(array) as unknown[])
  for (const { entry, from, to } of transfers) {
    if (from) {
      arrivalsIn(from[0])
      delete from[0][from[1]]
    }
    if (to) arrivalsIn(to[0])[to[1]] = entry
  }
  for (const [array, placed] of arrivals) {
    // The entries that left are holes, which `Object.values` skips.
    for (const entry of merge(placed, Object.values(array.splice(0)))) array.push(entry)
  }
}
