import { dataOptionsOf, entryOf, markupOf, readData, readRows, shownPart, writeData } from './app.js'
import { MOUNT } from './hosts.js'
import { setAttributes } from './render.js'
import { find, flatten, print } from './tree.js'
import { configOf, partsOf } from './world.js'

/** The app on the page: a host for each manager. `nextCopy()` is the node that a palette's entry would become. */
export class Stage {
  #world
  #parts
  #element = Object.assign(document.createElement('div'), { id: 'app' })
  #rowsBeforeEdit = new Map()
  offset = 0

  constructor(world, root, { onReorder, nextCopy }) {
    this.#world = world
    document.body.append(this.#element)
    const getItemData = () => entryOf(world, nextCopy(), 1, [])
    this.#parts = partsOf(world).map((lists) => ({
      lists,
      ...MOUNT[world.host]({
        world,
        lists,
        slot: this.#element.appendChild(document.createElement('div')),
        data: this.#dataFor(root, lists),
        config: configOf(world, lists),
        options: dataOptionsOf(world),
        callbacks: { onReorder, ...(lists[0] === 'P' && { getItemData }) },
        markup: (data) => markupOf(world, lists, data, this.offset),
        rowsBeforeEdit: () => this.#rowsBeforeEdit,
        nameCopy({ element, to }) {
          const { id, name, text } = getItemData()
          const clone = [...to.list.children].find((row) => row.dataset.name === element.dataset.name)
          const names = { 'data-name': name, ...(world.hasIds && { 'data-id': id }) }
          setAttributes(clone, names)
          clone.firstElementChild.textContent = text
          if (clone.children[1]) setAttributes(clone.children[1], { ...names, 'data-copy': undefined })
        },
      }),
    }))
  }

  #dataFor(root, lists, earlier) {
    const nodes = lists.map((name) => find(root, name))
    return writeData(this.#world, nodes, earlier)
  }

  /** Sets the data of every host to the model's. */
  write(root) {
    this.#rowsBeforeEdit = new Map(this.rows().map((row) => [row.dataset.name, row]))
    const data = this.#parts.map(({ lists, get }) => this.#dataFor(root, lists, get()))
    for (const [nth, part] of this.#parts.entries()) part.set(data[nth])
  }

  read = () => ({ children: this.#parts.flatMap(({ lists, get }) => readData(lists, get())) })

  managers = () => this.#parts.map(({ manager }) => manager())

  dragging = () => this.managers().find((manager) => manager.isDragging())

  all = (selector) => [...this.#element.querySelectorAll(selector)]

  rows = () => this.all('[data-kind=item]')

  shown = () => this.rows().map((row) => row.dataset.name)

  /** For each list, what the page shows and what it should show of `root`. */
  compare(root) {
    const { shape } = this.#world
    const printRows = (rows) =>
      rows.map(([node, level]) => `${level}:${print({ children: [node] }, true)}`).join(' ')
    return root.children.map((list) => {
      const rows = shape === 'flat' ? flatten(list) : list.children.map((node) => [node, 1])
      const own = rows.map(([node, level]) => ({ ...node, level, ...(shape === 'flat' && { children: [] }) }))
      const part = shownPart(this.#world, own, this.offset).map(([, node]) => [node, node.level])
      return [readRows(this.all(`[data-name=${list.name}]`)[0]), part].map(printRows)
    })
  }

  unmount() {
    for (const part of this.#parts) part.unmount()
    this.#element.remove()
  }
}
