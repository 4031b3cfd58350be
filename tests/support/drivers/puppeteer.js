import { PROBE_SOURCE } from '../probe-source.js'
import { endWithThisProcess } from './process.js'

/** The driver commands that Chromium and Firefox share. */
export async function drivePuppeteer(browser) {
  // Puppeteer's own clean-up misses a browser when one process has started several.
  endWithThisProcess(browser.process())
  // The tab that Firefox starts with leaves the focus in the address bar.
  const tab = await browser.newPage()
  await tab.evaluateOnNewDocument(PROBE_SOURCE)
  const commands = {
    navigate: (url) => tab.goto(url),
    evaluate: (expression) => tab.evaluate(expression),
    screenshot: () => tab.screenshot({ captureBeyondViewport: false }),
    setViewport: (size) => tab.setViewport(size),
    mouseMove: ({ x, y }) => tab.mouse.move(x, y),
    mouseDown: (button) => tab.mouse.down({ button }),
    mouseUp: (button) => tab.mouse.up({ button }),
    wheel: (_at, { x, y }) => tab.mouse.wheel({ deltaX: x, deltaY: y }),
    keyDown: (key) => tab.keyboard.down(key),
    keyUp: (key) => tab.keyboard.up(key),
    touchStart: ({ x, y }) => tab.touchscreen.touchStart(x, y),
    close: () => browser.close(),
  }
  return { tab, commands }
}
