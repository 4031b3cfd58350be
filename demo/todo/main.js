import { SortableManager } from 'dragline'
import { createTask, keepingPins, TASKS } from './view.js'

const list = document.querySelector('#tasks')
list.append(...TASKS.map(createTask))

new SortableManager(list, { itemKind: 'task', axis: 'y', preview: { className: 'lifted' } })

// The manager finds its items when a drag starts, so rows can come and go freely.
document.querySelector('#add').addEventListener('submit', (event) => {
  event.preventDefault()
  const title = event.target.task.value.trim()
  if (title) keepingPins(list, () => list.prepend(createTask({ title })))
  event.target.reset()
})
