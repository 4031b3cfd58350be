// Components whose renders come at awkward moments for the hooks.

import { useDrag, useSortableItems } from 'dragline/react'
import { Suspense, useEffect, useRef, useState } from 'react'

const rows = (letters) =>
  letters.map((letter) => (
    <li key={letter} id={letter} data-kind="row">
      {letter}
    </li>
  ))

function useLetters(initial, config) {
  const [letters, setLetters] = useState([...initial])
  const ref = useRef(null)
  const manager = useSortableItems(ref, letters, setLetters, { itemKind: ['row'], ...config })
  return { ref, letters, manager }
}

/** Each move of the drag renders both configs anew. */
export function TwoLists() {
  const config = () => ({ group: 'both', getItemId: (row) => row.id, autoScroll: { canScroll: () => false } })
  const lists = [useLetters('ab', config()), useLetters('cd', config())]
  useDrag(lists[0].manager)
  useDrag(lists[1].manager)
  return (
    <div id="list">
      <ul ref={lists[0].ref}>{rows(lists[0].letters)}</ul>
      <ul ref={lists[1].ref}>{rows(lists[1].letters)}</ul>
    </div>
  )
}

export function FocusesField({ hasField }) {
  const { ref, letters } = useLetters('abcd')
  const attach = (element) => {
    ref.current = element
  }
  return (
    <ul id="list" ref={attach}>
      {rows(letters)}
      {/* biome-ignore lint/a11y/noAutofocus: the focus must move during the commit. */}
      {hasField && <input autoFocus />}
    </ul>
  )
}

let isLoaded = typeof window === 'undefined'
const loaded = new Promise((resolve) => {
  globalThis.load = () => {
    isLoaded = true
    resolve()
  }
})

/** In a browser it suspends until `load()`, as a component does whose code is still being downloaded. */
function Late() {
  if (!isLoaded) throw loaded
  return null
}

/** Takes longer than the hook's interval, so that the hook looks while React has paused a render. */
function Slow() {
  const until = performance.now() + (isLoaded ? 0 : 110)
  while (performance.now() < until);
  return null
}

/** The rows hydrate late. With `fixed`, the boundary comes from above, so no render of this component reaches it. */
function Boundary({ fixed, children }) {
  const { ref, letters, manager } = useLetters('abcd', { focusable: true })
  useEffect(() => {
    window.manager = manager
  })
  return (
    <ul id="list" ref={ref}>
      {fixed ?? lateRows(letters, children)}
    </ul>
  )
}

const lateRows = (letters, others) => (
  <Suspense fallback="Loading">
    {rows(letters)}
    {others}
    <Late />
  </Suspense>
)

export const LateRows = () => <Boundary />
export const LateSlowRows = () => (
  <Boundary>
    <Slow />
  </Boundary>
)
export const LateChildren = () => <Boundary fixed={lateRows([...'abcd'])} />
