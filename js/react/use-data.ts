import { useInsertionEffect, useReducer, useRef } from 'react'
import type { ElementRef } from './use-manager.js'

/** How a manager reads and sets a component's `data`, whichever render it was made in. */
export function useData<TData>(ref: ElementRef, data: TData, setData: (data: TData) => void) {
  const latest = useRef({ data, setData })
  useInsertionEffect(() => {
    latest.current = { data, setData }
  })
  const [, render] = useReducer((count: number) => count + 1, 0)

  function set(next: TData): void {
    // Until the next render, the new data counts as the component's. That render is forced, in case the host ignores it.
    latest.current.data = next
    latest.current.setData(next)
    render()
  }
  return { get: () => latest.current.data, set, container: () => ref.current }
}
