import { ListBox, ListBoxItem } from 'react-aria-components'
import { item, mount, useTasks } from '../parts/react.jsx'

function App() {
  const [tasks, list] = useTasks()
  return (
    <ListBox ref={list} id="tasks" className="list" aria-label="Tasks" selectionMode="single">
      {tasks.map((task) => (
        <ListBoxItem key={task} id={task} {...item(task)} className="row">
          {task}
        </ListBoxItem>
      ))}
    </ListBox>
  )
}

mount(<App />)
