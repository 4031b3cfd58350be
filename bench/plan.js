// What is measured.

/**
 * @typedef {{ x: number, y: number }} Point
 * @typedef {{ work: string, size: number, subject: string }} Case
 *
 * @typedef {object} Subject
 * @property {string} label
 * @property {string} module
 * @property {boolean} [isOurs]
 * @property {number[]} [sizes] The only ones at which it is measured.
 *
 * @typedef {object} Work
 * @property {string} title `@` stands for the size.
 * @property {string} layout
 * @property {number[]} sizes
 * @property {string[]} subjects
 * @property {Point} to Where the second item is dragged to.
 * @property {(landed: { list: number, index: number }) => boolean} isMoved
 * @property {number} [restFrames] How long the pointer rests there before the drop.
 * @property {boolean} [isTouch] Whether a finger drags, after a long press and with no hover.
 * @property {number} [slowdown] How many times slower the CPU is made.
 * @property {'firefox' | 'webkit'} [engine] These give no CPU time, so their frames are timed instead.
 */

/** @type {Record<string, Subject>} Each is the export of that name in its module under page/subjects/. */
export const SUBJECTS = {
  floor: { label: 'floor', module: 'by-hand' },
  slide: { label: 'slide', module: 'by-hand', sizes: [10000] },
  gap: { label: 'Dragline, gap', module: 'dragline', isOurs: true },
  line: { label: 'Dragline, line', module: 'dragline', isOurs: true },
  dragDrop: { label: 'Dragline, DragDropManager', module: 'dragline', isOurs: true },
  fallback: {
    label: 'Dragline, gap, as JavaScript',
    module: 'dragline-fallback',
    isOurs: true,
    sizes: [100, 1000],
  },
  pragmatic: { label: 'Pragmatic', module: 'pragmatic' },
  sortablejs: { label: 'SortableJS', module: 'sortablejs' },
  dndKit: { label: '@dnd-kit/dom', module: 'dnd-kit' },
}

const SORTERS = ['gap', 'sortablejs', 'dndKit']

/** @type {Pick<Work, 'layout' | 'to' | 'isMoved'>} Libraries differ by a row or two in where one gesture lands. */
const DOWN_A_LIST = {
  layout: 'column',
  to: { x: 120, y: 54 + 12 * 36 + 4 },
  isMoved: ({ index }) => Math.abs(index - 13) <= 2,
}
const IN_OTHER_ENGINES = { ...DOWN_A_LIST, sizes: [1000, 10000], subjects: ['gap', 'sortablejs'] }

/** @type {Record<string, Work>} */
export const WORK = {
  list: {
    ...DOWN_A_LIST,
    title: 'A list of @',
    sizes: [100, 1000, 10000],
    subjects: Object.keys(SUBJECTS),
  },
  slowed: {
    ...DOWN_A_LIST,
    title: 'A list of @, CPU slowed four times',
    sizes: [100],
    subjects: [...SORTERS, 'fallback', 'pragmatic'],
    slowdown: 4,
  },
  touch: {
    ...DOWN_A_LIST,
    title: 'A first drag by touch in a list of @, CPU slowed four times',
    sizes: [100],
    subjects: SORTERS,
    slowdown: 4,
    isTouch: true,
  },
  cards: {
    title: 'A board of @ uneven cards in 6 columns',
    layout: 'cards',
    sizes: [150],
    subjects: ['floor', ...SORTERS],
    to: { x: 900, y: 310 },
    isMoved: ({ list }) => list === 5,
  },
  board: {
    title: 'A board of @ in 20 columns',
    layout: 'board',
    sizes: [500],
    subjects: SORTERS,
    to: { x: 840, y: 310 },
    isMoved: ({ list }) => list === 3,
  },
  grid: {
    title: 'A wrapping grid of @',
    layout: 'grid',
    sizes: [500],
    subjects: SORTERS,
    to: { x: 545, y: 378 },
    isMoved: ({ index }) => Math.abs(index - 64) <= 7,
  },
  autoscroll: {
    title: 'Autoscroll in a list of @',
    layout: 'column',
    sizes: [10000],
    subjects: ['gap', 'line', 'sortablejs'],
    to: { x: 120, y: 645 },
    restFrames: 120,
    isMoved: ({ index }) => index > 20,
  },
  firefox: { ...IN_OTHER_ENGINES, title: 'Firefox, a list of @', engine: 'firefox' },
  webkit: { ...IN_OTHER_ENGINES, title: 'WebKit, a list of @', engine: 'webkit' },
}
