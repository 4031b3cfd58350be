import { gridArea } from 'dragline'
import { useDrag, useDragDrop, useGrid, useSortable } from 'dragline/solid'
import { createSignal, For, Show, untrack } from 'solid-js'
import * as app from '../shared.js'

const Card = (props) => (
  <li
    data-kind="card"
    data-id={props.item.id}
    data-index={props.index}
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a card is moved by keyboard.
    tabindex="0"
    {...app.aria(props.item)}
  >
    {props.item.id}
  </li>
)

const [settings, setSettings] = createSignal(app.SETTINGS)
globalThis.configure = (changes) => setSettings((settings) => ({ ...settings, ...changes }))

function Column(props) {
  const id = untrack(() => props.id)
  const [items, setItems] = createSignal(app.COLUMNS[id])
  const [list, setList] = createSignal()
  const manager = useSortable(list, items, setItems, () => app.configOf(settings()), app.callbacksOf(id))
  const dragged = useDrag(manager, app.draggedId)
  if (globalThis.editors) editors[id] = setItems
  return (
    <section>
      <Show when={settings().listless !== id}>
        <ul id={id} ref={setList}>
          <For each={app.rowsOf(id, items())}>
            {(item, nth) => <Card item={item} index={app.indexOf(id, nth())} />}
          </For>
        </ul>
      </Show>
      <output id={`${id}-data`}>{app.describe(items())}</output>
      <output id={`${id}-drag`}>{dragged()}</output>
    </section>
  )
}

function Board() {
  const [lists, setLists] = createSignal(app.BOARD)
  let board
  const config = () => ({ ...app.configOf(settings()), listKind: 'list' })
  useSortable(() => board, lists, setLists, config, app.callbacksOf('board'))
  return (
    <div id="board" ref={board}>
      <For each={Object.keys(lists())}>
        {(id) => (
          <ul id={id} data-kind="list" data-id={id}>
            <For each={lists()[id]}>{(item) => <Card item={item} />}</For>
          </ul>
        )}
      </For>
    </div>
  )
}

function Section(props) {
  const id = untrack(() => props.id)
  const [entries, setEntries] = createSignal(app.SECTIONS[id])
  let grid
  useGrid(() => grid, entries, setEntries, app.GRID_CONFIG, app.placeCallbacks(id))
  if (globalThis.editors) editors[id] = setEntries
  return (
    <div id={id} class="grid" ref={grid} data-entries={JSON.stringify(entries())}>
      <For each={entries()}>
        {(entry) => (
          <p data-kind="card" data-id={entry.id} style={{ 'grid-area': gridArea(entry) }}>
            {entry.title}
          </p>
        )}
      </For>
    </div>
  )
}

function Bin() {
  let area
  const drag = useDrag(useDragDrop(() => area, app.BIN_CONFIG, app.binCallbacks))
  return (
    <div ref={area}>
      <p id="file" data-kind="file">
        File
      </p>
      <p id="bin" data-kind="bin">
        {drag()?.hovered ? 'Release' : 'Bin'}
      </p>
    </div>
  )
}

export default function App() {
  return (
    <main>
      <For each={Object.keys(app.COLUMNS).filter((id) => id !== settings().unmounted)}>
        {(id) => <Column id={id} />}
      </For>
      <Board />
      <Bin />
      <For each={settings().places ? Object.keys(app.SECTIONS) : []}>{(id) => <Section id={id} />}</For>
    </main>
  )
}
