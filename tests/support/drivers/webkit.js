import { findExecutable, PROGRAMS } from '../../../scripts/lib/executable.js'
import { poll } from '../poll.js'
import { startProcess } from './process.js'
import { freePort, openSession } from './webdriver.js'
import { keyActions } from './webdriver-keys.js'
import { startDisplay } from './xvfb.js'

const START_FLICKER = `
  window.flicker = document.documentElement.appendChild(document.createElement('span'))
  flicker.style.cssText = 'position: fixed; left: 0; top: 0; width: 1px; height: 1px'
  flicker.animate({ backgroundColor: ['white', 'black'] }, { duration: 200, iterations: Infinity })`

const MOUSE = { type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' } }
const KEYBOARD = { type: 'key', id: 'keyboard' }
const WHEEL = { type: 'wheel', id: 'wheel' }

const wholePixels = ({ x, y }) => ({ x: Math.round(x), y: Math.round(y) })

/** WebKit's driver releases the left button whichever is asked for, so any other would stay down for good. */
function buttonNumber(button) {
  if (button !== 'left') throw new Error(`WebKit cannot use the ${button} button: declare needs: ['buttons']`)
  return 0
}

/**
 * In the driver's own script, WebKit runs microtasks after every listener but not at the end, as it does for a page's. A mutation
 * observer would then be told in the middle of the next frame, so the script ends with a listener.
 */
const withMicrotasks = (expression) => `
  try { return ${expression} }
  finally { Object.assign(new FileReader(), { onload() {} }).dispatchEvent(new Event('load')) }`

function commandsFor(send) {
  const act = (source, ...actions) => send('POST', '/actions', { actions: [{ ...source, actions }] })
  const turned = { deltaX: 0, deltaY: 0 }
  return {
    navigate: (url) => send('POST', '/url', { url }),
    evaluate: (expression) => send('POST', '/execute/sync', { script: withMicrotasks(expression), args: [] }),
    // The driver waits for the next repaint, which a still page never has.
    async screenshot() {
      await send('POST', '/execute/sync', { script: START_FLICKER, args: [] })
      const png = await send('GET', '/screenshot')
      await send('POST', '/execute/sync', { script: 'flicker.remove()', args: [] })
      return Buffer.from(png, 'base64')
    },
    mouseMove: (to) => act(MOUSE, { type: 'pointerMove', duration: 0, ...wholePixels(to) }),
    mouseDown: (button) => act(MOUSE, { type: 'pointerDown', button: buttonNumber(button) }),
    mouseUp: (button) => act(MOUSE, { type: 'pointerUp', button: buttonNumber(button) }),
    // The driver scrolls by the difference from the wheel's last action, so it is sent running totals.
    wheel(at, { x, y }) {
      turned.deltaX += x
      turned.deltaY += y
      return act(WHEEL, { type: 'scroll', ...wholePixels(at), ...turned })
    },
    keyDown: (key) => act(KEYBOARD, ...keyActions('keyDown', key)),
    keyUp: (key) => act(KEYBOARD, ...keyActions('keyUp', key).reverse()),
  }
}

/** WebDriver sizes the window, toolbar included, so the toolbar is measured and added. */
async function fitViewport(send, evaluate, { width, height }) {
  const [extraWidth, extraHeight] = await evaluate('[outerWidth - innerWidth, outerHeight - innerHeight]')
  await send('POST', '/window/rect', { width: width + extraWidth, height: height + extraHeight })
  await poll(() => evaluate(`innerWidth === ${width} && innerHeight === ${height}`), {
    what: `a ${width} by ${height} viewport`,
  })
}

export async function launchWebKit(viewport) {
  const program = findExecutable(PROGRAMS.webkitDriver)
  // WebKitGTK has no headless mode.
  const display = await startDisplay()
  let server
  async function stop() {
    await server?.stop()
    await display.stop()
  }

  try {
    const port = await freePort()
    const env = {
      ...process.env,
      DISPLAY: display.name,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      // With no GPU, compositing is emulated, which makes every frame slow.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    }
    server = await startProcess(program, [`--port=${port}`, '--host=127.0.0.1'], { env })
    const request = await openSession(port)
    let hasCrashed = false
    const send = (...args) =>
      request(...args).catch((error) => {
        hasCrashed ||= /invalid session id|page crash|fetch failed/.test(error.message)
        throw error
      })
    const commands = commandsFor(send)
    await fitViewport(send, commands.evaluate, viewport)
    return {
      ...commands,
      hasCrashed: () => hasCrashed,
      close: () => (hasCrashed ? stop() : send('DELETE', '').finally(stop)),
    }
  } catch (error) {
    await stop()
    throw error
  }
}
