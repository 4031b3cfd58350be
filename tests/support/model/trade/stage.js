import { KINDS, MOUNT } from './hosts.js'

/** Containers of 150 by 400 px in a row, 190 px apart, with cells of 50 px. */
export const STYLES = `
  body { margin: 0 }
  #app { display: grid; grid: 400px / repeat(4, 150px); gap: 40px }
  [data-sort] { position: relative; height: 400px }
  [data-sort=grid] { display: grid; grid: auto-flow 50px / repeat(3, 50px); align-content: start }
  [data-sort=list] > [data-kind] { height: 50px }
  [data-sort=canvas] > [data-kind] { position: absolute }
  [data-kind]:hover { scale: 1.02 }`

function storeOf(entries) {
  const listeners = new Set()
  const store = {
    entries,
    get: () => store.entries,
    set(next) {
      store.entries = next
      for (const listener of listeners) listener()
    },
    subscribe: (listener) => listeners.add(listener) && (() => listeners.delete(listener)),
  }
  return store
}

/** Containers of any kinds in one group. Each of the `parts` gains its `store`, its `slot` and its `host`. */
export class Stage {
  element = document.body.appendChild(Object.assign(document.createElement('div'), { id: 'app' }))

  constructor(world, parts, onDrop) {
    Object.assign(this, { world, parts })
    for (const part of parts) {
      part.store = storeOf(part.entries)
      part.slot = this.element.appendChild(document.createElement('div'))
      part.config = { itemKind: 'item', group: 'all', animation: 0, autoScroll: false, announcements: false }
      if (part.kind === 'canvas') part.config.keyboardStep = 40
      part.callbacks = {
        [KINDS[part.kind].onDrop]: () => onDrop(part),
        ...(part.isPalette && { getItemData: () => world.nextCopy }),
      }
      part.host = MOUNT[world.host](part)
    }
  }

  mounted = () => this.parts.filter(({ host }) => host)
  dragging = () =>
    this.mounted()
      .map(({ host }) => host.manager())
      .find((manager) => manager?.isDragging())
  rows = ({ slot }) => [...slot.querySelectorAll('[data-kind]')]
  idsOn = (part) => this.rows(part).map(({ dataset }) => dataset.id)

  /** The container that the page marks for a drop, and the corner on the page of the box that it shows there. */
  marked() {
    const part = this.parts.find(({ slot }) => slot.querySelector('[data-hovered]'))
    const box = part?.slot.querySelector('[data-drop-placeholder]')?.getBoundingClientRect()
    return { part, box: box && { x: box.x + scrollX, y: box.y + scrollY } }
  }

  remove(part) {
    part.host.unmount()
    part.slot.replaceChildren()
    part.host = undefined
  }

  unmount() {
    for (const part of this.mounted()) this.remove(part)
    this.element.remove()
  }
}
