import { PROBE_SOURCE } from '../probe-source.js'
import { endWithThisProcess } from './process.js'

/** The driver commands that Chromium and Firefox share. */
export async function drivePuppeteer(browser) {
  // Puppeteer's own clean-up misses a browser when one process has started several.
  endWithThisProcess(browser.process())
  // The tab that Firefox starts with leaves the focus in the address bar.
  const tab = await browser.newPage()
  await tab.evaluateOnNewDocument(PROBE_SOURCE)

  // Calls to a tab that has crashed are never answered, so they are rejected here.
  let hasCrashed = false
  const calls = new Set()
  tab.once('error', (error) => {
    hasCrashed = true
    for (const reject of calls) reject(error)
  })
  const unlessCrashed =
    (command) =>
    (...args) =>
      new Promise((resolve, reject) => {
        if (hasCrashed) throw new Error('The page has crashed')
        calls.add(reject)
        command(...args)
          .then(resolve, reject)
          .finally(() => calls.delete(reject))
      })

  // The probe cannot report from a frame of another origin, or from a page that has replaced itself.
  const panics = []
  tab.on('console', (message) => {
    if (message.text().startsWith('panicked at')) panics.push(message.text())
  })

  const tabCommands = {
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
  }
  const commands = {
    ...Object.fromEntries(
      Object.entries(tabCommands).map(([name, command]) => [name, unlessCrashed(command)]),
    ),
    takePanics: () => panics.splice(0),
    hasCrashed: () => hasCrashed || !browser.connected,
    close: () => browser.close(),
  }
  return { tab, commands }
}
