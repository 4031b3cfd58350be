import { el } from '../common/dom.js'
import { handle, iconButton } from '../common/icons.js'

export const TASKS = [
  { title: 'Renew the passport', due: 'Today', hue: 20, pinned: true },
  { title: 'Book the night train to Vienna', due: 'Tomorrow', hue: 75 },
  { title: 'Return the library books', done: true },
  { title: 'Fix the back brake', due: 'Saturday', hue: 240 },
  { title: 'Repot the basil' },
  { title: 'Back up the photos', due: 'Next week', hue: 160 },
]

export function createTask({ title, done, due, hue, pinned = false }) {
  function remove() {
    const neighbour = task.nextElementSibling ?? task.previousElementSibling ?? document.forms.add
    neighbour.querySelector('button:enabled').focus()
    task.remove()
  }
  // A row with data-locked cannot be dragged and keeps its index. The others flow around it.
  function setPinned(isPinned) {
    task.toggleAttribute('data-locked', isPinned)
    pin.setAttribute('aria-pressed', isPinned)
    grip.disabled = isPinned
  }
  const grip = handle(title)
  const pin = iconButton('pin', `Pin ${title}`, { onclick: () => setPinned(!grip.disabled) })
  const task = el(
    'li',
    { class: 'card task', 'data-kind': 'task' },
    grip,
    el('label', {}, el('input', { type: 'checkbox', checked: done }), title),
    due ? el('span', { class: 'tag', style: `--hue: ${hue}` }, due) : '',
    pin,
    iconButton('close', `Remove ${title}`, { onclick: remove }),
  )
  setPinned(pinned)
  return task
}
