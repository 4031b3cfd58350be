import { GridManager } from 'dragline/grid'

export const COLUMNS = { wide: 6, narrow: 3 }

/** Cells of 50 px from the window's corner, so that a box tells its cells. */
export const STYLES = `
  body { margin: 0 }
  #app { display: grid; grid: auto-flow 50px / repeat(${COLUMNS.wide}, 50px); width: fit-content }
  #app.narrow { grid-template-columns: repeat(${COLUMNS.narrow}, 50px) }
  #app > [data-kind] { position: relative; transform: translateY(-2px) }
  [data-resize] { position: absolute; right: 0; bottom: 0; width: 12px; height: 12px }`

const areaOf = ({ x, y, w, h }) => `${y + 1} / ${x + 1} / span ${h} / span ${w}`

/** A dashboard on the page. An id is a widget's name too. */
export class Stage {
  element = Object.assign(document.createElement('div'), { id: 'app' })

  constructor(world, layout, onLayout) {
    this.world = world
    document.body.append(this.element)
    this.render(layout)
    const { host, compact, swap } = world
    const config = {
      itemKind: 'widget',
      controlled: host === 'controlled',
      compact,
      swap,
      animation: 0,
      autoScroll: false,
    }
    this.manager = new GridManager(this.element, { ...config, announcements: false }, { onLayout })
  }

  widgets = () => [...this.element.querySelectorAll('[data-kind]')]

  widget = (id) => this.widgets().find(({ dataset }) => dataset.id === id)

  /** Renders `layout` as a framework does that keys its elements by entry, by index, or not at all. */
  render(layout) {
    const old = this.widgets()
    const reuse = { entry: ({ id }) => this.widget(id), index: (_, nth) => old[nth], anew: () => undefined }
    const elements = layout.map((entry, nth) => reuse[this.world.keys](entry, nth) ?? make())
    for (const element of old) if (!elements.includes(element)) element.remove()
    for (const [nth, element] of elements.entries()) {
      const { id, area = areaOf(layout[nth]), hidden = false } = layout[nth]
      Object.assign(element, { hidden }).dataset.id = id
      element.style.gridArea = area
      if (this.widgets()[nth] !== element) this.element.insertBefore(element, this.widgets()[nth] ?? null)
    }
  }

  /** What the markup says, which is all the data that an uncontrolled host has. */
  markup = () =>
    this.widgets().map(({ dataset, style, hidden }) => ({ id: dataset.id, area: style.gridArea, hidden }))

  /** The cells that each widget is laid out in. The placeholder stands for the `dragged` one. */
  shown(dragged) {
    const placeholder = this.element.querySelector('[data-drop-placeholder]')
    return this.widgets()
      .filter(({ hidden }) => !hidden)
      .map((widget) => {
        const { id } = widget.dataset
        const box = id === dragged ? placeholder : widget
        const [x, y, w, h] = [box.offsetLeft, box.offsetTop, box.offsetWidth, box.offsetHeight].map(
          (pixels) => pixels / 50,
        )
        return { id, x, y, w, h }
      })
  }

  unmount() {
    this.manager.destroy()
    this.element.remove()
  }
}

function make() {
  const widget = Object.assign(document.createElement('div'), {
    tabIndex: 0,
    innerHTML: '<i data-resize="se"></i>',
  })
  widget.dataset.kind = 'widget'
  return widget
}
