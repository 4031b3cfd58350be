import { el } from '../common/dom.js'

const cellsUnder = (heading) =>
  [...heading.closest('table').tBodies[0].rows].map((row) => row.cells[heading.cellIndex])

/** A preview of a heading and all of its cells. */
export function createColumn(heading) {
  const copy = (cell) =>
    el('div', { style: `height: ${cell.offsetHeight}px` }, ...cell.cloneNode(true).childNodes)
  const column = el('div', { class: 'column card lifted' }, ...[heading, ...cellsUnder(heading)].map(copy))
  // The cells hang out of a box of the heading's size, as that is what the pointer holds.
  return el('div', { style: `width: ${heading.offsetWidth}px; height: ${heading.offsetHeight}px` }, column)
}

/** Dragline slides and hides the headings. Each frame until they rest, this does the same to their cells. */
export function followHeadings(row, manager) {
  let frame = 0
  function follow() {
    for (const heading of row.cells) {
      const { translate, opacity } = getComputedStyle(heading)
      for (const { style } of cellsUnder(heading)) Object.assign(style, { translate, opacity })
    }
    const isMoving = manager.isDragging() || row.getAnimations({ subtree: true }).length > 0
    frame = isMoving ? requestAnimationFrame(follow) : 0
  }
  manager.subscribe(() => {
    if (!frame) frame = requestAnimationFrame(follow)
  })
}
