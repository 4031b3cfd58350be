// The dashboard builder of the gallery, in React and with Chart.js.

import Chart from 'chart.js/auto'
import { gridArea } from 'dragline'
import { useGrid, useSortableItems } from 'dragline/react'
import { useEffect, useRef, useState } from 'react'

const CONFIG = { itemKind: 'widget', group: 'widgets', droppableKind: 'bin', focusable: true }
const PIECES = [{ id: 'chart', title: 'Chart', w: 2, h: 1 }]
const FIRST = {
  shop: [
    { id: 1, title: 'Sales', x: 0, y: 0, w: 2, h: 1 },
    { id: 2, title: 'Visits', x: 2, y: 0, w: 1, h: 1 },
  ],
  team: [{ id: 3, title: 'Tasks', x: 0, y: 0, w: 2, h: 1, tasks: ['Plan', 'Build', 'Ship'] }],
}

function Graph() {
  const canvas = useRef(null)
  useEffect(() => {
    const data = { labels: ['May', 'June', 'July'], datasets: [{ data: [3, 5, 4], backgroundColor: '#36c' }] }
    const options = { maintainAspectRatio: false, animation: false, plugins: { legend: false } }
    const chart = new Chart(canvas.current, { type: 'bar', data, options })
    return () => chart.destroy()
  }, [])
  return (
    <div className="graph">
      <canvas ref={canvas} />
    </div>
  )
}

function Tasks({ tasks, setTasks }) {
  const list = useRef(null)
  useSortableItems(list, tasks, setTasks, { itemKind: 'task' })
  return (
    <ul id="tasks" ref={list}>
      {tasks.map((task) => (
        <li key={task} data-kind="task" data-id={task}>
          {task}
        </li>
      ))}
    </ul>
  )
}

function Section({ name, entries, setEntries }) {
  const grid = useRef(null)
  useGrid(grid, entries, setEntries, CONFIG, {
    onDropOn: (_bin, [{ data }]) => setEntries(entries.filter((entry) => entry !== data)),
  })
  const edit = (entry, tasks) =>
    setEntries(entries.map((each) => (each === entry ? { ...each, tasks } : each)))
  return (
    <section id={name} aria-label={name} ref={grid}>
      {entries.map((entry) => (
        <article key={entry.id} data-kind="widget" data-id={entry.id} style={{ gridArea: gridArea(entry) }}>
          <h2>{entry.title}</h2>
          {entry.tasks ? <Tasks tasks={entry.tasks} setTasks={(tasks) => edit(entry, tasks)} /> : <Graph />}
          <i data-resize="se" />
        </article>
      ))}
    </section>
  )
}

function Palette() {
  const palette = useRef(null)
  useGrid(palette, PIECES, () => {}, CONFIG)
  return (
    <div id="palette" data-copy ref={palette}>
      {PIECES.map(({ id, title, w, h }) => (
        <p key={id} data-kind="widget" data-id={id} data-w={w} data-h={h}>
          {title}
        </p>
      ))}
    </div>
  )
}

export default function App() {
  const [sections, setSections] = useState(FIRST)
  const [before, setBefore] = useState(FIRST)
  const setterOf = (name) => (entries) => setSections((all) => ({ ...all, [name]: entries }))
  useEffect(() => {
    window.sections = sections
  })
  return (
    <main onPointerDownCapture={({ target }) => target.closest('[data-id]') && setBefore(sections)}>
      <header>
        <Palette />
        <p data-kind="bin">Bin</p>
        <button type="button" onClick={() => setSections(before)}>
          Undo
        </button>
      </header>
      {Object.entries(sections).map(([name, entries]) => (
        <Section key={name} name={name} entries={entries} setEntries={setterOf(name)} />
      ))}
    </main>
  )
}
