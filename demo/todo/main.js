import { SortableManager } from 'dragline'
import { restoreWithReset, save } from '../common/storage.js'
import { createTask, keepingPins, readTasks, TASKS } from './view.js'

const list = document.querySelector('#tasks')
restoreWithReset((tasks) => list.replaceChildren(...tasks.map(createTask)), TASKS)
const remember = () => save(readTasks(list))

// A click may tick, pin or remove a row.
list.addEventListener('click', remember)

new SortableManager(
  list,
  { itemKind: 'task', axis: 'y', preview: { className: 'lifted' } },
  { onReorder: remember },
)

// The manager finds its items when a drag starts, so rows can come and go freely.
document.querySelector('#add').addEventListener('submit', (event) => {
  event.preventDefault()
  const title = event.target.task.value.trim()
  if (title) keepingPins(list, () => list.prepend(createTask({ title })))
  remember()
  event.target.reset()
})
