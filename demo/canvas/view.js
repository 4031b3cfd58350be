import { el } from '../common/dom.js'
import { icon } from '../common/icons.js'

/** `across` is a share of the free width, so that the notes fit any screen. */
const NOTES = [
  { text: 'Sketch the first run', hue: 95, across: 0.06, y: 60, angle: 0 },
  { text: 'Cut the settings page', hue: 350, across: 0.88, y: 80, angle: 15 },
  { text: 'Try it on a slow phone', hue: 165, across: 0.14, y: 240, angle: 345 },
  { text: 'Ship on a Tuesday', hue: 250, across: 0.86, y: 260, angle: 0 },
]
const SIDES = ['n', 'e', 's', 'w', 'nw', 'ne', 'se', 'sw']

let topLayer = 0

export function raise(note) {
  note.style.zIndex = ++topLayer
}

export function select(notes) {
  for (const note of document.querySelectorAll('.note'))
    note.toggleAttribute('data-selected', notes.includes(note))
}

export function showBox({ x, y, w, h, angle }) {
  const [left, top, width, height] = [x, y, w, h].map(Math.round)
  document.querySelector('#readout').textContent = `${left}, ${top} · ${width} × ${height} · ${angle}°`
}

export function addNotes(sheet) {
  const freeWidth = Math.max(sheet.closest('.canvas').clientWidth - 172, 220)
  for (const { text, hue, across, y, angle } of NOTES) {
    const x = Math.round((across * freeWidth) / 20) * 20
    const style = `--hue: ${hue}; left: ${x}px; top: ${y}px; rotate: ${angle}deg`
    sheet.append(
      el(
        'div',
        {
          class: 'note',
          'data-kind': 'note',
          'data-min-w': 100,
          'data-min-h': 80,
          'aria-label': text,
          role: 'group',
          style,
        },
        el('button', { class: 'face', 'data-drag-handle': true }, text),
        ...SIDES.map((side) => el('i', { 'data-resize': side })),
        el('button', { class: 'knob', 'data-rotate': true, 'aria-label': `Turn ${text}` }, icon('rotate')),
      ),
    )
  }
  sheet.addEventListener('click', ({ target }) => target === sheet && select([]))
}
