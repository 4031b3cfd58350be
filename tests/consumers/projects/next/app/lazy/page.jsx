'use client'

import * as lazy from 'dragline/lazy'
import { useEffect } from 'react'

/** Rendered on the server too, so the import must be safe there. With `?exposed`, the test makes the manager. */
export default function Page() {
  useEffect(() => {
    window.lazy = lazy
    if (location.search === '?exposed') return
    const manager = new lazy.SortableManager('#tasks', { itemKind: 'task', focusable: true })
    return () => manager.destroy()
  }, [])
  return (
    <ul id="tasks">
      {['Plan', 'Build', 'Ship'].map((task) => (
        <li key={task} data-kind="task">
          {task}
        </li>
      ))}
    </ul>
  )
}
