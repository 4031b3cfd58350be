'use client'

import * as lazy from 'dragline/lazy'
import { useEffect } from 'react'

/** Rendered on the server too, so the import must be safe there. With `?exposed`, the test makes the manager. */
export default function Page() {
  useEffect(() => {
    window.lazy = lazy
    if (location.search === '?exposed') return
    const manager = new lazy.SortableManager('#tasks', { itemKind: 'task' })
    return () => manager.destroy()
  }, [])
  return (
    <ul id="tasks">
      {['Plan', 'Build', 'Ship'].map((task) => (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a task is moved by keyboard.
        <li key={task} data-kind="task" tabIndex={0}>
          {task}
        </li>
      ))}
    </ul>
  )
}
