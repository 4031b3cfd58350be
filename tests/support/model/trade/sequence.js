import { seeded } from '../../fuzz/random.js'
import { microtasks, playAll } from '../play.js'
import { devices } from '../user.js'
import { KINDS, MOUNT } from './hosts.js'
import { STYLES, Stage } from './stage.js'

const DRAGS = 4

/** One seed's containers, which trade among saves that settle in any order and components that are unmounted. */
class Sequence {
  /** The part that each item should be in. */
  homes = new Map()
  saves = []
  made = 0

  constructor(seed, clock, count) {
    const random = seeded(seed)
    const world = { host: random.pick(Object.keys(MOUNT)), isNumbered: random.chance(0.5) }
    Object.assign(this, { random, world, clock, count, ...devices(clock) })
    this.parts = [...'ABCD'].map((name) => ({
      name,
      kind: random.pick(Object.keys(KINDS)),
      isPalette: name === 'D' && random.chance(0.5),
    }))
    for (const part of this.parts) {
      part.entries = Array.from({ length: random.below(3) + Number(part.name === 'A') }, (_, nth) =>
        this.newEntry(part.kind, nth),
      )
      for (const { id } of part.entries) this.homes.set(`${id}`, part)
    }
    this.steps = [
      world.host,
      ...this.parts.map(
        ({ name, kind, isPalette, entries }) =>
          `${name}: ${kind}${isPalette ? ' palette' : ''} of ${entries.map(({ id }) => id)}`,
      ),
    ]
    this.stage = new Stage(world, this.parts, (part) => this.onDrop(part))
  }

  newEntry(kind, nth) {
    const id = this.world.isNumbered ? ++this.made + 10 : `n${++this.made}`
    const places = {
      grid: { x: 0, y: nth, w: 1 + this.random.below(2), h: 1 },
      canvas: { x: 10, y: nth * 60, w: 50, h: 50, angle: 0 },
    }
    return { id, text: `Item ${id}`, ...places[kind] }
  }

  get isControlled() {
    return this.world.host !== 'uncontrolled'
  }

  async play() {
    for (let nth = 0; nth < DRAGS; nth++) {
      await this.expect()
      await this.drag()
      while (this.random.chance(0.4)) await this.disturb()
    }
    while (this.saves.some(({ state }) => state === 'pending')) await this.settle()
    await this.wait(300)
    await this.expect()
    const marks = this.stage.element.querySelector('[data-dragging], [data-hovered], [data-drop-placeholder]')
    this.check(!marks, 'a mark is left')
  }

  async drag() {
    const { random, stage, fire, moveTo, press } = this
    const givers = stage.mounted().filter((part) => stage.rows(part).length > 0)
    if (givers.length === 0) return
    const [from, aim] = [random.pick(givers), random.pick(stage.mounted())]
    const [row, input] = [random.pick(stage.rows(from)), random.pick(['pointer', 'keys', 'code'])]
    this.world.nextCopy = this.newEntry()
    const id = from.isPalette ? `${this.world.nextCopy.id}` : row.dataset.id
    this.steps.push(`${input}: picks up ${row.dataset.id} in ${from.name}`)
    if (input === 'pointer') {
      const { x, y } = row.getBoundingClientRect()
      moveTo(x + 20, y + 20)
      fire('pointerdown', 1, row)
      moveTo(x + 20, y + 35)
      const box = aim.slot.getBoundingClientRect()
      for (let left = 2; left > 0; left--) moveTo(box.x + 10 + random.below(130), 10 + random.below(200))
    } else if (input === 'keys') {
      row.focus()
      press(' ')
      const arrow =
        from.name === 'A' || (from.name !== 'D' && random.chance(0.5)) ? 'ArrowRight' : 'ArrowLeft'
      for (let left = 1 + random.below(5); left > 0; left--) press(arrow)
    } else from.host.manager().pickUp(row)
    this.check(stage.dragging(), 'the drag did not start')
    this.count('drags')
    if (random.chance(0.1)) this.unmount(random.pick(stage.mounted()))
    await this.wait(16)

    let { part: to, box } = stage.marked()
    this.told = { parts: [], promises: [] }
    if (input === 'pointer') fire('pointerup', 0)
    else if (input === 'keys' && stage.dragging()) press(' ')
    else if (input === 'code')
      [to, box] = [aim.host && stage.dragging()?.dropOn(aim.slot.firstChild) ? aim : undefined]
    stage.dragging()?.cancel()
    const { parts, promises } = this.told
    const isTrade = to && to !== from
    this.steps.push(`  drops in ${to?.name}, told to ${parts.map(({ name }) => name)}`)
    // A list in the page is moved by the engine alone, and gives a copy no id.
    const isPlainCopy =
      isTrade && from.isPalette && from.kind === 'list' && to?.kind === 'list' && !this.isControlled
    if (isPlainCopy) stage.rows(to).findLast(({ dataset }) => dataset.id === row.dataset.id).dataset.id = id
    if (isTrade) {
      const expected = [...(from.isPalette && from.kind !== 'list' ? [] : [from]), to]
      this.check(
        parts.length === expected.length && parts.every((part, nth) => part === expected[nth]),
        'the wrong sides were told',
      )
      this.homes.set(id, to)
      for (const kind of [
        'moves',
        this.world.host,
        input,
        `${from.kind} to ${to.kind}`,
        from.isPalette && 'copy',
      ])
        this.count(kind)
    } else
      this.check(
        parts.every((part) => part === from),
        'a container that was not marked was told',
      )
    if (parts.length > 0)
      this.note({
        id,
        from,
        to: isTrade ? to : from,
        promises,
        state: promises.length ? 'pending' : 'fulfilled',
      })
    await this.expect()
    const landed = isTrade && box && stage.rows(to).find(({ dataset }) => dataset.id === id)
    this.check(
      !landed || Math.hypot(landed.offsetLeft + to.slot.offsetLeft - box.x, landed.offsetTop - box.y) < 2,
      `it is at ${landed?.offsetLeft + to?.slot.offsetLeft}, ${landed?.offsetTop}, and was shown at ${box?.x}, ${box?.y}`,
    )
  }

