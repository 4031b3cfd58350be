import { launch } from './browsers.js'
import { startPageServer } from './page-server.js'

/** A browser, and the server of its pages. It plays one scenario at a time. */
export class Session {
  #engine
  driver
  server

  constructor(engine) {
    this.#engine = engine
  }

  /** Starts the browser, unless it is running and sound. */
  async start() {
    if (this.driver && !this.driver.hasCrashed()) return
    await this.close()
    this.driver = await launch(this.#engine, { isLight: true })
    this.server = await startPageServer()
  }

  async close() {
    const { driver, server } = this
    this.driver = this.server = undefined
    await Promise.all([driver?.close(), server?.close()])
  }
}
