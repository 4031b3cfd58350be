import { gridArea } from 'dragline'
import { useDrag, useDragDrop, useGrid, useSortableItems } from 'dragline/react'
import { useEffect, useRef, useState } from 'react'
import * as app from '../shared.js'

const card = (item, index) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: a card is moved by keyboard.
  <li key={item.id} data-kind="card" data-id={item.id} data-index={index} tabIndex={0} {...app.aria(item)}>
    {item.id}
  </li>
)

function Column({ id, settings }) {
  const [items, setItems] = useState(app.COLUMNS[id])
  const list = useRef(null)
  const manager = useSortableItems(list, items, setItems, app.configOf(settings), app.callbacksOf(id))
  const dragged = useDrag(manager, app.draggedId)
  useEffect(() => {
    window.editors[id] = (edit) => setItems(edit)
  }, [id])
  return (
    <section>
      {settings.listless !== id && (
        <ul id={id} ref={list}>
          {app.rowsOf(id, items).map((item, nth) => card(item, app.indexOf(id, nth)))}
        </ul>
      )}
      <output id={`${id}-data`}>{app.describe(items)}</output>
      <output id={`${id}-drag`}>{dragged}</output>
    </section>
  )
}

function Board({ settings }) {
  const [lists, setLists] = useState(app.BOARD)
  const board = useRef(null)
  const config = { ...app.configOf(settings), listKind: 'list' }
  useSortableItems(board, lists, setLists, config, app.callbacksOf('board'))
  return (
    <div id="board" ref={board}>
      {Object.keys(lists).map((id) => (
        <ul key={id} id={id} data-kind="list" data-id={id}>
          {lists[id].map((item) => card(item))}
        </ul>
      ))}
    </div>
  )
}

function Section({ id }) {
  const [entries, setEntries] = useState(app.SECTIONS[id])
  const grid = useRef(null)
  useGrid(grid, entries, setEntries, app.GRID_CONFIG, app.placeCallbacks(id))
  useEffect(() => {
    window.editors[id] = (edit) => setEntries(edit)
  }, [id])
  return (
    <div id={id} className="grid" ref={grid} data-entries={JSON.stringify(entries)}>
      {entries.map((entry) => (
        <p key={entry.id} data-kind="card" data-id={entry.id} style={{ gridArea: gridArea(entry) }}>
          {entry.title}
        </p>
      ))}
    </div>
  )
}

function Bin() {
  const area = useRef(null)
  const drag = useDrag(useDragDrop(area, app.BIN_CONFIG, app.binCallbacks))
  return (
    <div ref={area}>
      <p id="file" data-kind="file">
        File
      </p>
      <p id="bin" data-kind="bin">
        {drag?.hovered ? 'Release' : 'Bin'}
      </p>
    </div>
  )
}

export default function App() {
  const [settings, setSettings] = useState(app.SETTINGS)
  useEffect(() => {
    window.configure = (changes) => setSettings((settings) => ({ ...settings, ...changes }))
  }, [])
  return (
    <main>
      {Object.keys(app.COLUMNS).map(
        (id) => settings.unmounted !== id && <Column key={id} id={id} settings={settings} />,
      )}
      <Board settings={settings} />
      <Bin />
      {settings.places && Object.keys(app.SECTIONS).map((id) => <Section key={id} id={id} />)}
    </main>
  )
}
