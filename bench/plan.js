// What is measured, and the ratios that Dragline is held to.

/**
 * @typedef {{ x: number, y: number }} Point
 * @typedef {{ label: string, module: string }} Subject
 *
 * @typedef {object} Work
 * @property {string} title
 * @property {string} layout
 * @property {number[]} sizes
 * @property {string[]} subjects
 * @property {Point} to Where the second item is dragged to.
 * @property {number} [restFrames] How long the pointer rests there before the drop.
 * @property {(landed: { list: number, index: number }) => boolean} isMoved
 */

/** @type {Record<string, Subject>} Each is the export of that name in its module under page/subjects/. */
export const SUBJECTS = {
  floor: { label: 'floor', module: 'by-hand' },
  slide: { label: 'slide', module: 'by-hand' },
  hit: { label: 'hit', module: 'by-hand' },
  gap: { label: 'Dragline, gap', module: 'dragline' },
  line: { label: 'Dragline, line', module: 'dragline' },
  dragDrop: { label: 'Dragline, DragDropManager', module: 'dragline' },
  pragmatic: { label: 'Pragmatic', module: 'pragmatic' },
  sortablejs: { label: 'SortableJS', module: 'sortablejs' },
  dndKit: { label: '@dnd-kit/dom', module: 'dnd-kit' },
}

const SORTERS = ['gap', 'line', 'sortablejs', 'dndKit']

/** @type {Record<string, Work>} Libraries differ by a row or two in where the same gesture lands. */
export const WORK = {
  list: {
    title: 'A list',
    layout: 'column',
    sizes: [100, 1000, 10000],
    subjects: Object.keys(SUBJECTS),
    to: { x: 120, y: 54 + 12 * 36 + 4 },
    isMoved: ({ index }) => Math.abs(index - 13) <= 2,
  },
  board: {
    title: 'A board of 20 columns',
    layout: 'board',
    sizes: [500, 5000],
    subjects: [...SORTERS, 'pragmatic'],
    to: { x: 840, y: 310 },
    isMoved: ({ list }) => list === 3,
  },
  grid: {
    title: 'A wrapping grid',
    layout: 'grid',
    sizes: [200, 2000],
    subjects: [...SORTERS, 'pragmatic'],
    to: { x: 545, y: 378 },
    isMoved: ({ index }) => Math.abs(index - 64) <= 7,
  },
  autoscroll: {
    title: 'Two seconds of autoscroll',
    layout: 'column',
    sizes: [1000, 10000],
    subjects: SORTERS,
    to: { x: 120, y: 645 },
    restFrames: 120,
    isMoved: ({ index }) => index > 20,
  },
}

/** For each size of the list, the most that `subject` may cost as a multiple of `against`. */
export const TARGETS = /** @type {const} */ ([
  { subject: 'gap', against: 'slide', phase: 'drag', most: [1.25, 1.25, 1.25] },
  { subject: 'gap', against: 'sortablejs', phase: 'drag', most: [0.8, 0.55, 0.4] },
  { subject: 'line', against: 'floor', phase: 'drag', most: [1.3, 1.3, 1.3] },
  { subject: 'dragDrop', against: 'hit', phase: 'drag', most: [1.25, 1.25, 1.25] },
  { subject: 'gap', against: 'floor', phase: 'setUp', most: [3, 3, 3] },
])
