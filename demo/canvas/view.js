import { el } from '../common/dom.js'
import { icon } from '../common/icons.js'

const WIDTH = 140

/** `across` is a share of the free width, so that the notes fit any screen. */
const NOTES = [
  { text: 'Sketch the first run', hue: 95, across: 0.06, y: 60, angle: 0 },
  { text: 'Cut the settings page', hue: 350, across: 0.88, y: 100, angle: 15 },
  { text: 'Try it on a slow phone', hue: 165, across: 0.14, y: 240, angle: -15 },
  { text: 'Ship on a Tuesday', hue: 250, across: 0.86, y: 280, angle: 0 },
]

const poses = new WeakMap()

// These take a note or any part of one.
const noteOf = (element) => element.closest('.note')

export const poseOf = (element) => poses.get(noteOf(element))

export function centreOf(element) {
  const { x, y, width, height } = noteOf(element).getBoundingClientRect()
  return { x: x + width / 2, y: y + height / 2 }
}

export function setPose(element, { x, y, angle }) {
  const note = noteOf(element)
  poses.set(note, { x, y, angle })
  Object.assign(note.style, { left: `${x}px`, top: `${y}px`, rotate: `${angle}deg` })
  if (!note.isConnected) return
  document.querySelector('#readout').textContent = `${Math.round(x)}, ${Math.round(y)} · ${angle}°`
}

export function addNotes(canvas) {
  for (const { text, hue, across, y, angle } of NOTES) {
    const knob = { class: 'knob', 'data-kind': 'knob', role: 'button', tabindex: 0 }
    // The face is the note's handle, so a press on the knob turns it without moving it.
    const note = el(
      'div',
      { class: 'note', 'data-kind': 'note', 'aria-label': text, role: 'group', style: `--hue: ${hue}` },
      el('button', { class: 'face', 'data-drag-handle': true }, text),
      el('div', { ...knob, 'aria-label': `Turn ${text}` }, icon('rotate')),
    )
    setPose(note, { x: Math.round((across * (canvas.clientWidth - WIDTH)) / 20) * 20, y, angle })
    canvas.append(note)
  }
}
