import { seeded } from '../fuzz/random.js'
import { STYLES } from './app.js'
import { noteDoubtsOfDrag, noteDoubtsOfSaves } from './doubts.js'
import { editor } from './edits.js'
import { outcomesOfDrop, outcomesOfSettling, scopeOf } from './expectations.js'
import { selectionOf } from './oracle.js'
import { microtasks, playAll } from './play.js'
import { Stage } from './stage.js'
import { copyOf, isWithin, namesOf, print } from './tree.js'
import { inputs, placeShownAt } from './user.js'
import { chooseWorld, describeWorld, partsOf } from './world.js'

const DRAGS = 3

/** One seed's app, its model, and the drag and the saves that are under way. */
class Sequence {
  steps = []
  saves = []
  /** The moves that hosts have been told of, each with the promise of its save. */
  moves = new Map()
  drag
  /** The outcomes of a move that a controlled host will only make once it is saved. */
  held

  constructor(seed, clock, count) {
    this.random = seeded(seed)
    this.world = chooseWorld(this.random)
    Object.assign(this, { clock, count, editor: editor(this.world, this.random) })
    this.root = this.editor.firstModel(partsOf(this.world).flat())
    this.steps.push(describeWorld(this.world), print(this.root, true))
    this.stage = new Stage(this.world, this.root, {
      onReorder: (move) => this.onReorder(move),
      nextCopy: () => this.nextCopy,
    })
    this.inputs = inputs(this)
  }

  async play() {
    await this.expect([this.root])
    for (let nth = 0; nth < DRAGS; nth++) {
      while (this.random.chance(0.35)) await this.disturb()
      // No drag starts while a move is held.
      while (this.held) await this.disturb()
      await this.playDrag()
    }
    while (this.saves.length) await this.disturb()
    await this.wait(300)
    await this.expect([this.root])
    const marked = this.stage.all('[data-dragging], [data-hovered], [data-drop-edge], [hidden]')
    this.check(!marked.length, `a mark is left on ${marked[0]?.cloneNode().outerHTML}`)
  }

  async playDrag() {
    const { random, stage, world } = this
    const [name, input] = random.pick(Object.entries(this.inputs))
    const row = random.pick(stage.rows().filter((each) => !each.hasAttribute('data-locked')))
    if (!row) return
    const picked = row.dataset.name
    const names = selectionOf(this.root, picked, stage.shown())
    this.nextCopy = isWithin(this.root, picked, 'P') ? this.editor.newNode(true) : undefined
    this.drag = {
      picked,
      names,
      atStart: this.root,
      doubtful: new Set(),
      copies: this.nextCopy && [this.nextCopy],
      input: name,
    }
    this.steps.push(`${name}: picks up ${picked}${names.length > 1 ? `, of ${names.join(' ')}` : ''}`)
    input.pickUp(row)
    await this.expect([this.root])
    if (!stage.dragging() && this.saves.some(({ state, isUnseen }) => isUnseen && state === 'pending')) {
      this.steps.push('no drag starts, as the page has not shown the move that is being saved')
      this.drag = undefined
      return input.letGo?.()
    }
    this.check(stage.dragging(), 'the drag did not start')
    this.count('drags')

    for (let left = 1 + random.below(4); left > 0 && stage.dragging(); left--) {
      if (input.steer && (random.chance(0.5) || (left === 1 && !this.drag.isSteered))) {
        this.steps.push(`${name}: ${input.steer()}`)
        this.drag.isSteered = true
        await this.expect([this.root])
      } else await this.disturb()
    }

    // The page's marks are up to date once it has been drawn.
    await this.wait(16)

    if (!stage.dragging()) {
      this.steps.push('the drag is cancelled')
      this.check(this.drag.doubtful.has(picked), 'the drag was cancelled, though its row could be followed')
      this.count('drags that lost their row')
      input.letGo?.()
    } else if (random.chance(0.05)) {
      this.steps.push(`${name}: cancels`)
      input.cancel()
    } else await this.drop(input, name !== 'code')
    await this.expect([this.root])
    this.check(!stage.dragging(), 'the drag has not ended')
    this.drag = undefined
    if (world.animated) await this.wait(16)
  }

