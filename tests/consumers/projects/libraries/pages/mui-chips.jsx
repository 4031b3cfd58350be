import Chip from '@mui/material/Chip'
import CssBaseline from '@mui/material/CssBaseline'
import Paper from '@mui/material/Paper'
import { createTheme, ThemeProvider } from '@mui/material/styles'
import { variant } from '../parts/data.js'
import { item, mount, useTasks } from '../parts/react.jsx'

function App() {
  const [tasks, list] = useTasks()
  return (
    <ThemeProvider theme={createTheme({ palette: { mode: variant } })}>
      <CssBaseline />
      <Paper ref={list} id="tasks" elevation={8} sx={{ display: 'flex', gap: 1, p: 2 }}>
        {tasks.map((task) => (
          <Chip key={task} {...item(task)} label={task} sx={{ width: 120 }} />
        ))}
      </Paper>
      <div id="red" style={{ height: 200, marginTop: 40, background: 'red' }} />
    </ThemeProvider>
  )
}

mount(<App />)
