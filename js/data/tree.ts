// Data of any shape as a tree that the undo can edit in place, and back again.

import { fieldOf, isArray, withField } from './entries.js'
import { checkDepth } from './errors.js'
import type { Data, Options } from './types.js'

/** How the data holds its entries: with a level if it `isFlat`, with `children` if that is set, or else plainly. */
export interface Shape extends Options {
  isFlat: boolean
}

/** The root has a node for each list, and below those are the entries. */
export interface TreeNode {
  entry: unknown
  parent: TreeNode | undefined
  /** Its index among its parent's children, when the tree was read. */
  index: number
  children: TreeNode[]
  /** In a flat tree, its level less its parent's. At the top that is 0 or 1, as the host counts. */
  step: number
}

export interface Tree {
  root: TreeNode
  /** For each array in the data: the node that holds it, and the node of each of its entries. */
  arrays: Map<readonly unknown[], { holder: TreeNode; nodes: TreeNode[] }>
}

export function readTree(data: Data, shape: Shape): Tree {
  const tree: Tree = { root: addNode(undefined, undefined), arrays: new Map() }

  function readNested(holder: TreeNode, array: readonly unknown[], depth: number): void {
    if (array.length > 0) checkDepth(depth)
    tree.arrays.set(array, { holder, nodes: holder.children })
    for (const entry of array) readNested(addNode(holder, entry), childrenOf(entry, shape), depth + 1)
  }

  function readFlat(holder: TreeNode, array: readonly unknown[]): void {
    const ancestors: TreeNode[] = []
    const levelAt = (node: TreeNode | undefined) => (node ? (fieldOf(node.entry, shape.level) as number) : 0)
    const nodes = array.map((entry) => {
      const level = fieldOf(entry, shape.level) as number
      while (ancestors.length > 0 && levelAt(ancestors.at(-1)) >= level) ancestors.pop()
      const node = addNode(ancestors.at(-1) ?? holder, entry, level - levelAt(ancestors.at(-1)))
      checkDepth(ancestors.push(node))
      return node
    })
    tree.arrays.set(array, { holder, nodes })
  }

  for (const [id, array] of listsIn(data))
    (shape.isFlat ? readFlat : readNested)(addNode(tree.root, id), array, 1)
  return tree
}

/** The data for `root`, which was read from `source`. Arrays and entries that have not changed are not copied. */
export function writeTree(root: TreeNode, source: Data, shape: Shape): Data {
  function writeNested(parent: TreeNode, earlier: readonly unknown[]): readonly unknown[] {
    const entries = parent.children.map((node) => {
      if (!shape.children) return node.entry
      const had = childrenOf(node.entry, shape)
      const has = writeNested(node, had)
      return has === had ? node.entry : withField(node.entry, shape.children, has)
    })
    return unlessSame(entries, earlier)
  }

  function writeFlat(parent: TreeNode, parentLevel = 0, entries: unknown[] = []): unknown[] {
    for (const node of parent.children) {
      const level = parentLevel + node.step
      entries.push(
        fieldOf(node.entry, shape.level) === level ? node.entry : withField(node.entry, shape.level, level),
      )
      writeFlat(node, level, entries)
    }
    return entries
  }

  const lists = listsIn(source).map(([id, earlier], nth) => {
    const list = root.children[nth] as TreeNode
    return [id, shape.isFlat ? unlessSame(writeFlat(list), earlier) : writeNested(list, earlier)] as const
  })
  return isArray(source) ? (lists[0]?.[1] ?? []) : { ...source, ...Object.fromEntries(lists) }
}

/** In document order. */
export function descendantsOf(node: TreeNode, found: TreeNode[] = []): TreeNode[] {
  for (const child of node.children) {
    found.push(child)
    descendantsOf(child, found)
  }
  return found
}

function addNode(parent: TreeNode | undefined, entry: unknown, step = 0): TreeNode {
  const node = { entry, parent, index: parent?.children.length ?? 0, children: [], step }
  parent?.children.push(node)
  return node
}

const NO_CHILDREN: readonly unknown[] = []

const childrenOf = (entry: unknown, { children }: Shape): readonly unknown[] =>
  (children && (fieldOf(entry, children) as unknown[])) || NO_CHILDREN

const listsIn = (data: Data): [string, readonly unknown[]][] =>
  isArray(data) ? [['', data]] : Object.entries(data).filter(([, array]) => isArray(array))

const unlessSame = (array: readonly unknown[], earlier: readonly unknown[]): readonly unknown[] =>
  array.length === earlier.length && array.every((entry, index) => entry === earlier[index]) ? earlier : array
