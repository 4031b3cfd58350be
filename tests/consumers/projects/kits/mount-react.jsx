import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { TASKS } from './tasks.js'

const COLUMNS = [
  { dataIndex: 'name', title: 'Task' },
  { dataIndex: 'owner', title: 'Owner' },
]

export function mount(Recipe) {
  function App() {
    const [tasks, setTasks] = useState(TASKS)
    window.currentTasks = () => tasks
    return <Recipe tasks={tasks} setTasks={setTasks} columns={COLUMNS} />
  }
  createRoot(document.querySelector('#root')).render(
    <StrictMode>
      <App />
    </StrictMode>,
  )
}
