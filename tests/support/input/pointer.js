import { pointsBetween } from './path.js'

const PARKED = { x: 0, y: 0 }

/** A mouse or a pen. A place is a selector, meaning the centre of its element, or `{ x, y }`. */
export class Pointer {
  #device
  #locate
  #held = new Set()
  #at = PARKED

  constructor(device, locate) {
    this.#device = device
    this.#locate = locate
  }

  async move(place, { steps = 1 } = {}) {
    for (const point of pointsBetween(this.#at, await this.#locate(place), steps)) {
      await this.#device.move(point, this.#held.size > 0)
      this.#at = point
    }
  }

  moveBy({ x = 0, y = 0 }, options) {
    return this.move({ x: this.#at.x + x, y: this.#at.y + y }, options)
  }

  async down(button = 'left') {
    await this.#device.down(button, this.#at)
    this.#held.add(button)
  }

  async up(button = 'left') {
    this.#held.delete(button)
    await this.#device.up(button, this.#at)
  }

  async press(place, { button } = {}) {
    await this.move(place)
    await this.down(button)
  }

  async click(place, { button } = {}) {
    await this.press(place, { button })
    await this.up(button)
  }

  wheel({ x = 0, y = 0 }) {
    return this.#device.wheel(this.#at, { x, y })
  }

  async reset() {
    for (const button of this.#held) await this.up(button)
    if (this.#at !== PARKED) await this.move(PARKED)
  }
}
