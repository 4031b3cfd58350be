import { createApp, h, ref } from 'vue'
import { TASKS } from './tasks.js'

export function mount(Recipe, ...plugins) {
  const tasks = ref(TASKS)
  window.currentTasks = () => tasks.value
  const setTasks = (next) => {
    tasks.value = next
  }
  const app = createApp(() => h(Recipe, { modelValue: tasks.value, 'onUpdate:modelValue': setTasks }))
  for (const plugin of plugins) app.use(plugin)
  app.mount('#root')
}
