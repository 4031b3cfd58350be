import { PROBE_SOURCE } from '../probe-source.js'

/** The driver commands that Chromium and Firefox share. */
export async function drivePuppeteer(browser) {
  const [tab] = await browser.pages()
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
