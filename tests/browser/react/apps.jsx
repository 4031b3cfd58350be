// biome-ignore-all lint/a11y/noNoninteractiveTabindex: rows are picked up by keyboard.

import { applyMove, DragDropManager } from 'dragline'
import { useDrag, useDragDrop, useSortable } from 'dragline/react'
import { Component, memo, startTransition, useEffect, useRef, useState } from 'react'

const LETTERS = ['a', 'b', 'c', 'd']

const swap = (letters, one, other) =>
  letters.map((letter) => ({ [one]: other, [other]: one })[letter] ?? letter)

/** Records each commit of the calling component, as `['render', name]`. */
function useRenderLog(name) {
  useEffect(() => probe.record('render', name))
}

function Row({ letter }) {
  useRenderLog(letter)
  return (
    <li id={letter} data-kind="row" tabIndex={0}>
      {letter}
    </li>
  )
}

function List({ listRef, letters, Item = Row, ...rest }) {
  return (
    <ul id="list" ref={listRef}>
      {letters.map((letter) => (
        <Item key={letter} letter={letter} {...rest} />
      ))}
    </ul>
  )
}

/** Every object, array and function given to the hook is new on each render. */
function useSwaps(ref, { config, stamp, refuses }) {
  const [letters, setLetters] = useState(LETTERS)
  const manager = useDragDrop(
    ref,
    { draggableKind: ['row'], droppableKind: ['row'], modify: (delta) => delta, autoScroll: {}, ...config },
    {
      getItemPosition: (row) => row.id,
      canDrop: refuses && ((_, target) => target !== refuses),
      onDrop(from, to) {
        probe.record('onDrop', from, to, stamp ?? null)
        setLetters(swap(letters, from, to))
      },
      onDragEnd: (result) => probe.record('onDragEnd', result !== null),
    },
  )
  useEffect(() => {
    window.manager = manager
    if (manager) probe.record('manager')
  }, [manager])
  return { letters, manager }
}

export function Swaps({ isHidden, listKey, ...options }) {
  const ref = useRef(null)
  const { letters } = useSwaps(ref, options)
  return isHidden ? null : <List key={listKey} listRef={ref} letters={letters} />
}

export const Removable = ({ isShown }) => isShown && <Swaps />

/** Mounts or replaces the list on `showList(key)`, which renders nothing above it. */
function Gate(props) {
  const [key, setKey] = useState(null)
  window.showList = setKey
  return key && <List key={key} {...props} />
}

export function SwapsInChild() {
  const ref = useRef(null)
  return <Gate listRef={ref} letters={useSwaps(ref, {}).letters} />
}

const HoverRow = memo(function HoverRow({ letter, manager }) {
  const isHovered = useDrag(manager, (drag) => drag?.hovered?.id === letter)
  useRenderLog(letter)
  // A changing className must not cost the row the attributes that the engine set.
  return (
    <li id={letter} data-kind="row" className={isHovered ? 'hovered' : ''}>
      {letter}
    </li>
  )
})

export function SubscribedRows() {
  const ref = useRef(null)
  const { letters, manager } = useSwaps(ref, {})
  return <List listRef={ref} letters={letters} Item={HoverRow} manager={manager} />
}

/** Subscribes in the component that owns the manager, so each move renders a new config. */
export function Readout() {
  const ref = useRef(null)
  const { letters, manager } = useSwaps(ref, {})
  const drag = useDrag(manager)
  const { y } = useDrag(manager, (drag) => ({ y: drag?.delta.y ?? 'none' }))
  return (
    <>
      <List listRef={ref} letters={letters} />
      <output>{`${drag?.item ?? 'nothing'} ${y}`}</output>
    </>
  )
}

/** `saving` is how a move reaches the state: at once, in a transition, never, or on `settle(isSaved)`. */
export function Sorted({ saving = 'now' }) {
  const ref = useRef(null)
  const [letters, setLetters] = useState(LETTERS)
  globalThis.setLetters = setLetters
  const manager = useSortable(
    ref,
    { itemKind: 'row', preview: { className: 'preview' } },
    {
      async onReorder(move) {
        probe.record('onReorder', move.from.index, move.to.index)
        const save = () => setLetters((letters) => applyMove(letters, move))
        if (saving === 'now') save()
        if (saving === 'transition') startTransition(save)
        if (saving !== 'later') return
        await new Promise((resolve, reject) => {
          window.settle = (isSaved) => (isSaved ? resolve() : reject(new Error('Not saved')))
        })
        save()
      },
    },
  )
  const isDragging = useDrag(manager, Boolean)
  return (
    <div className={isDragging ? 'busy' : 'idle'}>
      <List listRef={ref} letters={letters} />
    </div>
  )
}

export function SortedQuietly() {
  const ref = useRef(null)
  useSortable(ref, { itemKind: 'row' })
  return <List listRef={ref} letters={LETTERS} />
}

/** No hooks of ours: the manager is rebuilt whenever the data changes. */
export function Plain() {
  const ref = useRef(null)
  const [letters, setLetters] = useState(LETTERS)
  globalThis.setLetters = setLetters
  useEffect(() => {
    const manager = new DragDropManager(
      ref,
      { draggableKind: 'row', droppableKind: 'row' },
      {
        getItemPosition: (row) => row.id,
        onDrop: probe.spy('onDrop', (from, to) => setLetters(swap(letters, from, to))),
        onDragEnd: (result) => probe.record('onDragEnd', result !== null),
      },
    )
    return () => manager.destroy()
  }, [letters])
  return <List listRef={ref} letters={letters} />
}

export class Guarded extends Component {
  state = { error: null }
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    return this.state.error ? <output>{this.state.error.message}</output> : <Swaps {...this.props} />
  }
}

export { Bound } from './bound.jsx'
export { Dashboard, Wall } from './placed.jsx'
export { FocusesField, LateChildren, LateRows, LateSlowRows, TwoLists } from './renders.jsx'
