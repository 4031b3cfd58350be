// From what the page showed at a drop to the outcomes that the oracle allows.

import { headsOf, insert, placeAtLevel, subsetsOf, swaps, undo } from './oracle.js'
import { below, find, isWithin, namesOf, pathTo, print } from './tree.js'

/**
 * Returns the function that gives the outcomes of a drop in the model as it is when the move is made. `drag` has the
 * `picked` name, the `names` that go along, and those of them that the page gave no means to follow, as `doubtful`.
 */
export function outcomesOfDrop(world, atDrop, drag, mark, shown) {
  const isPart = world.view === 'page' || world.view === 'filter'
  // The keyboard's place stays where it is when the window scrolls, and then at most the window's end is marked.
  const mounted = namesOf(below(find(atDrop, mark.hovered) ?? atDrop)).filter((name) => shown.includes(name))
  const isAtEnd = !mark.row || mark.row === mounted.at(mark.edge === 'after' ? -1 : 0)
  const isScrolledAway = world.view === 'window' && drag.input === 'keys' && drag.isDisturbed && isAtEnd
  const holds = (name) => world.shape !== 'flat' && shown.includes(name)

  function outcomesFor(root, names) {
    if (!find(root, mark.hovered)) return []
    if (mark.isOnRow && mark.edge !== 'inside') return swaps(root, names, mark.hovered, shown)
    const places = world.shape === 'flat' ? flatPlaces(root, names) : placesAmongSiblings(root, names)
    return places
      .filter((place) => place && !names.some((name) => isWithin(root, place.parent, name)))
      .map((place) => insert(root, { names, copies: drag.copies }, place, holds))
  }

  /** The nearest of `rows` that stay, before and after the mark. */
  function neighbours(rows, stays) {
    const nth = namesOf(rows).indexOf(mark.row)
    const boundary = nth < 0 || mark.edge === 'inside' ? rows.length : nth + Number(mark.edge === 'after')
    // With no row marked, the list must have none to mark.
    if (
      nth < 0 &&
      mark.edge !== 'inside' &&
      namesOf(rows).some((name) => stays(name) && shown.includes(name))
    )
      return
    return [namesOf(rows.slice(0, boundary)).findLast(stays), namesOf(rows.slice(boundary)).find(stays)]
  }

  function placesAmongSiblings(root, names) {
    const parent = mark.hovered
    const stays = (name) => !names.includes(name) && (!isPart || shown.includes(name))
    const beside = isScrolledAway ? [] : neighbours(find(atDrop, parent).children, stays)
    if (!beside) return []
    const siblings = namesOf(find(root, parent).children)
    const [after = -1, before = -1] = beside.map((name) => siblings.indexOf(name))
    if (after >= 0 || before >= 0) return [{ parent, index: after >= 0 ? after + 1 : before }]
    // With no neighbour to go by, any place in the list will do.
    return [...siblings.keys(), siblings.length].map((index) => ({ parent, index }))
  }

  function flatPlaces(root, names) {
    const stays = (name) => !names.some((dragged) => isWithin(root, name, dragged))
    const rows = below(find(root, mark.hovered))
    const previous = isScrolledAway
      ? [undefined, ...namesOf(rows)]
      : (neighbours(rows, stays)?.slice(0, 1) ?? [])
    const levels = mark.level ? [mark.level] : Array.from({ length: rows.length + 1 }, (_, nth) => nth + 1)
    return previous.flatMap((name) => levels.map((level) => placeAtLevel(root, mark.hovered, name, level)))
  }

  return (root) => {
    const names = drag.names.filter((name) => name !== drag.picked || find(root, name))
    if (!names.includes(drag.picked) && !drag.isCarried) return []
    const sure = names.filter((name) => !drag.doubtful.has(name) || name === drag.picked)
    const choices = subsetsOf(names.filter((name) => !sure.includes(name)))
    return choices.flatMap((more) => outcomesFor(root, headsOf(root, [...sure, ...more])))
  }
}

/** The lists that a move has changed, or for a tree its outermost. */
export function scopeOf(before, { trips }, picked) {
  const parents = [picked, ...trips.flatMap(({ from, to }) => [from ?? to, to])]
  return parents.map((name) => pathTo(before, name)?.[0].name)
}

/**
 * Takes the saves that are over out of `saves`, and returns the models that may result. The undoing of a rejected one
 * waits for any later save in the same lists. An entry that the save has as `doubtful` may be left where it is.
 */
export function outcomesOfSettling(root, saves) {
  let roots = [root]
  const waiting = []
  for (const save of saves.toReversed()) {
    const isBlocked = waiting.some((later) => later.scope.some((list) => save.scope.includes(list)))
    if (save.state === 'pending' || (save.state === 'rejected' && isBlocked)) waiting.unshift(save)
    else if (save.state === 'rejected') {
      const isDoubtful = ({ name, from, to }) => [name, from, to].some((each) => save.doubtful.has(each))
      const sure = save.trips.filter((trip) => !isDoubtful(trip))
      const choices = subsetsOf(save.trips.filter(isDoubtful))
      const all = roots.flatMap((each) => choices.map((more) => undo(each, [...sure, ...more])))
      roots = [...new Map(all.map((each) => [print(each), each])).values()]
    }
  }
  saves.splice(0, saves.length, ...waiting)
  return roots
}