  onDrop(part) {
    this.told.parts.push(part)
    const promise = this.random.chance(0.4) ? Promise.withResolvers() : undefined
    if (promise) this.told.promises.push(promise)
    return promise?.promise
  }

  note(save) {
    this.saves.push(
      Object.assign(save, {
        number: this.steps.length,
        scope: [save.from, save.to]
          .filter(({ isPalette, kind }) => !isPalette || kind === 'list')
          .map((part) => (part.kind === 'canvas' ? `${part.name} ${save.id}` : part)),
      }),
    )
    if (save.state === 'pending') this.steps.push(`  as save ${save.number}`)
    this.close()
  }

  async disturb() {
    if (this.saves.some(({ state }) => state === 'pending') && this.random.chance(0.75)) await this.settle()
    else this.unmount(this.random.pick(this.stage.mounted()))
    await this.expect()
  }

  unmount(part) {
    if (this.stage.mounted().length < 3) return
    this.steps.push(`${part.name} is unmounted`)
    this.stage.remove(part)
    // A page that is its own data takes back no drop that began in a destroyed manager.
    if (!this.isControlled) this.saves = this.saves.filter((save) => save.from !== part || this.forget(save))
    this.count('unmounted')
    this.close()
  }

  forget({ promises }) {
    for (const { promise } of promises) promise.catch(() => {})
  }

  async settle() {
    const save = this.random.pick(this.saves.filter(({ state }) => state === 'pending'))
    save.state = this.random.chance(0.65) ? 'rejected' : 'fulfilled'
    this.steps.push(`save ${save.number} is ${save.state}`)
    if (save.state === 'rejected') this.random.pick(save.promises).reject(new Error('Not saved'))
    else for (const { resolve } of save.promises) resolve()
    this.close()
    await this.expect()
  }

  /** A rejected save is undone once no later one in its containers is pending. A grid is saved whole, and a canvas item by item. */
  close() {
    const [waiting, savedWhole] = [[], []]
    for (const save of this.saves.toReversed()) {
      const { id, from, to, scope, state } = save
      const isMoot = savedWhole.some((later) => scope.every((part) => later.includes(part)))
      if (state === 'fulfilled' && scope.every(({ kind }) => kind === 'grid')) savedWhole.push(scope)
      if (isMoot || state === 'fulfilled') this.forget(save)
      else if (
        state === 'pending' ||
        waiting.some((later) => later.scope.some((part) => scope.includes(part)))
      )
        waiting.unshift(save)
      else if (this.homes.get(id) === to && from !== to) {
        if (from.isPalette) this.homes.delete(id)
        else this.homes.set(id, from)
        this.count('undone')
      }
    }
    this.saves = waiting
  }

  async wait(milliseconds) {
    await microtasks()
    this.clock.advance(milliseconds)
  }

  async expect() {
    // An adapter begins each undo in a task of its own, which may take two turns to begin. The last is then rendered.
    for (let nth = 0; nth <= 2 * DRAGS + 2; nth++) await this.wait(0)
    this.check(!probe.errors.length && !probe.panics.length, [...probe.errors, ...probe.panics].join('; '))
    for (const part of this.parts) {
      const expected = `${[...this.homes.keys()].filter((id) => this.homes.get(id) === part).sort()}`
      const found = [
        part.host && this.stage.idsOn(part),
        this.isControlled && part.store.entries.map(({ id }) => `${id}`),
      ]
      for (const ids of found.filter(Boolean))
        this.check(`${ids.sort()}` === expected, `${part.name} has ${ids}, and not ${expected}`)
      const hasOwnFields = ({ id, text }) =>
        text === `Item ${id}` && typeof id === (this.world.isNumbered ? 'number' : 'string')
      this.check(part.store.entries.every(hasOwnFields), `an entry of ${part.name} has lost its own fields`)
    }
  }

  check(holds, fault) {
    if (!holds) throw new Error(fault)
  }
}

export const playSeeds = (seeds) => playAll(Sequence, STYLES, seeds)
