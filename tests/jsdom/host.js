import { JSDOM } from 'jsdom'

const BOARD = '<div id="board"><div id="a" data-kind="cell"></div><div id="b" data-kind="cell"></div></div>'

/** Sets jsdom up as a host's test runner would, until the test `t` ends: a few globals and no layout. */
export function setUpDom(t) {
  const { window } = new JSDOM(BOARD)
  const { document } = window
  const frames = new Map()
  let lastHandle = 0

  Object.assign(globalThis, { window, document })
  t.after(() => {
    window.close()
    for (const name of ['window', 'document']) delete globalThis[name]
  })

  return {
    window,
    a: document.querySelector('#a'),
    b: document.querySelector('#b'),
    /** Hosts usually stub after constructing the manager, so this is a step of its own. */
    stubLayout(elementUnderPointer) {
      document.elementFromPoint = t.mock.fn(() => elementUnderPointer)
      window.scrollBy = t.mock.fn()
      window.cancelAnimationFrame = (handle) => frames.delete(handle)
      window.requestAnimationFrame = (callback) => {
        frames.set(++lastHandle, callback)
        return lastHandle
      }
    },
    runFrame() {
      for (const [handle, callback] of [...frames]) if (frames.delete(handle)) callback(0)
    },
    /** A plain MouseEvent: no `pointerId`, and `buttons` is 0. */
    fire(target, type, clientX, clientY) {
      const event = new window.MouseEvent(type, { bubbles: true, cancelable: true, clientX, clientY })
      target.dispatchEvent(event)
      return event
    },
  }
}

export const argumentsOf = (mock) => mock.mock.calls.map((call) => call.arguments)
