import Alpine from 'alpinejs'
import { applyMove, SortableManager } from 'dragline'
import { recordMove, TASKS } from '../parts/data.js'

document.querySelector('#root').innerHTML = `
  <ul id="tasks" class="list" x-data="tasks">
    <template x-for="task in tasks" :key="task">
      <li class="row" data-kind="task" :data-id="task" tabindex="0" x-data="{ votes: 0 }" x-init="probe.record('init')">
        <span class="name" x-text="task"></span>
        <button @click="votes++" x-text="votes"></button>
        <template x-if="votes"><em>liked</em></template>
      </li>
    </template>
  </ul>`

Alpine.data('tasks', () => ({
  tasks: TASKS,
  init() {
    const onReorder = (move) => {
      recordMove(move)
      this.tasks = applyMove(this.tasks, move)
    }
    new SortableManager(this.$el, { itemKind: 'task', controlled: true }, { onReorder })
  },
}))
Alpine.start()
