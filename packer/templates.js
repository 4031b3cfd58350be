// Numbers the templates of streams.js, and gives common runs of instructions one of their own.

/** In `uses`, a piece that the template before it covers. */
export const JOINED = -1

/** More gain nothing. */
const RUNS = 24
/** A run's length must fit in a number of digits.js, and real ones are far shorter. */
const MOST_STEPS = 64

/**
 * @param {number[][]} pieces The steps of each.
 * @returns {{ templates: number[][], uses: number[] }} The templates, commonest first, and each piece's place in them.
 */
export function chooseTemplates(pieces) {
  /** @type {number[][]} */
  const templates = []
  const known = new Map()
  const uses = pieces.map((steps) => {
    const key = steps.join()
    if (!known.has(key)) known.set(key, templates.push(steps) - 1)
    return known.get(key)
  })
  for (let run = 0; run < RUNS; run++) joinCommonestPair(templates, uses)

  const counts = templates.map(() => 0)
  for (const use of uses) if (use !== JOINED) counts[use]++
  const order = [...counts.keys()].filter((use) => counts[use] > 0).sort((a, b) => counts[b] - counts[a])
  return { templates: order.map((use) => templates[use]), uses: uses.map((use) => order.indexOf(use)) }
}

/**
 * Adds a template for the two that are most often neighbours, and uses it in their place.
 *
 * @param {number[][]} templates
 * @param {number[]} uses
 */
function joinCommonestPair(templates, uses) {
  const { length } = templates
  const counts = new Uint32Array(length ** 2)
  let commonest = 0
  forEachPair(uses, (first, second) => {
    if (templates[uses[first]].length + templates[uses[second]].length > MOST_STEPS) return
    const pair = uses[first] * length + uses[second]
    if (++counts[pair] > counts[commonest]) commonest = pair
  })
  if (counts[commonest] === 0) return
  const [left, right] = [Math.floor(commonest / length), commonest % length]
  templates.push([...templates[left], ...templates[right]])
  forEachPair(uses, (first, second) => {
    if (uses[first] !== left || uses[second] !== right) return
    uses[first] = length
    uses[second] = JOINED
  })
}

/**
 * @param {number[]} uses
 * @param {(first: number, second: number) => void} visit Gets the places of two neighbours.
 */
function forEachPair(uses, visit) {
  for (let first = 0, second = 1; second < uses.length; second++) {
    if (uses[second] === JOINED) continue
    visit(first, second)
    first = second
  }
}
