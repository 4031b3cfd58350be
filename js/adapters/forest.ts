// Data of any shape as a tree that can be edited in place, and back again.

import { childrenOf, isArray, type Lists, levelOf, type Shape } from './shape.js'

/**
 * The root has a branch for each list, whose value is the list's key, and below those are the items.
 *
 * @internal
 */
export interface Branch {
  value: unknown
  parent: Branch | null
  children: Branch[]
  /** In a flat tree, its level less its parent's. At the top that is 0 or 1, as the host counts. */
  step: number
}

/** @internal */
export function readForest(lists: Lists, shape: Shape): Branch {
  const root = sprout(null, null)
  for (const [key, array] of entriesOf(lists)) {
    const read = shape.isFlat ? readRows : readNodes
    read(sprout(root, key), array, shape)
  }
  return root
}

function sprout(parent: Branch | null, value: unknown, step = 0): Branch {
  const branch = { value, parent, children: [], step }
  parent?.children.push(branch)
  return branch
}

function readNodes(parent: Branch, nodes: readonly unknown[], shape: Shape): void {
  for (const node of nodes) readNodes(sprout(parent, node), childrenOf(node, shape), shape)
}

function readRows(list: Branch, rows: readonly unknown[], shape: Shape): void {
  let [last, lastLevel] = [list, 0]
  for (const row of rows) {
    const level = levelOf(row, shape)
    while (last !== list && lastLevel >= level)
      [last, lastLevel] = [last.parent ?? list, lastLevel - last.step]
    last = sprout(last, row, level - lastLevel)
    lastLevel = level
  }
}

/**
 * The data for `root`, which was read from `source`. Arrays, nodes and rows that have not changed are not copied.
 *
 * @internal
 */
export function writeForest(
  root: Branch,
  source: Lists,
  shape: Shape,
  contentOf = (branch: Branch): unknown => branch.value,
): Lists {
  function nodes(parent: Branch, earlier: readonly unknown[]): readonly unknown[] {
    const written = parent.children.map((branch) => {
      const node = contentOf(branch)
      if (!shape.children) return node
      const had = childrenOf(node, shape)
      const has = nodes(branch, had)
      return has === had ? node : { ...(node as object), [shape.children]: has }
    })
    return unlessSame(written, earlier)
  }

  function rows(parent: Branch, parentLevel = 0, written: unknown[] = []): unknown[] {
    for (const branch of parent.children) {
      const [row, level] = [contentOf(branch), parentLevel + branch.step]
      written.push(levelOf(row, shape) === level ? row : { ...(row as object), [shape.level]: level })
      rows(branch, level, written)
    }
    return written
  }

  const entries = entriesOf(source).map(([key, earlier], nth) => {
    const list = root.children[nth] as Branch
    return [key, shape.isFlat ? unlessSame(rows(list), earlier) : nodes(list, earlier)] as const
  })
  return isArray(source) ? (entries[0]?.[1] ?? []) : { ...source, ...Object.fromEntries(entries) }
}

const entriesOf = (lists: Lists): [string, readonly unknown[]][] =>
  isArray(lists) ? [['', lists]] : Object.entries(lists).filter(([, array]) => isArray(array))

const unlessSame = (array: readonly unknown[], earlier: readonly unknown[]): readonly unknown[] =>
  array.length === earlier.length && array.every((value, index) => value === earlier[index]) ? earlier : array

/** @internal */
export function descendantsOf(branch: Branch, found: Branch[] = []): Branch[] {
  for (const child of branch.children) {
    found.push(child)
    descendantsOf(child, found)
  }
  return found
}

/** @internal */
export const isWithin = (branch: Branch | null, outer: Branch): boolean =>
  branch !== null && (branch === outer || isWithin(branch.parent, outer))

/** @internal */
export const indexOf = (branch: Branch): number => branch.parent?.children.indexOf(branch) ?? 0

/**
 * Takes `branch` out of its tree, and leaves `heirs` in its place.
 *
 * @internal
 */
export function detach(branch: Branch, heirs: Branch[] = []): void {
  const { parent, step } = branch
  for (const heir of heirs) Object.assign(heir, { parent, step })
  parent?.children.splice(indexOf(branch), 1, ...heirs)
  branch.parent = null
}
