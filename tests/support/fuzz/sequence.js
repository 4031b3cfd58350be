import { hostActions, inputs } from './actions.js'
import { takeOverClock } from './clock.js'
import { seeded } from './random.js'
import { STYLES, Stage } from './stage.js'
import { PLANNED, SUBJECTS } from './subjects.js'

const STEPS = 30
const DEEPEST_REENTRY = 3

const sheet = new CSSStyleSheet()
sheet.replaceSync(STYLES)
document.adoptedStyleSheets = [sheet]

// Thousands of them would flood the driver with console messages.
addEventListener('error', (event) => event.error?.message === PLANNED && event.preventDefault())

/** Plays one seed. Returns the broken rules, and a trace of the actions and the callbacks. */
async function playSequence(subject, seed, clock) {
  const random = seeded(seed)
  const stage = new (subject.Stage ?? Stage)(random)
  const [trace, faults] = [[], []]
  const expect = (holds, rule) => holds || faults.push(rule)
  const unruliness = random.pick([0, 0.03, 0.15])
  let [manager, depth, isOpen, drops] = [undefined, 0, false, 0]

  function perform(actions) {
    const name = random.pick(Object.keys(actions))
    trace.push(`${'>'.repeat(depth)}${name}`)
    try {
      actions[name]()
    } catch (error) {
      faults.push(`${name} threw ${error}`)
    }
  }

  const rules = {
    onDragStart() {
      expect(!isOpen, 'a drag started before the last one ended')
      isOpen = true
      drops = 0
    },
    [subject.drop]: () => expect(isOpen && ++drops === 1, 'a second drop, or one outside a drag'),
    onDragEnd() {
      expect(isOpen, 'an end with no start')
      isOpen = false
    },
  }

  /** A callback that may call back in, change the page, or throw. */
  const unruly =
    (name, answer) =>
    (...args) => {
      if (rules[name]) trace.push(`(${name})`)
      rules[name]?.()
      if (manager && depth < DEEPEST_REENTRY && random.chance(unruliness)) {
        trace.push(`(in ${name})`)
        depth++
        perform(random.chance(0.8) ? host : user)
        depth--
      }
      if (random.chance(unruliness / 2)) throw new Error(PLANNED)
      return answer?.(...args)
    }

  const randomConfig = () => ({
    ...subject.config(random),
    preview: random.pick([false, true, { render: unruly('render', () => document.createElement('p')) }]),
    autoScroll: random.pick([
      false,
      true,
      { canScroll: unruly('canScroll', () => true), onScroll: unruly('onScroll') },
    ]),
    modify: random.pick([undefined, unruly('modify', (delta) => delta)]),
    getLabel: random.pick([undefined, unruly('getLabel', () => 'label')]),
    collision: random.pick(['pointer', 'nearest']),
    axis: random.pick([undefined, undefined, 'y']),
    animation: random.pick([0, 200]),
    tapToMove: random.chance(0.4),
  })
  const user = inputs({ random, stage, clock })
  const context = { random, stage, manager: () => manager, randomConfig }
  const host = { ...hostActions(context), ...subject.hostActions?.(context) }
  const answers = { onDragStart() {}, onDragEnd() {}, onDragCancel() {}, ...subject.answers(random) }
  const callbacks = Object.entries(answers).map(([name, answer]) => [name, unruly(name, answer)])
  manager = subject.create(stage.board, randomConfig(), Object.fromEntries(callbacks), random)
  manager.subscribe(unruly('subscriber'))

  for (let step = 0; step < STEPS && !faults.length; step++) {
    perform(random.chance(0.75) ? user : host)
    // Lets mutation observers and promises run.
    await null
    expect(manager.isDragging() === isOpen, 'isDragging() disagrees with the callbacks')
    expect(isOpen || !document.querySelector('[data-dragging], [data-hovered]'), 'a mark is left at rest')
  }

  manager.destroy()
  await null
  // Swallowing the click after a drag and moving the focus both outlive the manager by a moment.
  for (let frame = 0; frame < 60; frame++) {
    clock.advance(16)
    await null
  }
  const leftovers = {
    'drag with no end': isOpen ? ['one'] : [],
    attributes: stage.altered(),
    elements: stage.strangers().map((element) => element.outerHTML),
    animations: document.getAnimations().map((animation) => animation.effect.target.id),
    listeners: liveListeners(),
    'timers or frames': clock.pending() ? [clock.pending()] : [],
    errors: probe.errors.splice(0).filter((message) => message !== PLANNED),
  }
  for (const [kind, left] of Object.entries(leftovers))
    expect(!left.length, `left ${kind}: ${left.join(', ')}`)
  document.body.replaceChildren()
  scrollTo(0, 0)
  return { faults, trace }
}

/** Plays `seeds`, up to the first that fails. Counts the drags and drops, so that a run cannot pass by idling. */
export async function playSeeds(name, seeds) {
  const clock = takeOverClock()
  const subject = SUBJECTS[name]
  const result = { drags: 0, drops: 0 }
  try {
    for (const seed of seeds) {
      const { faults, trace } = await playSequence(subject, seed, clock)
      if (faults.length) return { failure: { seed, faults, trace } }
      result.drags += trace.filter((entry) => entry === '(onDragStart)').length
      result.drops += trace.filter((entry) => entry === `(${subject.drop})`).length
    }
    return result
  } finally {
    clock.giveBack()
  }
}
