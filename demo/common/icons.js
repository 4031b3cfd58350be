import { el, svg } from './dom.js'

const BOX = 'M6 4h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2z'
const RING = 'M12 3.5a8.5 8.5 0 1 0 0 17 8.5 8.5 0 0 0 0-17z'

/** Outlines on a 24 × 24 grid. */
const PATHS = {
  bin: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  board: 'M4 4h4v13H4zM10 4h4v8h-4zM16 4h4v16h-4z',
  browser: `${BOX}M4 9h16M8 13h8M8 16h5`,
  bug: 'M8 10a4 4 0 0 1 8 0v5a4 4 0 0 1-8 0zM4 13h4M16 13h4M5 6l3 3M19 6l-3 3M5 20l3-3M19 20l-3-3',
  calendar: `${BOX}M4 10h16M8 2v4M16 2v4`,
  check: `${BOX}M8.5 12l2.5 2.5 4.5-5`,
  chevron: 'M9.5 7l5 5-5 5',
  close: 'M7 7l10 10M17 7L7 17',
  code: 'M8 7l-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  dashboard: 'M4 4h16v6H4zM4 14h6v6H4zM14 14h6v6h-6z',
  file: 'M6 3h8l5 5v13H6zM14 3v5h5',
  folder: 'M3 6a1 1 0 0 1 1-1h5l2 3h9a1 1 0 0 1 1 1v9a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1z',
  grid: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z',
  grip: 'M9 6h.01M15 6h.01M9 12h.01M15 12h.01M9 18h.01M15 18h.01',
  keyboard: 'M3 6h18v12H3zM7 10h.01M12 10h.01M17 10h.01M8 14h8',
  link: 'M9.5 14.5l5-5M11 7l1.5-1.5a4 4 0 0 1 6 6L17 13M13 17l-1.5 1.5a4 4 0 0 1-6-6L7 11',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3',
  mail: 'M3 6h18v12H3zM3 7l9 6 9-6',
  menu: 'M4 7h16M4 12h16M4 17h16',
  minus: 'M5 12h14',
  outline: 'M4 5h16M6 9v10h1M6 12h1M11 12h9M11 19h9',
  panel: `${BOX}M14 4v16`,
  pin: 'M8 4h8M9.5 4v6L6 15h12l-3.5-5V4M12 15v6',
  plus: 'M12 5v14M5 12h14',
  pointer: 'M5 4l14 6-6 3-3 6z',
  resize: 'M18 9l-9 9M18 15l-3 3',
  rotate: 'M19 12a7 7 0 1 1-2.5-5.4M17 3v4h-4',
  rows: 'M4 5h16M4 10h16M4 15h16M4 20h9',
  scheme: `${RING}M12 3.5v17M12 9l4-4M12 14l7-7M12 19l8.5-8`,
  spark: 'M12 3l2.3 6.7L21 12l-6.7 2.3L12 21l-2.3-6.7L3 12l6.7-2.3z',
  table: `${BOX}M4 10h16M4 15h16M10 4v16`,
  text: 'M5 7V5h14v2M12 5v14M9 19h6',
  tiers: 'M4 4h6v4H4zM4 10h11v4H4zM4 16h16v4H4z',
  upload: 'M12 15V4M7.5 8.5L12 4l4.5 4.5M4 15v5h16v-5',
  width: 'M4 12h16M8 8l-4 4 4 4M16 8l4 4-4 4',
}

export const icon = (name) =>
  svg('svg', { class: 'icon', viewBox: '0 0 24 24', 'aria-hidden': 'true' }, svg('path', { d: PATHS[name] }))

export const iconButton = (name, label, attributes) =>
  el('button', { type: 'button', class: 'icon-button', 'aria-label': label, ...attributes }, icon(name))

export const handle = (name) => iconButton('grip', `Move ${name}`, { 'data-drag-handle': true })

/** The second click of a double click is ignored, as the next item's button has moved under the pointer by then. */
export const removeButton = (name, onRemove) =>
  iconButton('close', `Remove ${name}`, { onclick: ({ detail }) => detail < 2 && onRemove() })
