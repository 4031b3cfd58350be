import { el } from '../common/dom.js'
import { handle, iconButton, removeButton } from '../common/icons.js'

export const TASKS = [
  { title: 'Renew the passport', due: 'Today', hue: 20, pinned: true },
  { title: 'Book the night train to Vienna', due: 'Tomorrow', hue: 75 },
  { title: 'Return the library books', done: true },
  { title: 'Fix the back brake', due: 'Saturday', hue: 240 },
  { title: 'Repot the basil' },
  { title: 'Back up the photos', due: 'Next week', hue: 160 },
]

/** Adds or removes rows with `change`, and puts each pinned row back at its index. */
export function keepingPins(list, change) {
  const before = [...list.children]
  change()
  const pinned = [...list.querySelectorAll('[data-locked]')]
  for (const row of pinned) row.remove()
  for (const row of pinned) list.insertBefore(row, list.children[before.indexOf(row)] ?? null)
}

const made = new WeakMap()

export const readTasks = (list) =>
  [...list.children].map((task) => ({
    ...made.get(task),
    done: task.querySelector('input').checked,
    pinned: task.hasAttribute('data-locked'),
  }))

export function createTask({ title, done, due, hue, pinned = false }) {
  function remove() {
    const neighbour = task.nextElementSibling ?? task.previousElementSibling ?? document.forms.add
    keepingPins(task.parentElement, () => task.remove())
    neighbour.querySelector('button:enabled').focus()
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
    el('label', {}, el('input', { type: 'checkbox', autocomplete: 'off', checked: done }), title),
    due ? el('span', { class: 'tag', style: `--hue: ${hue}` }, due) : '',
    pin,
    removeButton(title, remove),
  )
  setPinned(pinned)
  made.set(task, { title, due, hue })
  return task
}
