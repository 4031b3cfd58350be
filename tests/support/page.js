import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Keyboard } from './input/keyboard.js'
import { Pointer } from './input/pointer.js'
import { Touch } from './input/touch.js'
import { ON_FALLBACK, RESULTS } from './paths.js'
import { poll } from './poll.js'
import { PROBE_SOURCE } from './probe-source.js'

/** The drivers serialise values and errors differently, so the page does it itself. */
const callInPage = (fn, args) => `(async () => {
  try {
    const value = await (${fn})(...${JSON.stringify(args)})
    return JSON.stringify(value === undefined ? {} : { value: probe.snapshot(value) })
  } catch (error) {
    return JSON.stringify({ error: String(error) })
  }
})()`

/** The gesture vocabulary handed to a scenario. tests/README.md describes it. */
export class Page {
  #driver
  #server
  #hasOpened = false
  #panics = []

  constructor(driver, server) {
    this.#driver = driver
    this.#server = server
    const locate = (place) => (typeof place === 'string' ? this.centre(place) : place)
    const { mouseMove, mouseDown, mouseUp, penMove, penDown, penUp, wheel } = driver
    this.engine = driver.engine
    this.mouse = new Pointer({ move: mouseMove, down: mouseDown, up: mouseUp, wheel }, locate)
    this.pen = new Pointer({ move: penMove, down: (_, at) => penDown(at), up: (_, at) => penUp(at) }, locate)
    this.touch = new Touch(driver, locate)
    this.keyboard = new Keyboard(driver)
  }

  open(html, options) {
    return this.openUrl(this.#server.publish(html, options))
  }

  async openUrl(url) {
    this.#panics = await this.takePanics()
    await this.#driver.navigate(url)
    this.#hasOpened = true
    // WebDriver cannot add a script ahead of a page's own, so a page from elsewhere gets the probe late.
    // Input sent before the first paint is dropped.
    await this.#driver.evaluate(`(${PROBE_SOURCE}, probe.frames(1))`)
  }

  async evaluate(fn, ...args) {
    const { value, error } = JSON.parse(await this.#driver.evaluate(callInPage(fn, args)))
    if (error !== undefined) throw new Error(`In the page: ${error}`)
    return value
  }

  waitFor(fn, ...args) {
    // Asking from outside costs far more than the check, so each call tries for a while in the page.
    return poll(() => this.evaluate(`(...args) => probe.retry(() => (${fn})(...args))`, ...args), {
      what: `${fn} ${args.length ? JSON.stringify(args) : ''}`,
    })
  }

  frames(count = 2) {
    return this.evaluate((count) => probe.frames(count), count)
  }

  box(selector) {
    return this.evaluate((selector) => probe.box(selector), selector)
  }

  async centre(selector) {
    const { x, y, width, height } = await this.box(selector)
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) }
  }

  all(selector) {
    return this.evaluate((selector) => [...document.querySelectorAll(selector)], selector)
  }

  async drag(from, to, { steps = 1, release = true } = {}) {
    await this.mouse.press(from)
    await this.mouse.move(to, { steps })
    await this.frames()
    if (release) await this.mouse.up()
  }

  async calls(...names) {
    const calls = await this.evaluate(() => probe.calls)
    return names.length ? calls.filter(([name]) => names.includes(name)) : calls
  }

  async callNames(...names) {
    return (await this.calls(...names)).map(([name]) => name)
  }

  takeCalls() {
    return this.evaluate(() => probe.calls.splice(0))
  }

  waitForCall(name) {
    return this.waitFor((name) => probe.calls.findLast((call) => call[0] === name), name)
  }

  takeErrors() {
    return this.evaluate(() => window.probe?.errors.splice(0))
  }

  /** The panics since the last call, those of earlier pages included. */
  async takePanics() {
    const read = 'JSON.stringify(window.probe?.panics.splice(0) ?? [])'
    const noted = this.#hasOpened ? JSON.parse(await this.#driver.evaluate(read)) : []
    const logged = (await this.#driver.takePanics?.()) ?? []
    return [...new Set([...this.#panics.splice(0), ...noted, ...logged])]
  }

  requests() {
    return this.#server.requests()
  }

  cdp() {
    return this.#driver.cdp()
  }

  /** Returns the PNG, and saves it to be looked at. Never read that file: a scenario running alongside may replace it. */
  async screenshot(name) {
    const png = Buffer.from(await this.#driver.screenshot())
    const path = join(RESULTS, `${name}.${this.engine}${ON_FALLBACK ? '.fallback' : ''}.png`)
    await mkdir(RESULTS, { recursive: true })
    await writeFile(path, png)
    return png
  }

  async resetInput() {
    for (const device of [this.keyboard, this.touch, this.pen, this.mouse]) await device.reset()
  }
}
