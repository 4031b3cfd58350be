import Button from '@mui/material/Button'
import Chip from '@mui/material/Chip'
import ClickAwayListener from '@mui/material/ClickAwayListener'
import Dialog from '@mui/material/Dialog'
import DialogContent from '@mui/material/DialogContent'
import MenuItem from '@mui/material/MenuItem'
import Paper from '@mui/material/Paper'
import Select from '@mui/material/Select'
import Slider from '@mui/material/Slider'
import TextField from '@mui/material/TextField'
import { useState } from 'react'
import { item, mount, PlainList, useTasks } from '../parts/react.jsx'

function Row({ task }) {
  const [isOpen, setOpen] = useState(false)
  return (
    <Paper {...item(task)} tabIndex={0} sx={{ display: 'flex', alignItems: 'center', gap: 3, p: 2, mb: 1 }}>
      <span className="name">{task}</span>
      <Select size="small" defaultValue="low" sx={{ width: 90 }}>
        <MenuItem value="low">Low</MenuItem>
        <MenuItem value="high">High</MenuItem>
      </Select>
      <Slider defaultValue={20} step={10} sx={{ width: 120 }} />
      <TextField
        size="small"
        sx={{ width: 120 }}
        onBlur={({ target }) => probe.record('blur', target.value)}
      />
      <Chip
        label="Urgent"
        onClick={() => probe.record('chip', task)}
        onDelete={() => probe.record('delete', task)}
      />
      <Button className="open" onClick={() => setOpen(true)}>
        Steps
      </Button>
      <Dialog open={isOpen} onClose={() => setOpen(false)}>
        <DialogContent>
          <PlainList id="inner" />
        </DialogContent>
      </Dialog>
    </Paper>
  )
}

function App() {
  const [tasks, list] = useTasks()
  return (
    <>
      <div ref={list} id="tasks">
        {tasks.map((task) => (
          <Row key={task} task={task} />
        ))}
      </div>
      {['onClick', 'onMouseDown'].map((event) => (
        <ClickAwayListener key={event} mouseEvent={event} onClickAway={() => probe.record('away', event)}>
          <p>Closed by {event}</p>
        </ClickAwayListener>
      ))}
    </>
  )
}

mount(<App />)
