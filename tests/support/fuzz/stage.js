export const STYLES = `
  body { height: 900px }
  .board { display: flex; gap: 20px; margin: 120px; width: 400px }
  .list { width: 180px; height: 200px; overflow: auto; scroll-snap-type: y proximity }
  .item { height: 70px; scroll-snap-align: start }
  .grid { display: grid; grid: auto-flow 70px / repeat(4, 1fr); gap: 10px; margin: 120px; width: 480px }
  .grid.narrow { grid-template-columns: 1fr 1fr }
  .board > .grid { flex: none; width: 180px; min-height: 150px; margin: 0; grid-template-columns: 1fr 1fr }
  .board > .bin { flex: none; width: 60px }
  .grid > * { position: relative }
  .canvas { position: relative; flex: none; width: 180px; height: 260px }
  body > .canvas { margin: 120px; width: 480px; overflow: auto }
  .canvas.narrow { scale: 0.7; rotate: 20deg }
  .canvas > * { position: absolute; left: 10px; width: 100px }
  .canvas > :nth-child(2n) { left: 40% }
  .canvas > :nth-child(3n) { top: 90px }
  .canvas > :nth-child(3n + 1) { bottom: 0 }
  [data-rotate] { position: absolute; inset: auto 60% 0 0; height: 20px }
  [data-resize] { position: absolute; inset: 0 0 auto 60% ; height: 20px }
  .still { touch-action: none }`

const PLACING = 'grid-area position left top right bottom width height rotate'.split(' ')

const attributesOf = (element) =>
  [...element.attributes].map(({ name, value }) => `${name}="${value}"`).join(' ')

/** A board of two scrolling lists. It remembers every element that it has made, and with which attributes. */
export class Stage {
  random
  #made = new Map()

  constructor(random) {
    this.random = random
    this.board = this.makeBoard()
    document.body.append(this.board)
  }

  makeBoard() {
    return this.make('board', [this.makeList(), this.makeList()])
  }

  make(kind, children, attributes = {}) {
    const element = document.createElement('div')
    const all = { id: `${kind}${this.#made.size}`, class: kind, 'data-kind': kind, ...attributes }
    for (const [name, value] of Object.entries(all)) element.setAttribute(name, value)
    element.append(...children)
    this.#made.set(element, attributesOf(element))
    return element
  }

  makeItem() {
    const content = this.random.chance(0.2)
      ? this.make('handle', ['grip'], { 'data-drag-handle': '' })
      : 'text'
    return this.make('item', [content], { tabindex: 0, class: this.random.pick(['item', 'item still']) })
  }

  makeList() {
    return this.make(
      'list',
      Array.from({ length: 4 }, () => this.makeItem()),
    )
  }

  /** An element of `kind`: usually one on the page, sometimes one that has been removed. */
  any(kind) {
    const all = this.made().filter((element) => element.dataset.kind === kind)
    const shown = all.filter((element) => element.isConnected)
    return this.random.pick(shown.length && this.random.chance(0.9) ? shown : all)
  }

  made() {
    return [...this.#made.keys()]
  }

  /** The elements whose attributes are not those that they were made with. */
  altered() {
    const altered = [...this.#made].filter(([element, original]) => attributesOf(element) !== original)
    return altered.map(([element]) => `<${attributesOf(element)}>`)
  }

  /** The elements on the page that it did not make. */
  strangers() {
    return [...document.body.querySelectorAll('*')].filter((element) => !this.#made.has(element))
  }
}

/** One CSS grid, which is both the board and the only list. */
export class GridStage extends Stage {
  makeBoard() {
    return this.make('list', this.makeItems(), { class: 'grid' })
  }

  makeItems() {
    return Array.from({ length: 6 }, () => this.makeItem())
  }

  makeItem() {
    const item = super.makeItem()
    if (this.random.chance(0.4))
      item.append(this.make('corner', [], { 'data-resize': this.random.pick(['se', 'nw']) }))
    item.style.gridColumn = `span ${this.random.pick([1, 1, 2])}`
    return item
  }

  /** An item's cells or box are the manager's to write, and the host hides widgets and changes the columns. */
  altered() {
    for (const element of this.made()) {
      for (const name of element.style.length ? PLACING : []) element.style.removeProperty(name)
      element.removeAttribute('hidden')
      element.classList.remove('narrow')
      if (element.getAttribute('style') === '') element.removeAttribute('style')
    }
    return super.altered()
  }
}

/** A board of containers for every class of manager, and a bin. */
export class TradeStage extends GridStage {
  makeBoard() {
    return this.make('board', [this.makeList(), this.makeList(), this.makeList(), this.make('bin', [])])
  }

  makeList() {
    return this.make('list', this.makeItems().slice(3), {
      class: this.random.pick(['grid', 'grid', 'list', 'canvas']),
    })
  }

  /** An item that leaves a grid loses its span. */
  makeItem() {
    const item = super.makeItem()
    item.removeAttribute('style')
    return item
  }
}

/** One canvas, whose items are placed by a style sheet. */
export class CanvasStage extends GridStage {
  makeBoard() {
    return this.make('list', this.makeItems(), { class: 'canvas', tabindex: 0 })
  }

  makeItem() {
    const part = this.random.pick([{ 'data-rotate': '' }, { 'data-resize': 'se' }, { 'data-resize': 'nw' }])
    const attributes = {
      tabindex: 0,
      class: this.random.pick(['item', 'item still']),
      'data-selected': this.random.chance(0.4),
    }
    return this.make('item', ['text', this.make('corner', [], part)], attributes)
  }
}
