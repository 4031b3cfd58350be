import { el } from '../common/dom.js'
import { handle, iconButton } from '../common/icons.js'

export const TASKS = [
  { title: 'Renew the passport', due: 'Today', hue: 20 },
  { title: 'Book the night train to Vienna', due: 'Tomorrow', hue: 75 },
  { title: 'Return the library books', done: true },
  { title: 'Fix the back brake', due: 'Saturday', hue: 240 },
  { title: 'Repot the basil' },
  { title: 'Back up the photos', due: 'Next week', hue: 160 },
]

export function createTask({ title, done, due, hue }) {
  function remove() {
    const neighbour = task.nextElementSibling ?? task.previousElementSibling ?? document.forms.add
    neighbour.querySelector('button').focus()
    task.remove()
  }
  const task = el(
    'li',
    { class: 'card task', 'data-kind': 'task' },
    handle(title),
    el('label', {}, el('input', { type: 'checkbox', checked: done }), title),
    due ? el('span', { class: 'tag', style: `--hue: ${hue}` }, due) : '',
    iconButton('close', `Remove ${title}`, { onclick: remove }),
  )
  return task
}
