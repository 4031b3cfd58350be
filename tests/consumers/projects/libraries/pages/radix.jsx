import * as Checkbox from '@radix-ui/react-checkbox'
import * as Dialog from '@radix-ui/react-dialog'
import * as Menu from '@radix-ui/react-dropdown-menu'
import * as Slider from '@radix-ui/react-slider'
import { item, mount, PlainList, useTasks } from '../parts/react.jsx'

const SLIDER = { position: 'relative', display: 'flex', alignItems: 'center', width: 200, height: 20 }

function Row({ task }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the row is picked up by keyboard
    <li {...item(task)} className="row" tabIndex={0}>
      <span className="name">{task}</span>
      <Checkbox.Root aria-label="Done" style={{ width: 24, height: 24 }}>
        <Checkbox.Indicator>x</Checkbox.Indicator>
      </Checkbox.Root>
      <Slider.Root className="slider" defaultValue={[20]} step={10} style={SLIDER}>
        <Slider.Track style={{ flexGrow: 1, height: 4, background: 'gray' }} />
        <Slider.Thumb
          aria-label="Effort"
          style={{ display: 'block', width: 16, height: 16, background: 'navy' }}
        />
      </Slider.Root>
      <Menu.Root>
        <Menu.Trigger>More</Menu.Trigger>
        <Menu.Portal>
          <Menu.Content style={{ padding: 8, background: 'white' }}>
            <Menu.Item onSelect={() => probe.record('archive', task)}>Archive</Menu.Item>
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
      <Dialog.Root>
        <Dialog.Trigger className="open">Steps</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay className="overlay" />
          <Dialog.Content className="dialog" aria-describedby={undefined}>
            <Dialog.Title>Steps</Dialog.Title>
            <PlainList id="inner" />
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
    </li>
  )
}

function App() {
  const [tasks, list] = useTasks()
  return (
    <ul ref={list} id="tasks" className="list" style={{ width: 600 }}>
      {tasks.map((task) => (
        <Row key={task} task={task} />
      ))}
    </ul>
  )
}

mount(<App />)
