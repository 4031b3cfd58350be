// Finding the nodes of an earlier tree in the data as it is now, which the host may have edited.

import { fieldOf, idOf, isObject, memoize } from './entries.js'
import { descendantsOf, type Shape, type TreeNode } from './tree.js'

export interface NodeFinder {
  /** The node as it is now, if it is still under the parent that it had. */
  inPlace(earlier: TreeNode): TreeNode | undefined
  anywhere(earlier: TreeNode): TreeNode | undefined
}

/** An edit, such as marking an entry as being saved, often replaces the object and keeps its id. */
export const identityOf = ({ entry }: TreeNode, shape: Shape): unknown =>
  isObject(entry) ? (idOf(entry, shape.key) ?? entry) : entry

/** The plain fields of an object with no id. They stay the same in a copy, and in a framework's proxy. */
export function contentOf(node: TreeNode, shape: Shape): string | undefined {
  if (!isObject(identityOf(node, shape))) return undefined
  const fields = Object.entries(node.entry as object).filter(
    ([name, value]) => Object(value) !== value && !(shape.isFlat && name === shape.level),
  )
  return JSON.stringify(fields.map(([name, value]) => [name, String(value)]))
}

export function nodeFinder(root: TreeNode, shape: Shape): NodeFinder {
  const identity = (node: TreeNode) => identityOf(node, shape)
  const entries = () => root.children.flatMap((list) => descendantsOf(list))
  const allNodes = memoize(() => groupBy(entries(), identity))
  const nodesByField = memoize((name: string) => groupBy(entries(), ({ entry }) => fieldOf(entry, name)))

  /** Pairs the children that `parent` had with those that it has, by the surest sign first. */
  const childrenNow = memoize((parent: TreeNode) => {
    const current = anywhere(parent)?.children ?? []
    const pairs = new Map<TreeNode, TreeNode>()
    const free = new Set(current)
    function pairBy(find: (earlier: TreeNode) => TreeNode | undefined): void {
      for (const earlier of parent.children) {
        const found = pairs.has(earlier) ? undefined : find(earlier)
        if (found && free.delete(found)) pairs.set(earlier, found)
      }
    }
    function pairInOrder(signOf: (node: TreeNode) => unknown): void {
      const groups = groupBy([...free].reverse(), signOf)
      pairBy((earlier) => groups.get(signOf(earlier))?.pop())
    }
    const atSameIndex = (isMatch: (earlier: TreeNode, node: TreeNode) => boolean) => (earlier: TreeNode) => {
      const node = current[earlier.index]
      return node && isMatch(earlier, node) ? node : undefined
    }

    // Equal values, such as strings, are told apart by their index.
    pairBy(atSameIndex((earlier, node) => identity(earlier) === identity(node)))
    pairInOrder(identity)
    pairInOrder((node) => contentOf(node, shape) ?? node)
    // In a tree, an object with no id is an edited copy of the one that was in its place if it has kept a value that
    // no other entry has.
    const isEditedCopy = (earlier: TreeNode, node: TreeNode) =>
      [earlier, node].map(identity).every(isObject) &&
      Object.entries(earlier.entry as object).some(
        ([name, value]) =>
          name !== shape.level &&
          typeof value !== 'boolean' &&
          fieldOf(node.entry, name) === value &&
          nodesByField(name).get(value)?.length === 1,
      )
    if (shape.isFlat || shape.children) pairBy(atSameIndex(isEditedCopy))
    return pairs
  })

  const inPlace = (earlier: TreeNode): TreeNode | undefined =>
    earlier.parent ? childrenNow(earlier.parent).get(earlier) : root
  const anywhere = (earlier: TreeNode): TreeNode | undefined =>
    inPlace(earlier) ?? allNodes(root).get(identity(earlier))?.[0]
  return { inPlace, anywhere }
}

function groupBy(nodes: TreeNode[], signOf: (node: TreeNode) => unknown): Map<unknown, TreeNode[]> {
  const groups = new Map<unknown, TreeNode[]>()
  for (const node of nodes) {
    const sign = signOf(node)
    if (!groups.get(sign)?.push(node)) groups.set(sign, [node])
  }
  return groups
}
