const STYLES = `
  body { height: 900px }
  .board { display: flex; gap: 20px; margin: 120px; width: 400px }
  .list { width: 180px; height: 200px; overflow: auto; scroll-snap-type: y proximity }
  .item { height: 70px; scroll-snap-align: start }
  .still { touch-action: none }`

const sheet = new CSSStyleSheet()
sheet.replaceSync(STYLES)
document.adoptedStyleSheets = [sheet]

const attributesOf = (element) =>
  [...element.attributes].map(({ name, value }) => `${name}="${value}"`).join(' ')

/** A board of two scrolling lists. It remembers every element that it has made, and with which attributes. */
export class Stage {
  #random
  #made = new Map()

  constructor(random) {
    this.#random = random
    this.board = this.#make('board', [this.makeList(), this.makeList()])
    document.body.append(this.board)
  }

  #make(kind, children, attributes = {}) {
    const element = document.createElement('div')
    const all = { id: `${kind}${this.#made.size}`, class: kind, 'data-kind': kind, ...attributes }
    for (const [name, value] of Object.entries(all)) element.setAttribute(name, value)
    element.append(...children)
    this.#made.set(element, attributesOf(element))
    return element
  }

  makeItem() {
    const content = this.#random.chance(0.2)
      ? this.#make('handle', ['grip'], { 'data-drag-handle': '' })
      : 'text'
    return this.#make('item', [content], { tabindex: 0, class: this.#random.pick(['item', 'item still']) })
  }

  makeList() {
    return this.#make(
      'list',
      Array.from({ length: 4 }, () => this.makeItem()),
    )
  }

  /** An element of `kind`: usually one on the page, sometimes one that has been removed. */
  any(kind) {
    const all = [...this.#made.keys()].filter((element) => element.dataset.kind === kind)
    const shown = all.filter((element) => element.isConnected)
    return this.#random.pick(shown.length && this.#random.chance(0.9) ? shown : all)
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
