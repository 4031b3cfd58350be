import { seeded } from '../../fuzz/random.js'
import { microtasks, playAll } from '../play.js'
import { devices } from '../user.js'
import { describeWorld } from '../world.js'
import { compacted, isTidy, print, settle } from './oracle.js'
import { COLUMNS, STYLES, Stage } from './stage.js'

const DRAGS = 3

/** One seed's dashboard, among an app's edits, changes of width, and saves that settle in any order. */
class Sequence {
  saves = []
  /** The layout at full width, hidden widgets included, and the edited one at this narrow width if there is one. */
  wide = { entries: [] }
  narrow
  width = 'wide'
  hidden = new Set()
  made = 0

  constructor(seed, clock, count) {
    const random = seeded(seed)
    const { pick, chance } = random
    const saves = chance(0.7)
    const world = {
      host: pick(['uncontrolled', 'controlled']),
      ids: pick(['names', 'numbers']),
      keys: pick(['entry', 'index', 'anew']),
      compact: pick(['up', 'up', false]),
      swap: chance(0.4),
      saves,
      narrows: chance(0.6),
      renders: pick(['at once', 'once saved']),
    }
    Object.assign(this, { random, world, clock, count, ...devices(clock) })
    // The first widget reaches the last column, so that the layout does not fit a narrow grid.
    this.add({ x: COLUMNS.wide - 2, w: 2 })
    for (let left = 2 + random.below(3); left > 0; left--) this.add()
    this.wide.entries = compacted(this.wide.entries)
    this.steps = [describeWorld(world), print(this.wide.entries)]
    this.stage = new Stage(world, this.wide.entries, (layout, change) => this.onLayout(layout, change))
  }

  add(cells) {
    const { random, wide } = this
    const id = `${this.world.ids === 'names' ? 'n' : ''}${++this.made}`
    const y = Math.max(0, ...wide.entries.map(({ y, h }) => y + h))
    const entry = {
      id,
      x: random.below(COLUMNS.wide - 1),
      y,
      w: 1 + random.below(2),
      h: 1 + random.below(2),
      ...cells,
    }
    wide.entries.push(entry)
    return entry
  }

  get isControlled() {
    return this.world.host === 'controlled'
  }

  async play() {
    for (let nth = 0; nth < DRAGS; nth++) {
      await this.expect()
      while (this.random.chance(0.5)) await this.disturb()
      // A host that shows only what is saved would otherwise render a wide move early, as part of a narrow layout.
      const waits = this.isControlled && this.world.renders === 'once saved' && this.width === 'narrow'
      while (waits && this.saves.some(({ layout }) => layout === this.wide)) await this.settle()
      await this.drag()
    }
    while (this.saves.length) await this.settle()
    await this.setWidth('wide')
    await this.wait(300)
    await this.expect()
  }

  async drag() {
    const { random, stage, fire, moveTo, press } = this
    const before = stage.shown()
    const { id } = random.pick(before)
    const [input, resizes, widget] = [
      random.pick(['pointer', 'keys', 'code']),
      random.chance(0.3),
      stage.widget(id),
    ]
    this.steps.push(`${input}: picks up ${id}`)
    this.count('drags')
    if (input === 'pointer') {
      const part = resizes ? widget.firstChild : widget
      const { x, y } = part.getBoundingClientRect()
      moveTo(x + 4, y + 6)
      fire('pointerdown', 1, part)
      moveTo(x + 16, y + 6)
      moveTo(10 + random.below(COLUMNS[this.width] * 50), 10 + random.below(250))
    } else if (input === 'keys') {
      widget.focus()
      press(' ')
      for (let left = 3; left > 0; left--)
        press(`Arrow${random.pick(['Up', 'Down', 'Left', 'Right'])}`, { shiftKey: resizes })
    } else stage.manager.pickUp(widget)
    const isDisturbed = random.chance(0.3)
    if (isDisturbed) await this.rerender()
    await this.wait(16)
    this.check(stage.manager.getDrag()?.element.dataset.id === id, 'the drag has lost its widget')

    const shown = input === 'code' ? undefined : stage.shown(id)
    this.told = undefined
    if (input === 'pointer') fire('pointerup', 0)
    else if (input === 'keys') press(' ')
    else if (!stage.manager.dropOn(stage.widget(random.pick(before).id))) stage.manager.cancel()
    const { layout = before, change, save } = this.told ?? {}
    this.steps.push(`  drops: ${print(layout)}${save ? `, as save ${save.number}` : ''}`)
    this.check(!shown || print(shown) === print(layout), `the drag showed ${shown && print(shown)}`)
    if (!change) return
    this.check(change.id === id, `${change.id} has moved instead`)
    const kinds = [
      this.world.host,
      input,
      change.type,
      this.width,
      `ids: ${this.world.ids}`,
      `keys: ${this.world.keys}`,
    ]
    for (const kind of ['moves', ...kinds, this.world.swap && 'swap', isDisturbed && 'disturbed'])
      this.count(kind)
  }

