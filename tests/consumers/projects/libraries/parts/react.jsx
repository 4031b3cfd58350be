import { applyMove } from 'dragline'
import { useDragDrop, useSortable } from 'dragline/react'
import { StrictMode, useRef, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { recordMove, TASKS, variant } from './data.js'

export const mount = (app) =>
  createRoot(document.querySelector('#root')).render(<StrictMode>{app}</StrictMode>)

function useSorted() {
  const [tasks, setTasks] = useState(TASKS)
  const list = useRef(null)
  function onReorder(move) {
    recordMove(move)
    setTasks(applyMove(tasks, move))
  }
  useSortable(list, { itemKind: 'task' }, { onReorder })
  return [tasks, list]
}

function useDropped() {
  const [tasks, setTasks] = useState(TASKS)
  const list = useRef(null)
  function onDrop(from, to) {
    probe.record('move', `${from} → ${to}`)
    setTasks(tasks.toSpliced(from, 1).toSpliced(to, 0, tasks[from]))
  }
  const getItemPosition = (element) => tasks.indexOf(element.dataset.id)
  useDragDrop(
    list,
    { draggableKind: 'task', droppableKind: 'task', preview: true },
    { getItemPosition, onDrop },
  )
  return [tasks, list]
}

/** The tasks, and the ref for their list. The page's variant chooses the manager. */
export const useTasks = variant === 'DragDropManager' ? useDropped : useSorted

/** The attributes that make an element the item for `task`. */
export const item = (task) => ({ 'data-kind': 'task', 'data-id': task })

export function PlainList({ id }) {
  const [tasks, list] = useTasks()
  return (
    <ul ref={list} id={id} className="list" aria-label={id}>
      {tasks.map((task) => (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the row is picked up by keyboard
        <li key={task} {...item(task)} className="row" tabIndex={0}>
          <span className="name">{task}</span>
        </li>
      ))}
    </ul>
  )
}
