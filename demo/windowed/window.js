import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core'
import { createRow, placeRow } from './view.js'

const ROW_HEIGHT = 44

/** Keeps in `list` only the rows that its parent has scrolled to. */
export function createWindow(list, ids) {
  let mounted = new Map()
  const virtualizer = new Virtualizer({
    count: ids.length,
    estimateSize: () => ROW_HEIGHT,
    overscan: 5,
    getScrollElement: () => list.parentElement,
    scrollToFn: elementScroll,
    observeElementOffset,
    observeElementRect,
    onChange: () => show(ids),
  })

  function show(next) {
    ids = next
    const wanted = new Map()
    for (const { index, start } of virtualizer.getVirtualItems()) {
      const row = mounted.get(ids[index]) ?? createRow(ids[index], ids.length)
      placeRow(row, index, start)
      wanted.set(ids[index], row)
    }
    for (const [id, row] of mounted) if (!wanted.has(id)) row.remove()
    // Rows that are already in order are left alone, so that they keep the focus.
    for (const [slot, row] of [...wanted.values()].entries()) {
      if (list.children[slot] !== row) list.insertBefore(row, list.children[slot] ?? null)
    }
    mounted = wanted
  }

  list.style.height = `${virtualizer.getTotalSize()}px`
  virtualizer._willUpdate()
  return { show, scrollTo: (index) => virtualizer.scrollToIndex(index, { align: 'start' }) }
}
