// A list in a sheet that a finger can pull down. The variant names the library, and may end in `-shared`.

import SwipeableDrawer from '@mui/material/SwipeableDrawer'
import { applyMove } from 'dragline'
import { useSortable } from 'dragline/react'
import { useRef, useState } from 'react'
import { useSwipeable } from 'react-swipeable'
import { Drawer } from 'vaul'
import { TASKS, variant } from '../parts/data.js'
import { item, mount } from '../parts/react.jsx'

const [library, sharing] = variant.split('-')
const SHEET = { position: 'fixed', inset: 'auto 0 0', background: 'white' }
const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30"/>'

function Content() {
  const [tasks, setTasks] = useState(TASKS)
  const list = useRef(null)
  const config = { itemKind: 'task', exclusive: sharing ? false : undefined }
  useSortable(list, config, { onReorder: (move) => setTasks(applyMove(tasks, move)) })
  return (
    <div id="sheet" style={{ height: 400 }}>
      <h2 style={{ margin: 0, padding: 20 }}>Tasks</h2>
      <ul ref={list} id="tasks" className="list">
        {tasks.map((task) => (
          <li key={task} {...item(task)} className="row">
            <span className="name">{task}</span>
            <a href="#details">
              {/* biome-ignore lint/performance/noImgElement: this is no Next.js page */}
              <img src={PICTURE} alt="Details" />
            </a>
          </li>
        ))}
      </ul>
    </div>
  )
}

function SwipeableSheet({ close }) {
  const [pull, setPull] = useState(0)
  const swipe = useSwipeable({
    onSwiping: ({ deltaY }) => setPull(deltaY),
    onSwipedDown: close,
    preventScrollOnSwipe: true,
  })
  return (
    <div {...swipe} style={{ ...SHEET, translate: `0 ${pull}px` }}>
      <Content />
    </div>
  )
}

const SHEETS = {
  vaul: ({ open, close }) => (
    <Drawer.Root open={open} onClose={close}>
      <Drawer.Content style={SHEET} aria-label="Tasks" aria-describedby={undefined}>
        <Content />
      </Drawer.Content>
    </Drawer.Root>
  ),
  mui: ({ open, close }) => (
    <SwipeableDrawer anchor="bottom" open={open} onClose={close} onOpen={() => {}} disableSwipeToOpen>
      <Content />
    </SwipeableDrawer>
  ),
  swipeable: SwipeableSheet,
}

function App() {
  const [open, setOpen] = useState(true)
  const Sheet = SHEETS[library]
  function close() {
    probe.record('close', library)
    setOpen(false)
  }
  return <Sheet open={open} close={close} />
}

mount(<App />)