  /** The app keeps a layout for each width. Edits to a narrow one last only until the width changes. */
  onLayout(layout, change) {
    const { world, random } = this
    const isNarrow =
      this.width === 'narrow' &&
      !isTidy(
        this.wide.entries.filter(({ id }) => !this.hidden.has(id)),
        COLUMNS.narrow,
      )
    if (isNarrow) this.narrow ??= { entries: this.lastShown }
    const own = this.narrow ?? this.wide
    const before = own.entries
    own.entries = [...layout, ...before.filter(({ id }) => this.hidden.has(id))]
    const isSaved = world.saves && random.chance(0.7)
    const save = isSaved
      ? { ...Promise.withResolvers(), state: 'pending', number: this.steps.length, layout: own, before }
      : undefined
    this.saves.push(save ?? { state: 'fulfilled', layout: own })
    settle(this.saves)
    if (this.isControlled && (!save || world.renders === 'at once')) this.render()
    this.told = { layout, change, save }
    return save?.promise
  }

  /** A controlled host renders its data, without the moves that it shows only once they are saved. */
  render() {
    const own = this.narrow ?? this.wide
    const unsaved = this.world.renders === 'once saved' && this.saves.find(({ layout }) => layout === own)
    this.stage.render(
      (unsaved?.before ?? own.entries).map((entry) => ({ ...entry, hidden: this.hidden.has(entry.id) })),
    )
  }

  async rerender(edit = (markup) => markup) {
    if (this.isControlled) this.render()
    else this.stage.render(edit(this.stage.markup()))
    await microtasks()
  }

  async disturb() {
    const { random, world, wide, hidden, saves } = this
    const { id } = random.pick(wide.entries)
    if (saves.length && random.chance(0.4)) return this.settle()
    if (world.narrows && random.chance(0.4)) return this.setWidth(this.width === 'wide' ? 'narrow' : 'wide')
    // Where a widget comes back to, or a new one goes, is certain only while the layout stays as it is.
    const edit = random.pick(
      saves.length || this.width === 'narrow' ? ['rerender'] : ['rerender', 'add', 'remove', 'filter'],
    )
    this.steps.push(`the app does: ${edit} ${id}`)
    if (edit === 'add') {
      const entry = this.add()
      await this.rerender((markup) => [...markup, entry])
    } else if (edit === 'remove' && wide.entries.length > 2) {
      wide.entries = wide.entries.filter((entry) => entry.id !== id)
      await this.rerender((markup) => markup.filter((entry) => entry.id !== id))
    } else if (edit === 'filter') {
      const ids = [id, random.pick(wide.entries).id]
      for (const isHidden of [true, false]) {
        for (const each of ids) {
          hidden[isHidden ? 'add' : 'delete'](each)
          await this.rerender((markup) => markup.map((entry) => ({ ...entry, hidden: hidden.has(entry.id) })))
          await this.expect()
        }
      }
    } else await this.rerender()
    if (!this.isControlled && world.compact) wide.entries = compacted(wide.entries)
    await this.expect()
  }

  async setWidth(width) {
    if (width === this.width) return
    this.steps.push(`the grid is ${width}`)
    Object.assign(this, { width, narrow: undefined })
    this.stage.element.className = width
    if (this.isControlled) this.render()
    await this.expect()
  }

  async settle() {
    const save = this.random.pick(this.saves.filter(({ state }) => state === 'pending'))
    save.state = this.random.chance(0.65) ? 'rejected' : 'fulfilled'
    this.steps.push(`save ${save.number} is ${save.state}`)
    if (save !== this.saves.at(-1)) this.count('saves settled before a later one')
    for (const { layout, before } of settle(this.saves)) {
      layout.entries = before
      this.count('undone')
    }
    if (this.isControlled) this.render()
    if (save.state === 'rejected') save.reject(new Error('Not saved'))
    else save.resolve()
    await this.expect()
  }

  async wait(milliseconds) {
    await microtasks()
    this.clock.advance(milliseconds)
  }

  async expect() {
    const { stage, world, narrow, wide, hidden } = this
    await microtasks()
    this.check(!probe.errors.length && !probe.panics.length, [...probe.errors, ...probe.panics].join('; '))
    const shown = stage.shown()
    const visible = (narrow ?? wide).entries.filter(({ id }) => !hidden.has(id))
    const fault = `the page shows ${print(shown)}\n  for       ${print(visible)}`
    if (isTidy(visible, COLUMNS[this.width]))
      this.check(print(shown) === print(world.compact ? compacted(visible) : visible), fault)
    const sizes = (layout) =>
      `${layout.map(({ id, w, h }) => [id, Math.min(w, COLUMNS[this.width]), h]).sort()}`
    this.check(isTidy(shown, COLUMNS[this.width]) && sizes(shown) === sizes(visible), fault)
    this.check(print(stage.manager.getLayout()) === print(shown), 'getLayout does not agree with the page')
    this.lastShown = shown
  }

  check(holds, fault) {
    if (!holds) throw new Error(fault)
  }
}

export const playSeeds = (seeds) => playAll(Sequence, STYLES, seeds)
