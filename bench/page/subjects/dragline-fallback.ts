import { ready, SortableManager } from 'dragline/lazy'
import type { SetUp } from '../layouts.js'

/** As in a browser that has WebAssembly turned off. */
export const fallback: SetUp = ({ container }) => {
  Reflect.deleteProperty(globalThis, 'WebAssembly')
  new SortableManager(container, { itemKind: 'item' })
  return ready()
}
