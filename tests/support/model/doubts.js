// The entries that the library may fairly lose track of, when the model changes from `before` to `after`. Such an
// entry may stay where it is. No other entry may ever move in its place.

import { entriesOf, find, isWithin, pathTo, print } from './tree.js'

const contentOf = (root, name) => find(root, name) && print({ children: [find(root, name)] }, true)

export function noteDoubtsOfSaves(world, saves, before, after) {
  if (saves.length === 0 || before === after) return
  // A list with no id that is made anew is no longer the one that a row left, or was dropped in.
  const losesLists = world.host === 'uncontrolled' && world.shape === 'nested' && world.keys === 'anew'
  for (const { name } of entriesOf(before)) {
    const isUnknown = !world.hasIds && (losesLists || contentOf(before, name) !== contentOf(after, name))
    // A parent that has gone to another manager has left the data that the move was made in.
    const [was, is] = [before, after].map((root) => pathTo(root, name)?.[0].name)
    const hasLeft = world.spread === 'group' && world.shape !== 'plain' && was !== is
    // A row whose level changes is copied. With no id, the copy cannot be told from a twin.
    const isCopied =
      !world.hasIds && world.shape === 'flat' && pathTo(before, name).length !== pathTo(after, name)?.length
    if (isUnknown || hasLeft || isCopied) for (const save of saves) save.doubtful.add(name)
  }
}

export function noteDoubtsOfDrag(world, drag, before, after, shown) {
  const isChanged = before !== after && print(before, true) !== print(after, true)
  for (const name of drag.names) {
    const [was, is] = [before, after].map((root) => pathTo(root, name))
    const [keepsList, keepsParent] = [0, -2].map((nth) => was?.at(nth).name === is?.at(nth).name)
    const isShown = shown.includes(name)
    const hasLeft = !is || (!keepsList && (world.spread === 'group' || !isShown))
    // A row that an edit takes out of a window looks like one that was removed.
    const isHidden = !isShown && (world.view !== 'window' || isChanged)
    // An id may be used again in each list, so in another list the text must be the same too.
    const isEditedElsewhere = !keepsParent && contentOf(drag.atStart, name) !== contentOf(after, name)
    // Text alone finds a row that stays in its list, unless that list is inside a row or shows only some rows.
    const isFoundByText = () =>
      world.view === 'all' &&
      keepsList &&
      keepsParent &&
      (world.shape !== 'nested' || is.length === 2) &&
      contentOf(before, name) === contentOf(after, name)
    // Numbers in order cannot be told from a count of the rows.
    const isUnknown = () => world.ids !== 'names' && isChanged && !isFoundByText()
    if (hasLeft || isHidden || isEditedElsewhere || isUnknown()) drag.doubtful.add(name)
  }
  // A picked row that is put inside another dragged one travels as part of that.
  drag.isCarried ||= drag.names.some((name) => name !== drag.picked && isWithin(after, drag.picked, name))
}