  async drop(input, isSettled) {
    const { world, drag, root: before } = this
    const [shown, told] = [this.stage.shown(), this.moves.size]
    const mark = placeShownAt(this.stage, input.drop, isSettled)
    const move = [...this.moves.keys()][told]
    const where = [mark.row && `${mark.edge} ${mark.row}`, mark.hovered && `hovering ${mark.hovered}`]
    if (world.shape === 'flat' && mark.level) where.push(`at level ${mark.level}`)
    if (world.shape === 'flat' && mark.level && move) this.count('levels that were shown')
    this.steps.push(
      `${drag.input}: drops ${where.filter(Boolean).join(', ')}${move ? '' : ', and no move is reported'}`,
    )
    const outcomesIn = outcomesOfDrop(world, before, drag, mark, shown)
    if (!move) {
      const changesData = () => outcomesIn(before).every(({ root }) => print(root) !== print(before))
      const isShown = mark.row || (mark.isOnRow && mark.hovered !== drag.picked)
      const isOwed = isSettled && isShown && !drag.doubtful.has(drag.picked) && changesData()
      return this.check(!isOwed, 'a place was shown, and the drop did nothing')
    }
    const save = this.moves.get(move)
    if (save) this.saves.push(Object.assign(save, { scope: [], trips: [], doubtful: new Set() }))
    if (save) this.steps.push(`save ${save.number} begins`)
    if (save && world.host === 'controlled' && world.renders === 'once saved') {
      this.held = { outcomesIn, drag }
      return
    }
    // If a later member of a group refuses, the earlier ones take their parts back in the next task.
    if (world.spread === 'group' && drag.doubtful.size > 0)
      for (let turn = 0; turn < 2; turn++) await this.wait(0)
    const outcome = await this.land(outcomesIn(before), drag)
    if (!save) return
    // Its own drop is no cause to lose track of an entry.
    save.doubtful.clear()
    save.isUnseen = !this.stage.shown().includes(drag.copies?.[0].name ?? drag.picked)
    Object.assign(save, { trips: outcome.trips, scope: scopeOf(before, outcome, drag.picked) })
  }

  /** Checks that the data is one of the `outcomes` of a drop, and returns that one. */
  async land(outcomes, drag) {
    const { world, root } = this
    const nothing = { root, trips: [] }
    const allowed = drag.doubtful.has(drag.picked) ? [...outcomes, nothing] : outcomes
    const outcome = allowed[await this.expect(allowed.map((each) => each.root))]
    if (print(outcome.root) === print(root)) return outcome
    const { host, shape, spread, ids, keys, view } = world
    const kinds = [host, shape, spread, `ids: ${ids}`, `keys: ${keys}`, `view: ${view}`, drag.input]
    if (drag.names.length > 1) kinds.push('selection')
    if (drag.copies) kinds.push('copy')
    else if (world.swaps) kinds.push('swap')
    if (outcome.trips.some(({ node }) => node)) kinds.push('lock')
    if (drag.isDisturbed) kinds.push('disturbed', `disturbed, ids: ${ids}`)
    for (const kind of ['moves', ...kinds]) this.count(kind)
    return outcome
  }

  /** Every manager that takes part is told of the one move, and gets the one promise. */
  onReorder(move) {
    if (!this.moves.has(move)) {
      const isSaved = this.world.saves && this.random.chance(0.7)
      const save = { ...Promise.withResolvers(), state: 'pending', number: this.moves.size + 1 }
      this.moves.set(move, isSaved ? save : undefined)
    }
    return this.moves.get(move)?.promise
  }

  /** Something that is not the user's doing. */
  async disturb() {
    const { random, world, drag } = this
    const pending = this.saves.filter(({ state }) => state === 'pending')
    if (world.view !== 'all' && random.chance(0.3)) {
      this.stage.offset = random.below(7)
      this.steps.push(`the ${world.view} changes to ${this.stage.offset}`)
      this.stage.write(this.root)
      await this.expect([this.root])
    } else if (this.isDataFrozen()) return
    else if (pending.length && random.chance(drag ? 0.3 : 0.6)) await this.settle(random.pick(pending))
    else await this.edit()
    if (drag) drag.isDisturbed = true
    if (random.chance(0.5)) await this.wait(16)
  }

