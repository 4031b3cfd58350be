// What a drop and a failed save do to the model, by the manual's rules. It shares no code with the library.
//
// An outcome is `{ root, trips }`. A trip is `{ name, from, index, to }`: the names of an entry's old and new parents,
// and its old index. A copy has no `from`.

import { below, copyOf, entriesOf, find, isWithin, namesOf, parentOf, pathTo, takeOut } from './tree.js'

export const subsetsOf = (list) =>
  list.reduce((subsets, each) => subsets.flatMap((subset) => [[...subset, each], subset]), [[]])

/** Those of `names` that are still there and are not below another of them, in document order. */
export const headsOf = (root, names) =>
  namesOf(entriesOf(root)).filter(
    (name) => names.includes(name) && !names.some((other) => other !== name && isWithin(root, name, other)),
  )

/** What goes along with `picked`, of the rows that are `shown`. */
export function selectionOf(root, picked, shown) {
  if (!find(root, picked).selected) return [picked]
  const goesAlong = ({ name, selected, locked }) =>
    selected && !locked && shown.includes(name) && (name === picked || !isWithin(root, picked, name))
  return headsOf(root, namesOf(entriesOf(root).filter(goesAlong)))
}

function tripOf(root, name, to) {
  const parent = parentOf(root, name)
  return { name, from: parent.name, index: namesOf(parent.children).indexOf(name), to: to ?? parent.name }
}

/** Puts the `node` of each of `arrivals` at the `index` that it wants among the children of `parent`. */
function putAtIndexes(parent, arrivals) {
  let free = 0
  for (const { node, index } of arrivals.toSorted((a, b) => a.index - b.index)) {
    free = Math.max(free, index)
    parent.children.splice(free++, 0, node)
  }
}

/**
 * Moves `names` to `index` among the children of `parent`, or adds the `copies` there. The rest flow around the locks
 * for which `holds` is true.
 */
export function insert(before, { names, copies }, { parent, index }, holds) {
  const root = copyOf(before)
  const trips =
    copies?.map(({ name }) => ({ name, to: parent })) ?? names.map((name) => tripOf(root, name, parent))
  const parents = new Set([parent, ...trips.flatMap(({ from }) => from ?? [])])
  const locks = [...parents]
    .flatMap((name) => find(root, name).children.filter((node) => node.locked && holds(node.name)))
    .map((node) => ({ node, ...tripOf(root, node.name) }))
  const target = find(root, parent)
  const leaving = [...names, ...namesOf(locks)]
  const staying = target.children.slice(0, index).filter(({ name }) => !leaving.includes(name))
  const nodes = copies?.map(copyOf) ?? names.map((name) => takeOut(root, name))
  const owners = [...parents].map((name) => find({ children: [root, ...nodes] }, name))
  for (const owner of owners) owner.children = owner.children.filter(({ name }) => !leaving.includes(name))
  target.children.splice(staying.length, 0, ...nodes)
  for (const owner of owners)
    putAtIndexes(
      owner,
      locks.filter(({ from }) => from === owner.name),
    )
  return { root, trips: [...trips, ...locks] }
}

/** Each of `names` trades places with a partner: `target`, or one of the free rows next to it. */
export function swaps(before, names, target, shown) {
  const isFree = ({ name, locked }) =>
    !locked && shown.includes(name) && !names.some((dragged) => isWithin(before, dragged, name))
  const free = namesOf(parentOf(before, target)?.children.filter(isFree) ?? [])
  const runs = free.map((_, start) => free.slice(start, start + names.length))
  return runs
    .filter((partners) => partners.length === names.length && partners.includes(target))
    .map((partners) => {
      const root = copyOf(before)
      const pairs = names.map((name, nth) => [name, partners[nth]])
      const trips = pairs.flatMap((pair) =>
        pair.map((name, side) => tripOf(root, name, parentOf(root, pair[1 - side]).name)),
      )
      for (const pair of pairs) {
        const [one, other] = pair.map((name) => find(root, name))
        const kept = { ...one }
        Object.assign(one, other)
        Object.assign(other, kept)
      }
      return { root, trips }
    })
}

/** The place in a flat tree that has `level`, and follows the row `previous`, or else is the first of `list`. */
export function placeAtLevel(root, list, previous, level) {
  const path = pathTo(root, previous ?? list)
  const [parent, elder] = path.slice(level - 1)
  return parent && { parent: parent.name, index: parent.children.indexOf(elder) + 1 }
}

/** Takes back the `trips` of the entries that are where they were dropped, and that have somewhere to go back to. */
export function undo(before, trips) {
  const root = copyOf(before)
  const inPlace = trips.filter(({ name, to }) => parentOf(root, name)?.name === to)
  const movers = namesOf(inPlace.filter(({ node }) => !node))
  const hasHome = ({ from }) => find(root, from) && !movers.some((name) => isWithin(root, from, name))
  const returning = inPlace
    .filter((trip) => trip.from && hasHome(trip))
    .map((trip) => ({ ...trip, node: find(root, trip.name), home: find(root, trip.from) }))
  for (const { name } of inPlace.filter(({ from }) => !from)) {
    // What the host has put under a copy takes its place.
    const { children } = parentOf(root, name)
    children.splice(namesOf(children).indexOf(name), 1, ...find(root, name).children)
  }
  const leaving = namesOf(returning)
  for (const node of below(root)) node.children = node.children.filter(({ name }) => !leaving.includes(name))
  for (const [home, arrivals] of Map.groupBy(returning, ({ home }) => home)) putAtIndexes(home, arrivals)
  return root
}
