import { el } from '../common/dom.js'
import { icon } from '../common/icons.js'

const WIDTH = 140
const HEIGHT = 120

const sheet = document.querySelector('#sheet')

/** `across` is a share of the free width, so that the notes fit any screen. */
const NOTES = [
  { text: 'Sketch the first run', hue: 95, across: 0.06, y: 60, angle: 0 },
  { text: 'Cut the settings page', hue: 350, across: 0.88, y: 80, angle: 15 },
  { text: 'Try it on a slow phone', hue: 165, across: 0.14, y: 220, angle: 345 },
  { text: 'Ship on a Tuesday', hue: 250, across: 0.86, y: 240, angle: 0 },
]

const poses = new WeakMap()

// These take a note or any part of one.
const noteOf = (element) => element.closest('.note')

export const poseOf = (element) => poses.get(noteOf(element))

/** The angle from the centre of a pose to a point on the screen, clockwise from straight up. */
export function angleTo(point, { x, y }) {
  const { left, top, width } = sheet.getBoundingClientRect()
  const zoom = width / sheet.offsetWidth
  const across = point.x - left - (x + WIDTH / 2) * zoom
  const down = point.y - top - (y + HEIGHT / 2) * zoom
  return (Math.atan2(across, -down) * 180) / Math.PI
}

/** Turns a pose, and moves it inwards if a corner would then leave the sheet. */
export function turned({ x, y }, angle) {
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => Math.abs(ratio((angle * Math.PI) / 180)))
  function inside(start, size, otherSize, room) {
    const overhang = (size * cos + otherSize * sin - size) / 2
    return Math.min(Math.max(start, overhang), room - size - overhang)
  }
  return {
    x: inside(x, WIDTH, HEIGHT, sheet.offsetWidth),
    y: inside(y, HEIGHT, WIDTH, sheet.offsetHeight),
    angle: ((angle % 360) + 360) % 360,
  }
}

export function setPose(element, { x, y, angle }) {
  const note = noteOf(element)
  poses.set(note, { x, y, angle })
  Object.assign(note.style, { left: `${x}px`, top: `${y}px`, rotate: `${angle}deg` })
  if (!note.isConnected) return
  document.querySelector('#readout').textContent = `${Math.round(x)}, ${Math.round(y)} · ${angle}°`
}

export function addNotes(canvas) {
  const freeWidth = Math.max(canvas.clientWidth - 32 - WIDTH, 220)
  for (const { text, hue, across, y, angle } of NOTES) {
    const knob = { class: 'knob', 'data-kind': 'knob', role: 'button', tabindex: 0 }
    // The face is the note's handle, so a press on the knob turns it without moving it.
    const note = el(
      'div',
      { class: 'note', 'data-kind': 'note', 'aria-label': text, role: 'group', style: `--hue: ${hue}` },
      el('button', { class: 'face', 'data-drag-handle': true }, text),
      el('div', { ...knob, 'aria-label': `Turn ${text}` }, icon('rotate')),
    )
    setPose(note, { x: Math.round((across * freeWidth) / 20) * 20, y, angle })
    sheet.append(note)
  }
}
