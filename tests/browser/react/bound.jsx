// Components that give their data to `useSortableItems`, and have no code of their own to move it.

import { useSortableItems } from 'dragline/react'
import { useEffect, useRef, useState } from 'react'

const INDENT = 24
const ROW = { height: 30 }
const nameOf = (item) => item.id ?? item.name

const itemProps = (item) => ({
  id: nameOf(item),
  'data-id': nameOf(item),
  'data-kind': 'row',
  'data-locked': item.locked,
})

/** Levels are `depth`, counted from 0. What is under a closed row is not rendered. */
function rows(items) {
  let closedAt = Infinity
  return items.map((item) => {
    if (item.depth > closedAt) return null
    closedAt = item.closed ? item.depth : Infinity
    const place = { 'aria-level': item.depth + 1, 'aria-expanded': item.closed && false }
    return (
      <li
        key={nameOf(item)}
        {...itemProps(item)}
        {...place}
        style={{ ...ROW, paddingLeft: item.depth * INDENT }}
      >
        {nameOf(item)}
      </li>
    )
  })
}

const nodes = (items) =>
  items.map((item) => (
    <li key={nameOf(item)} {...itemProps(item)} style={{ height: 'auto' }}>
      <div style={ROW}>{nameOf(item)}</div>
      {item.kids && (
        <ul data-kind="list" style={{ width: 'auto', marginLeft: INDENT }}>
          {nodes(item.kids)}
        </ul>
      )}
    </li>
  ))

/** A nested tree with no attributes of Dragline's. */
const bareNodes = (items, style = { minHeight: 300 }) => (
  <ul style={style}>
    {items.map((item) => (
      <li key={item.id} id={item.id} style={{ height: 'auto' }}>
        <div style={ROW}>{item.id}</div>
        {item.kids && bareNodes(item.kids, { width: 'auto', marginLeft: INDENT })}
      </li>
    ))}
  </ul>
)

const CONFIGS = {
  plain: () => ({}),
  flat: () => ({ indent: INDENT, tree: { level: 'depth', isCollapsed: (row) => row.closed } }),
  nested: () => ({ listKind: 'list', tree: { children: 'kids' } }),
  bare: () => ({
    itemKind: undefined,
    itemSelector: 'li',
    listSelector: 'ul',
    getItemId: ({ id }) => id,
    tree: { children: 'kids' },
  }),
}

/** Its data is `data[id]`, which `edit[id]` sets. Each save waits in `saves`. */
function Part({ id, form, initial, config, copies }) {
  const [items, setItems] = useState(initial)
  const container = useRef(null)
  const callbacks = {
    onReorder: () => new Promise((resolve, reject) => saves.push({ resolve, reject })),
    canDrop(move) {
      window.offered = move.items.map(({ data }) => nameOf(data))
      return true
    },
  }
  const options = { itemKind: 'row', focusable: true, ...CONFIGS[form](), ...config }
  useSortableItems(container, items, setItems, options, callbacks)
  useEffect(() => {
    data[id] = items
    edit[id] = setItems
  })
  if (form === 'bare') return <div ref={container}>{bareNodes(items)}</div>
  const list = { id, 'data-kind': 'list', 'data-copy': copies, style: { minHeight: 300 } }
  return form === 'nested' ? (
    <div ref={container}>
      <ul {...list}>{nodes(items)}</ul>
    </div>
  ) : (
    <ul ref={container} {...list}>
      {form === 'flat' ? rows(items) : nodes(items)}
    </ul>
  )
}

export function Bound({ parts, config }) {
  useState(() => Object.assign(window, { data: {}, edit: {}, saves: [] }))
  return (
    <div style={{ display: 'flex', gap: 60 }}>
      {parts.map((part) => (
        <Part key={part.id} {...part} config={config} />
      ))}
    </div>
  )
}
