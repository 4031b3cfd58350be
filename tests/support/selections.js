// What `npm test` plays beyond the whole run on Chromium with the checked engine.

import { isWithin } from './topics.js'

/** These rest on what browsers do differently: input, focus, frames and policies. */
const BROWSER_DEPENDENT = [
  ...['harness', 'input', 'loading', 'targets/external-drops', 'drag/basics', 'drag/cancel'],
  ...['accessibility/focus', 'frames/basics', 'preview/inert', 'endurance/fuzz'],
  ...['guest/components', 'guest/editors', 'guest/gestures'],
]

/** These do too, but each plays one idea on many pages, so a part stands for the whole. */
const BROWSER_VARIATIONS = [
  ...['preview/look', 'preview/place', 'scrolling/scrollers', 'guest/clicks'],
  ...['sort/grids', 'sort/truth', 'sort/uneven-cards'],
]

/** These rest on how the engine was compiled: how it starts, and how values and errors cross into it. */
const BUILD_DEPENDENT = ['loading', 'api', 'drag/basics', 'drag/lifecycle', 'drag/warm-up', 'endurance/fuzz']

/** One scenario of these takes as long as a hundred others. */
const SLOW = ['endurance/memory', 'endurance/model']

const isIn = (names, { topic }) => names.some((name) => isWithin(topic, name))

/** Counting from each topic's first scenario takes in every topic, however new or short it is. */
const isOneIn = (step, scenario) => scenario.index % step === 0 && !isIn(SLOW, scenario)

const SELECTIONS = {
  all: () => true,
  browsers: (scenario) =>
    scenario.everywhere ||
    isIn(BROWSER_DEPENDENT, scenario) ||
    isOneIn(isIn(BROWSER_VARIATIONS, scenario) ? 5 : 25, scenario),
  production: (scenario) => scenario.everywhere || isIn(BUILD_DEPENDENT, scenario) || isOneIn(5, scenario),
  fallback: (scenario) => scenario.everywhere || isIn(BUILD_DEPENDENT, scenario) || isOneIn(25, scenario),
}

export const SELECTED_TOPICS = [...BROWSER_DEPENDENT, ...BROWSER_VARIATIONS, ...BUILD_DEPENDENT, ...SLOW]

/** Returns the test that a scenario must pass. It has its `topic`, and its `index` there. */
export function selectionNamed(name) {
  if (Object.hasOwn(SELECTIONS, name)) return SELECTIONS[name]
  throw new Error(`SELECTION is "${name}": expected one of ${Object.keys(SELECTIONS).join(', ')}`)
}
