import { Button, Dialog, DialogTrigger, Modal, ModalOverlay } from 'react-aria-components'
import { item, mount, PlainList, useTasks } from '../parts/react.jsx'

function Row({ task }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the row is picked up by keyboard
    <li {...item(task)} className="row" tabIndex={0}>
      <span className="name">{task}</span>
      <DialogTrigger>
        <Button className="open">Steps</Button>
        <ModalOverlay className="overlay" isDismissable>
          <Modal className="dialog">
            <Dialog aria-label="Steps">
              <PlainList id="inner" />
            </Dialog>
          </Modal>
        </ModalOverlay>
      </DialogTrigger>
    </li>
  )
}

function App() {
  const [tasks, list] = useTasks()
  return (
    <ul ref={list} id="tasks" className="list">
      {tasks.map((task) => (
        <Row key={task} task={task} />
      ))}
    </ul>
  )
}

mount(<App />)
