// The model is a tree. Its root has a node for each list, and below those are the entries, each with a unique `name`.

export const copyOf = (node) => ({ ...node, children: node.children.map(copyOf) })

/** In document order. */
export const below = (node) => node.children.flatMap((child) => [child, ...below(child)])

export const entriesOf = (root) => root.children.flatMap(below)

export const namesOf = (nodes) => nodes.map(({ name }) => name)

/** The nodes from a list down to the one with `name`, or nothing. */
export function pathTo(node, name) {
  for (const child of node.children) {
    const rest = child.name === name ? [] : pathTo(child, name)
    if (rest) return [child, ...rest]
  }
}

export const find = (root, name) => pathTo(root, name)?.at(-1)

export const parentOf = (root, name) => pathTo(root, name)?.at(-2)

export const isWithin = (root, name, outer) => namesOf(pathTo(root, name) ?? []).includes(outer)

export function takeOut(root, name) {
  const { children } = parentOf(root, name)
  return children.splice(namesOf(children).indexOf(name), 1)[0]
}

/** As in `A[n1 n2[n3]] B`. A lock has a `!`, and a selected entry a `*`. */
export function print({ children }, withText = false) {
  const printOne = (node) =>
    [
      node.name,
      node.locked ? '!' : '',
      node.selected ? '*' : '',
      withText && node.text ? `"${node.text}"` : '',
      node.children.length ? `[${print(node, withText)}]` : '',
    ].join('')
  return children.map(printOne).join(' ')
}

/** Makes the nodes of a flat tree from its rows, each a pair of a node and a level. */
export function nest(rows) {
  const open = [{ children: [] }]
  for (const [node, level] of rows) {
    if (!open[level - 1]) throw new Error(`${node.name} is at level ${level}, and has no parent`)
    open[level - 1].children.push(node)
    open.splice(level, open.length, node)
  }
  return open[0].children
}

export const flatten = (node, level = 1) =>
  node.children.flatMap((child) => [[child, level], ...flatten(child, level + 1)])
