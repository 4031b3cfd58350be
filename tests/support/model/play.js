import { takeOverClock } from '../fuzz/clock.js'

/** Lets promises, mutation observers and each framework's rendering run. */
export async function microtasks() {
  for (let turn = 0; turn < 12; turn++) await null
}

/** Plays `seeds`. Returns the failures, and how often each kind of thing happened, so that a run cannot pass by idling. */
export async function playAll(Sequence, styles, seeds) {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(styles)
  document.adoptedStyleSheets = [sheet]
  const clock = takeOverClock()
  const [failures, counts] = [[], {}]
  const count = (kind) => Object.assign(counts, { [kind]: (counts[kind] ?? 0) + 1 })
  for (const seed of seeds) {
    const sequence = new Sequence(seed, clock, count)
    await sequence.play().catch(({ message }) => failures.push({ seed, message, steps: sequence.steps }))
    sequence.stage.unmount()
    for (let turn = 0; turn < 3; turn++) await sequence.wait(1000)
    probe.errors.length = probe.panics.length = 0
  }
  clock.giveBack()
  return { failures, counts }
}
