const keyNamed = (name) => (name === 'Space' ? ' ' : name)

/** Keys are named as in `KeyboardEvent.key`, with `Space` allowed for the space bar. */
export class Keyboard {
  #driver
  #held = new Set()

  constructor(driver) {
    this.#driver = driver
  }

  async down(name) {
    this.#held.add(keyNamed(name))
    await this.#driver.keyDown(keyNamed(name))
  }

  async up(name) {
    this.#held.delete(keyNamed(name))
    await this.#driver.keyUp(keyNamed(name))
  }

  /** Presses a key or a chord, such as `Escape` or `Shift+Tab`. */
  async press(chord, { times = 1 } = {}) {
    const keys = chord.split(/\+(?=.)/)
    for (let round = 0; round < times; round++) {
      for (const key of keys) await this.down(key)
      for (const key of keys.toReversed()) await this.up(key)
    }
  }

  async type(text) {
    for (const character of text) await this.press(character)
  }

  async reset() {
    for (const key of this.#held) await this.up(key)
  }
}
