// biome-ignore-all lint/a11y/noNoninteractiveTabindex: tiles are picked up, and the log is scrolled, by keyboard
import { useReducer } from 'react'
import { cellName } from '../swap-grid/data.js'
import { readOptions } from '../swap-grid/options.js'

const MAX_ENTRIES = 50

export function Cell({ tile, index }) {
  const cell = { className: 'cell', 'data-kind': 'cell', 'data-index': index }
  return tile ? (
    <div {...cell} tabIndex={0} style={{ '--hue': tile.hue }}>
      <b>{tile.symbol}</b>
      {tile.name}
    </div>
  ) : (
    <div {...cell} data-empty>
      {cellName(index)}
    </div>
  )
}

export function Options({ onChange }) {
  return (
    <form
      className="card options"
      id="options"
      autoComplete="off"
      onChange={(event) => onChange(readOptions(event.currentTarget))}
    >
      <h2>Options</h2>
      <label>
        <code>dragThreshold</code>
        <select name="dragThreshold" defaultValue="10">
          <option>2</option>
          <option>10</option>
          <option>50</option>
        </select>
      </label>
      <label>
        <code>axis</code>
        <select name="axis">
          <option value="">both</option>
          <option>x</option>
          <option>y</option>
        </select>
      </label>
      <label>
        <code>collision</code>
        <select name="collision">
          <option>pointer</option>
          <option>nearest</option>
        </select>
      </label>
      <label>
        <code>tapToMove</code>
        <input type="checkbox" name="tapToMove" />
      </label>
    </form>
  )
}

export function useLog() {
  const [entries, add] = useReducer(
    (entries, entry) => [{ ...entry, id: (entries[0]?.id ?? 0) + 1 }, ...entries].slice(0, MAX_ENTRIES),
    [],
  )
  return [entries, (callback, detail) => add({ callback, detail })]
}

export function Log({ entries, held }) {
  return (
    <div className="card log">
      <h2 id="log-title">Callbacks {held && <span className="tag">Holding {held}</span>}</h2>
      <ol id="log" tabIndex={0} aria-labelledby="log-title">
        {entries.map(({ id, callback, detail }) => (
          <li key={id}>
            <code>{callback}</code> {detail}
          </li>
        ))}
      </ol>
    </div>
  )
}
