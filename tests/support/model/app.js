// The app's data and markup. Each row has its entry's name as `data-name`, which the library does not read.

import { flatten, nest } from './tree.js'
import { SHOWN } from './world.js'

const idOf = (world, name) => (world.ids === 'numbers' ? Number(name.slice(1)) : name)

/** The options that say how the data holds its entries. */
export const dataOptionsOf = (world) => ({
  children: world.shape === 'nested' ? 'children' : undefined,
})

export function entryOf(world, { name, text, locked, selected }, level, children) {
  return {
    ...(world.hasIds && { id: idOf(world, name) }),
    name,
    text,
    locked,
    selected,
    ...(world.shape === 'flat' && { level }),
    ...(world.shape === 'nested' && { children }),
  }
}

const arraysOf = (lists, data) => (lists.length > 1 ? lists.map((name) => data[name]) : [data])

/** The data for the model's `lists`. As in an immutable update, what has not changed since `earlier` is not copied. */
export function writeData(world, lists, earlier) {
  const known = new Map()
  const learn = (entry) => known.set(entry.name, entry) && entry.children?.forEach(learn)
  if (earlier) (Array.isArray(earlier) ? earlier : Object.values(earlier).flat()).forEach(learn)
  const unlessSame = (made, old) =>
    old && made.length === old.length && Object.keys(made).every((key) => made[key] === old[key]) ? old : made
  function write([node, level]) {
    const old = known.get(node.name)
    const children = world.shape === 'nested' && unlessSame(arrayOf(node), old?.children)
    return unlessSame(entryOf(world, node, level, children), old)
  }
  const arrayOf = (node) =>
    (world.shape === 'flat' ? flatten(node) : node.children.map((child) => [child])).map(write)
  if (lists.length === 1) return arrayOf(lists[0])
  return Object.fromEntries(lists.map((list) => [list.name, arrayOf(list)]))
}

export function readData(lists, data) {
  const nodesOf = (array = []) =>
    nest(
      array.map(({ level = 1, children, ...fields }) => [{ ...fields, children: nodesOf(children) }, level]),
    )
  return arraysOf(lists, data).map((array, nth) => ({ name: lists[nth], children: nodesOf(array) }))
}

/** The pairs of an index and an entry that the page shows of a list. `offset` scrolls, turns pages or picks a filter. */
export function shownPart(world, array, offset) {
  const all = [...array.entries()]
  if (world.view === 'all') return all
  if (world.view === 'filter') return all.filter(([, { name }]) => (Number(name.slice(1)) + offset) % 3 > 0)
  const last = Math.max(0, array.length - (world.view === 'page' ? 1 : SHOWN))
  const start = Math.min(offset, last)
  const first = world.view === 'page' ? start - (start % SHOWN) : start
  return all.slice(first, first + SHOWN)
}

let renders = 0

export const containerAttributes = (lists) =>
  lists.length > 1 ? { 'data-board': '' } : listAttributes(lists[0])

const listAttributes = (name) => ({
  'data-kind': 'list',
  'data-id': name,
  'data-name': name,
  'data-copy': name === 'P' ? '' : undefined,
})

/** What goes in a container, as `{ key, attributes, children }`. The children may be text. */
export function markupOf(world, lists, data, offset) {
  const generation = world.keys === 'anew' ? ++renders : ''
  const rowsOf = (array, total = array.length) =>
    shownPart(world, array, offset).map(([index, entry], slot) => ({
      key: world.keys === 'index' ? `${world.view === 'window' ? index : slot}` : entry.name + generation,
      attributes: {
        'data-kind': 'item',
        'data-name': entry.name,
        'data-id': world.ids === 'counts' ? index : entry.id,
        'data-index': world.view === 'window' ? index : undefined,
        'aria-setsize': world.view === 'window' ? total : undefined,
        'aria-level': entry.level,
        'data-locked': entry.locked ? '' : undefined,
        'data-selected': entry.selected ? '' : undefined,
      },
      children: [
        { key: 'text', attributes: { 'data-text': '' }, children: entry.text },
        ...(entry.children ? [innerList(entry)] : []),
      ],
    }))
  const innerList = ({ id, name, children }) => ({
    key: 'list',
    attributes: { ...listAttributes(name), 'data-id': id, 'data-copy': lists[0] === 'P' ? '' : undefined },
    children: rowsOf(children),
  })
  if (lists.length === 1) return rowsOf(data)
  return lists.map((name) => ({
    key: name + generation,
    attributes: listAttributes(name),
    children: rowsOf(data[name]),
  }))
}

export const STYLES = `
  #app, [data-board] { display: flex; align-items: start; gap: 50px }
  [data-kind=list] { width: 200px; min-height: 40px }
  [data-kind=item] [data-kind=list] { width: auto; min-height: 0; padding-left: 20px }
  [data-text] { height: 24px; overflow: hidden }
  ${[2, 3, 4, 5, 6].map((level) => `[aria-level="${level}"] { padding-left: ${level * 20 - 20}px }`).join('')}`

/** The rows of a list element, each a pair of a node and a level. */
export const readRows = (list) =>
  [...list.children].map((row) => [
    {
      name: row.dataset.name,
      text: row.firstElementChild.textContent,
      locked: row.hasAttribute('data-locked'),
      selected: row.hasAttribute('data-selected'),
      children: row.children[1] ? nest(readRows(row.children[1])) : [],
    },
    Number(row.getAttribute('aria-level') ?? 1),
  ])