  /** With no ids, nothing on the page says what becomes of a dragged row that a window has unmounted. */
  isDataFrozen() {
    const { world, drag } = this
    return (
      world.view === 'window' &&
      !world.hasIds &&
      drag?.names.some((name) => !this.stage.shown().includes(name))
    )
  }

  async edit() {
    const { random, world, drag, held } = this
    let kinds = Object.keys(this.editor.edits)
    // A move that is made late goes by its ids, and only within the data of one host.
    if (held) {
      const isFollowed = world.ids === 'names' && world.spread !== 'group' && world.shape === 'plain'
      kinds = isFollowed ? ['insert', 'remove', 'retitle', 'rerender'] : ['rerender']
    }
    // `getItemData` cannot be asked again about a row that has been unmounted.
    if (drag && world.host === 'controlled' && world.spread === 'group' && world.view === 'window')
      kinds = kinds.filter((kind) => kind !== 'retitle')
    const involved = [
      ...((drag ?? held?.drag)?.names ?? []),
      ...this.saves.flatMap(({ trips }) => namesOf(trips)),
    ]
    const root = copyOf(this.root)
    const description = this.editor.edits[random.pick(kinds)](root, involved)
    if (!description) return
    this.steps.push(`the app ${description}`)
    this.stage.write(root)
    await this.expect([root])
  }

  async settle(save) {
    const { world, held, root } = this
    // A controlled host that has shown a move must take it back by itself, which would test nothing of the library.
    const mayFail = world.host !== 'controlled' || held
    save.state = mayFail && this.random.chance(0.65) ? 'rejected' : 'fulfilled'
    this.steps.push(`save ${save.number} is ${save.state}`)
    if (save !== this.saves.at(-1)) this.count('saves settled before a later one')
    if (save.state === 'rejected') save.reject(new Error('Not saved'))
    else save.resolve()
    const roots = outcomesOfSettling(root, this.saves)
    this.held = undefined
    // An adapter begins each undo in a task of its own.
    for (let nth = 0; nth <= DRAGS; nth++) await this.wait(0)
    if (held && save.state === 'fulfilled') {
      const outcomes = held.outcomesIn(root)
      await this.land(outcomes.length ? outcomes : [{ root, trips: [] }], held.drag)
    } else {
      await this.expect(roots)
      if (print(this.root) !== print(root)) this.count('undone')
    }
  }

  async wait(milliseconds) {
    await microtasks()
    this.clock.advance(milliseconds)
    if (this.world.animated && milliseconds)
      for (const animation of document.getAnimations()) animation.cancel()
  }

  /** Checks that the data is one of `roots`, and that the page shows it. That becomes the model. Returns its index. */
  async expect(roots) {
    await microtasks()
    this.check(!probe.errors.length && !probe.panics.length, [...probe.errors, ...probe.panics].join('; '))
    const actual = this.stage.read()
    const printed = print(actual, true)
    const nth = roots.findIndex((root) => print(root, true) === printed)
    if (nth < 0) {
      const withText = roots.some((root) => print(root) === print(actual))
      const expected = new Set(roots.map((root) => print(root, withText)))
      this.check(
        false,
        `the data is ${print(actual, withText)}\n  expected  ${[...expected].join('\n  or        ')}`,
      )
    }
    for (const [page, data] of this.stage.compare(actual))
      this.check(page === data, `the page shows ${page}\n  but the data has ${data}`)
    if (this.root !== roots[nth] && print(this.root) !== print(actual)) this.steps.push(`  ${print(actual)}`)
    noteDoubtsOfSaves(this.world, this.saves, this.root, roots[nth])
    if (this.drag) noteDoubtsOfDrag(this.world, this.drag, this.root, roots[nth], this.stage.shown())
    this.root = roots[nth]
    return nth
  }

  check(holds, fault) {
    if (!holds) throw new Error(fault)
  }
}

export const playSeeds = (seeds) => playAll(Sequence, STYLES, seeds)
