import { WORK } from './plan.js'

const MOVES = 60
/** By this move every library's threshold is passed, and no row is. */
const MOVES_TO_PICK_UP = 2
/** Long enough for any library's drop animation. */
const SETTLE_MS = 400

const LONG_PRESS_MS = 400
/** How long the page is looked at before a finger lands. */
const READING_MS = 2000
/** A mouse takes several frames to reach an item, and any library may use them. */
const IDLE_PERIODS = 5

const FRAME = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))'
const IDLE = 'new Promise((done) => (window.requestIdleCallback ?? setTimeout)(() => done()))'
const LANDED = `(() => {
  const item = document.getElementById('item-1')
  const list = item.closest('.list')
  return { list: scene.lists.indexOf(list), index: [...list.children].indexOf(item) }
})()`

/**
 * @typedef {object} Driver What a gesture needs of a browser.
 * @property {(expression: string) => Promise<any>} evaluate
 * @property {(to: import('./plan.js').Point) => Promise<unknown>} mouseMove
 * @property {(button: 'left') => Promise<unknown>} mouseDown
 * @property {(button: 'left') => Promise<unknown>} mouseUp
 */

/**
 * The steps of one sample, to be taken in order on a page that has loaded its subject.
 *
 * @param {Driver} driver
 * @param {import('./plan.js').Case} which
 */
export function gesture(driver, { work, size, subject }) {
  const { layout, to, restFrames = 0, isMoved, isTouch } = WORK[work]
  const from = layout === 'grid' ? { x: 180, y: 18 } : { x: 120, y: 54 }

  /** @type {(first: number, last: number) => Promise<void>} */
  async function move(first, last) {
    for (let nth = first; nth <= last; nth++) {
      const share = nth / MOVES
      await driver.mouseMove({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share })
      await driver.evaluate(FRAME)
    }
  }

  return {
    async build() {
      await driver.evaluate(`(window.scene = subject.build('${layout}', ${size}), ${FRAME})`)
      await driver.evaluate(FRAME)
    },
    async setUp() {
      await driver.evaluate(`Promise.resolve(subject.setUp(scene)).then(() => ${FRAME})`)
      await driver.evaluate(FRAME)
    },
    async hover() {
      await driver.mouseMove(from)
      if (isTouch) await driver.evaluate(`new Promise((done) => setTimeout(done, ${READING_MS}))`)
      for (let nth = 0; nth < IDLE_PERIODS; nth++) await driver.evaluate(`${FRAME}.then(() => ${IDLE})`)
    },
    async goBack() {
      await driver.mouseMove(from)
      await driver.evaluate(FRAME)
    },
    async pickUp() {
      await driver.mouseDown('left')
      if (isTouch) await driver.evaluate(`new Promise((done) => setTimeout(done, ${LONG_PRESS_MS}))`)
      await move(1, MOVES_TO_PICK_UP)
    },
    async carry() {
      await move(MOVES_TO_PICK_UP + 1, MOVES)
      for (let frame = 0; frame < restFrames; frame++) await driver.evaluate(FRAME)
    },
    async drop() {
      await driver.mouseUp('left')
      await driver.evaluate(`new Promise((done) => setTimeout(done, ${SETTLE_MS})).then(() => ${FRAME})`)
    },
    async assertMoved() {
      const landed = await driver.evaluate(LANDED)
      if (!isMoved(landed))
        throw new Error(`${subject} left the item at ${JSON.stringify(landed)} (${work}, ${size})`)
    },
  }
}
