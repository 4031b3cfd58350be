import Tab from '@mui/material/Tab'
import Tabs from '@mui/material/Tabs'
import { useState } from 'react'
import { item, mount, useTasks } from '../parts/react.jsx'

function App() {
  const [tasks, list] = useTasks()
  const [current, setCurrent] = useState('Plan')
  return (
    <Tabs
      value={current}
      onChange={(_, task) => setCurrent(task)}
      slotProps={{ list: { ref: list, id: 'tasks' } }}
    >
      {tasks.map((task) => (
        <Tab key={task} {...item(task)} value={task} label={task} />
      ))}
    </Tabs>
  )
}

mount(<App />)
