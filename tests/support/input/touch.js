import { pointsBetween } from './path.js'

/** A touch screen. Each `press` puts down another finger and returns it. */
export class Touch {
  #driver
  #locate
  #fingers = new Set()

  constructor(driver, locate) {
    this.#driver = driver
    this.#locate = locate
  }

  async press(place) {
    let at = await this.#locate(place)
    const contact = await this.#driver.touchStart(at)
    const finger = {
      move: async (to, { steps = 1 } = {}) => {
        for (const point of pointsBetween(at, await this.#locate(to), steps)) {
          await contact.move(point.x, point.y)
          at = point
        }
      },
      moveBy: ({ x = 0, y = 0 }, options) => finger.move({ x: at.x + x, y: at.y + y }, options),
      up: async () => {
        this.#fingers.delete(finger)
        await contact.end()
      },
    }
    this.#fingers.add(finger)
    return finger
  }

  async tap(place) {
    await (await this.press(place)).up()
  }

  async swipe(from, to, { steps = 5 } = {}) {
    const finger = await this.press(from)
    await finger.move(to, { steps })
    await finger.up()
  }

  async reset() {
    for (const finger of this.#fingers) await finger.up()
  }
}
