// What the app does to its data. Each edit changes `root`, and returns its description, or nothing if it does not apply.

import { below, entriesOf, isWithin, parentOf, takeOut } from './tree.js'

const SYLLABLES = ['ba', 'de', 'fi', 'go', 'ku', 'la', 'me', 'ni', 'po', 'ru']

export function editor(world, random) {
  let [names, texts] = [0, 0]
  function newText() {
    if (world.twins) return random.pick(['Same', 'Same', 'Other'])
    texts++
    return world.numbered ? `Task ${texts}` : `${texts + 100}`.replace(/\d/g, (digit) => SYLLABLES[digit])
  }
  const newNode = (isPlain) => ({
    name: `n${++names}`,
    text: newText(),
    locked: !isPlain && world.locks && random.chance(0.2),
    selected: !isPlain && world.selections && random.chance(0.35),
    children: [],
  })
  const ownPart = (root) => ({ children: root.children.filter(({ name }) => name !== 'P') })
  const parentsIn = (root) => (world.shape === 'plain' ? ownPart(root).children : below(ownPart(root)))
  function put(parent, node) {
    const index = random.below(parent.children.length + 1)
    parent.children.splice(index, 0, node)
    return `${node.name} at ${index} in ${parent.name}`
  }
  /** The entries that a drag or a save is about are the ones most worth disturbing. */
  function withEntry(edit) {
    return (root, involved) => {
      const all = entriesOf(ownPart(root))
      const near = all.filter(({ name }) => involved.includes(name))
      const node = random.pick(near.length && random.chance(0.35) ? near : all)
      return node && edit(root, node)
    }
  }

  function firstModel(lists) {
    const root = { children: lists.map((name) => ({ name, children: [] })) }
    for (const list of root.children) {
      const isPalette = list.name === 'P'
      const count = isPalette
        ? 2
        : (list.name === 'A' ? 3 : 0) + random.below(4) + (world.view === 'all' ? 0 : 3)
      for (let nth = 0; nth < count; nth++) {
        const isInside = !isPalette && world.shape !== 'plain' && random.chance(0.4)
        const parent = isInside ? random.pick([list, ...below(list)]) : list
        parent.children.push(newNode(isPalette))
      }
    }
    return root
  }

  const edits = {
    insert: (root) => `inserts ${put(random.pick(parentsIn(root)), newNode())}`,
    remove: withEntry((root, { name }) => `removes ${takeOut(root, name).name}`),
    reorder: withEntry((root, { name }) => `puts ${put(parentOf(root, name), takeOut(root, name))}`),
    reparent: withEntry((root, { name }) => {
      const parent = random.pick(parentsIn(root).filter((other) => !isWithin(root, other.name, name)))
      return `puts ${put(parent, takeOut(root, name))}`
    }),
    retitle: withEntry((_, node) => {
      node.text = random.chance(0.5) ? `${node.text}, edited` : newText()
      return `calls ${node.name} "${node.text}"`
    }),
    rerender: () => 'renders again',
  }
  return { firstModel, newNode, edits }
}
